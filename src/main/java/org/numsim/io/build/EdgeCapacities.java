package org.numsim.io.build;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.numsim.io.Rate;
import org.numsim.io.build.ImportedGraph.ImportedEdge;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.RateText;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Figures;

/** Gives every imported edge a capacity, and warns of what it assumed. */
final class EdgeCapacities {
  private static final Rate ONE_GIGABIT = new Rate(1000, true);

  private final double missing;
  private final double unlimited;

  EdgeCapacities(ReadContext context, InputFile input, List<ImportedEdge> edges) {
    double[] stated = new double[edges.size()];
    int known = 0;
    int absent = 0;
    for (ImportedEdge edge : edges) {
      Rate capacity = edge.capacity();
      if (capacity == null) {
        absent++;
      } else if (Double.isFinite(capacity.value())) {
        stated[known++] = context.checkedValue(capacity, input, edge.line());
      }
    }
    stated = Arrays.copyOf(stated, known);
    Rate fallback = fallback(context, input, stated);
    missing = context.checkedValue(fallback, input, 0);
    unlimited = Math.max(missing, Arrays.stream(stated).sum() + absent * missing);
    String all = " of " + Figures.count(edges.size(), "edge") + ": took ";
    if (absent > 0) {
      String why =
          context.options().defaultCapacity() != null
              ? ", as --default-capacity says"
              : known > 0
                  ? ", the median of the rest; set --default-capacity"
                  : "; set --default-capacity or --capacity-attribute";
      context.warn(
          String.format(
              Locale.ROOT, "no capacity on %,d%s%s%s", absent, all, fallback.brief(), why));
    }
    if (known + absent < edges.size()) {
      context.warn(
          String.format(
              Locale.ROOT,
              "unlimited capacity on %,d%s%s, the total of the rest",
              edges.size() - known - absent,
              all,
              new Rate(unlimited, context.mbps()).brief()));
    }
  }

  private static Rate fallback(ReadContext context, InputFile input, double[] stated) {
    String option = context.options().defaultCapacity();
    if (option != null) {
      Rate given = RateText.parse(option);
      if (stated.length > 0 && given.mbps() != context.mbps()) {
        throw input.error(
            0,
            context.mbps()
                ? "its capacities have units, so --default-capacity needs one too, such as Mbps."
                : "its capacities are bare numbers, so --default-capacity must have no unit.");
      }
      return given;
    }
    if (stated.length == 0) {
      return ONE_GIGABIT;
    }
    Arrays.sort(stated);
    return new Rate(
        (stated[(stated.length - 1) / 2] + stated[stated.length / 2]) / 2, context.mbps());
  }

  double of(ImportedEdge edge) {
    Rate capacity = edge.capacity();
    if (capacity == null) {
      return missing;
    }
    return Double.isFinite(capacity.value())
        ? capacity.value()
        : Math.min(unlimited, Double.MAX_VALUE);
  }
}
