package org.numsim.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.data.FlowPath;
import org.numsim.formula.FormulaUtility;
import org.numsim.io.Csv;
import org.numsim.method.Quantity;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Trace;
import org.numsim.simulation.Trace.Sample;
import org.numsim.simulation.Trace.Subject;

/**
 * A result as CSV tables: one row for each flow, each path, each link and each sample of the trace.
 */
final class ResultTables {
  private ResultTables() {}

  static void flows(Snapshot last, Writer sink) throws IOException {
    Network network = last.network();
    double[] pathPrices = last.pathPrices();
    List<Quantity> extras = extras(last, true);
    Csv csv = new Csv(sink);
    List<String> header =
        header(extras, "id", "path", "weight", "alpha", "min", "max", "rate", "price", "label");
    if (network.multipath()) {
      header.add("paths_in_use");
    }
    boolean formulas =
        IntStream.range(0, network.flowCount())
            .anyMatch(flow -> network.utility(flow) instanceof FormulaUtility);
    if (formulas) {
      header.add("utility");
    }
    csv.row(header);
    PathRates split = last.pathRates();
    for (int flow = 0; flow < network.flowCount(); flow++) {
      List<@Nullable Object> row =
          row(
              last,
              extras,
              flow,
              network.flowId(flow),
              String.join(" ", FlowPath.ids(network, split.mainPath(flow))),
              network.utility(flow).weight(),
              network.utility(flow) instanceof FormulaUtility
                  ? null
                  : network.utility(flow).alpha(),
              network.min(flow),
              network.max(flow),
              last.rates()[flow],
              pathPrices[flow],
              network.flowLabel(flow));
      if (network.multipath()) {
        row.add(FlowPath.countInUse(last, flow));
      }
      if (formulas) {
        row.add(network.utility(flow) instanceof FormulaUtility own ? own.formula() : null);
      }
      csv.row(row);
    }
  }

  /** Writes the paths of every flow, so that the rates across a link add up to its load. */
  static void paths(Snapshot last, Writer sink) throws IOException {
    Network network = last.network();
    Csv csv = new Csv(sink);
    csv.row(List.of("flow", "path", "rate", "price", "label"));
    for (int flow = 0; flow < network.flowCount(); flow++) {
      for (FlowPath path : FlowPath.of(last, flow)) {
        String links = String.join(" ", FlowPath.ids(network, path.links()));
        csv.row(
            List.of(
                network.flowId(flow), links, path.rate(), path.price(), network.flowLabel(flow)));
      }
    }
  }

  static void links(Snapshot last, Writer sink) throws IOException {
    List<Quantity> extras = extras(last, false);
    Csv csv = new Csv(sink);
    csv.row(header(extras, "id", "from", "to", "capacity", "load", "price", "label"));
    for (int l = 0; l < last.network().linkCount(); l++) {
      Link link = last.physical().links().get(l);
      csv.row(
          row(
              last,
              extras,
              l,
              link.id(),
              link.from(),
              link.to(),
              link.capacity(),
              last.loads()[l],
              last.prices()[l],
              last.network().topology().linkLabel(l)));
    }
  }

  /**
   * Writes a column for each quantity of each recorded flow and link, with names such as {@code
   * rate:x1}.
   */
  static void trace(Trace trace, Writer sink) throws IOException {
    List<Quantity> quantities = Arrays.stream(Quantity.values()).filter(trace::has).toList();
    List<String> header =
        new ArrayList<>(
            List.of(trace.inSeconds() ? "time" : "round", "utility", "gap", "residual"));
    for (Quantity quantity : quantities) {
      trace.subjects(quantity).forEach(subject -> header.add(name(quantity) + ":" + subject.id()));
    }
    Csv csv = new Csv(sink);
    csv.row(header);
    for (Sample sample : trace.samples()) {
      List<Number> row = new ArrayList<>();
      row.add(trace.inSeconds() ? (Number) sample.time() : (Number) sample.round());
      row.addAll(List.of(sample.utility(), sample.gap(), sample.residual()));
      for (Quantity quantity : quantities) {
        for (Subject subject : trace.subjects(quantity)) {
          row.add(sample.value(quantity, subject));
        }
      }
      csv.row(row);
    }
  }

  private static List<Quantity> extras(Snapshot last, boolean ofFlows) {
    return last.extras().keySet().stream().filter(q -> q.ofFlows() == ofFlows).sorted().toList();
  }

  private static List<String> header(List<Quantity> extras, String... fixed) {
    List<String> header = new ArrayList<>(List.of(fixed));
    extras.forEach(quantity -> header.add(name(quantity)));
    return header;
  }

  private static List<@Nullable Object> row(
      Snapshot last, List<Quantity> extras, int index, @Nullable Object... fixed) {
    List<@Nullable Object> row = new ArrayList<>(Arrays.asList(fixed));
    extras.forEach(quantity -> row.add(last.values(quantity).orElseThrow()[index]));
    return row;
  }

  private static String name(Quantity quantity) {
    return quantity.name().toLowerCase(Locale.ROOT);
  }
}
