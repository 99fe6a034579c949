package org.numsim.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.numsim.io.Sketch.Edge;
import org.numsim.network.Figures;

/** Gives every imported edge a capacity, and says what it assumed. */
final class Capacities {
  private static final Rate ONE_GIGABIT = new Rate(1000, true);

  private final double missing;
  private final double unlimited;

  Capacities(Reading reading, Source source, List<Edge> edges) {
    double[] stated = new double[edges.size()];
    int known = 0;
    int absent = 0;
    for (Edge edge : edges) {
      Rate capacity = edge.capacity();
      if (capacity == null) {
        absent++;
      } else if (Double.isFinite(capacity.value())) {
        stated[known++] = reading.admit(capacity, source, edge.line());
      }
    }
    stated = Arrays.copyOf(stated, known);
    Rate fallback = fallback(reading, source, stated);
    missing = reading.admit(fallback, source, 0);
    unlimited = Math.max(missing, Arrays.stream(stated).sum() + absent * missing);
    String all = " of " + Figures.count(edges.size(), "edge") + ": took ";
    if (absent > 0) {
      String why =
          reading.options().defaultCapacity() != null
              ? ", as --default-capacity says"
              : known > 0
                  ? ", the median of the rest; set --default-capacity"
                  : "; set --default-capacity or --capacity-attribute";
      reading.warn(
          String.format(
              Locale.ROOT, "no capacity on %,d%s%s%s", absent, all, fallback.brief(), why));
    }
    if (known + absent < edges.size()) {
      reading.warn(
          String.format(
              Locale.ROOT,
              "unlimited capacity on %,d%s%s, the total of the rest",
              edges.size() - known - absent,
              all,
              new Rate(unlimited, reading.mbps()).brief()));
    }
  }

  private static Rate fallback(Reading reading, Source source, double[] stated) {
    String option = reading.options().defaultCapacity();
    if (option != null) {
      Rate given = Rate.parse(option);
      if (stated.length > 0 && given.mbps() != reading.mbps()) {
        throw source.error(
            0,
            reading.mbps()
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
        (stated[(stated.length - 1) / 2] + stated[stated.length / 2]) / 2, reading.mbps());
  }

  double of(Edge edge) {
    Rate capacity = edge.capacity();
    if (capacity == null) {
      return missing;
    }
    return Double.isFinite(capacity.value())
        ? capacity.value()
        : Math.min(unlimited, Double.MAX_VALUE);
  }
}
