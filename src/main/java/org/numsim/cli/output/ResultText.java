package org.numsim.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.numsim.chart.data.FlowPath;
import org.numsim.chart.data.ReferenceName;
import org.numsim.cli.terminal.TextTable;
import org.numsim.method.Average;
import org.numsim.method.Quantity;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.Scenario;
import org.numsim.optimum.Certificate;
import org.numsim.simulation.Epoch;
import org.numsim.simulation.QueueAverages;
import org.numsim.simulation.Result;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Status;
import org.numsim.simulation.Trace;

/** A result as the terminal shows it. */
@API(status = API.Status.INTERNAL)
public final class ResultText {
  private static final int LONGEST_PATH = 6;

  private ResultText() {}

  /** The scenario's name and size, in one line. */
  public static String heading(Scenario scenario) {
    Network network = scenario.network();
    int nodes = network.topology().nodes().size();
    return TextTable.printable(scenario.name())
        + ": "
        + (nodes == 0 ? "" : Figures.count(nodes, "node") + ", ")
        + Figures.count(network.linkCount(), "link")
        + ", "
        + Figures.count(network.flowCount(), "flow");
  }

  /** Prints each warning on its own line. */
  public static void warnings(List<String> warnings, PrintWriter err) {
    warnings.forEach(warning -> err.println("warning: " + warning));
  }

  public static void verdict(Result result, PrintWriter out) {
    out.println(heading(result.scenario()));
    if (result.status() == Status.INFEASIBLE) {
      out.println(result.status());
    } else {
      Certificate certificate = result.last().certificate();
      out.println(result.status() + " after " + runSummary(result));
      out.println(
          "%s %s, gap %s, residual %s (tolerance %s)"
              .formatted(
                  result.last().network().mix().maxMin() ? "least rate" : "utility",
                  Figures.rounded(certificate.utility(), 8),
                  Figures.rounded(certificate.gap(), 2),
                  Figures.rounded(certificate.residual(), 2),
                  Figures.brief(result.settings().tolerance())));
    }
    QueueAverages queues = result.queues();
    if (queues != null && result.status() != Status.INFEASIBLE) {
      out.println(
          "backlog "
              + Figures.rounded(queues.backlog(), 4)
              + " (the time average of all queues together)");
    }
    if (result.advice() != null) {
      out.println(result.advice());
    }
    if (result.trace() != null && result.trace().epochs().size() > 1) {
      epochs(result.trace(), out);
    }
  }

  private static String runSummary(Result result) {
    Trace trace = result.trace();
    List<String> details = new ArrayList<>();
    Map<String, Double> parameters = new TreeMap<>(result.parameters());
    // The time that was simulated is printed before these.
    result.settings().method().duration().ifPresent(limit -> parameters.remove(limit.name()));
    parameters.forEach((name, value) -> details.add(name + " " + Figures.brief(value)));
    if (trace != null && trace.has(Quantity.CUTS)) {
      details.add("packets, seed " + result.settings().signalling().seed());
    }
    Average average = result.settings().average();
    if (trace != null && average != Average.NONE) {
      details.add(average.name().toLowerCase(Locale.ROOT) + " average");
    }
    return (trace != null && trace.inSeconds()
            ? Figures.brief(result.last().time()) + " simulated seconds"
            : Figures.count(result.last().round(), "round"))
        + " of "
        + (trace == null ? result.method() : result.settings().method().label())
        + (details.isEmpty() ? "" : " (" + String.join(", ", details) + ")")
        + " in "
        + Figures.rounded(result.seconds(), 2)
        + " s";
  }

  private static void epochs(Trace trace, PrintWriter out) {
    List<Epoch> epochs = trace.epochs();
    String unit = trace.inSeconds() ? "seconds" : "rounds";
    new TextTable(epochs.size())
        .number("at", row -> epochs.get(row).at())
        .text("change", row -> epochs.get(row).change())
        .formatted(
            unit + " to settle",
            row ->
                Double.isNaN(epochs.get(row).settling())
                    ? "not settled"
                    : Figures.brief(epochs.get(row).settling()))
        .printShortened(out, "change");
  }

  public static void tables(Result result, PrintWriter out) {
    if (result.status() == Status.INFEASIBLE) {
      return;
    }
    Snapshot last = result.last();
    Network network = last.network();
    String unit = result.scenario().mbps() ? " (Mbps)" : "";
    boolean run = result.trace() != null;
    boolean priced = !network.mix().maxMin();

    TextTable flows = new TextTable(network.flowCount()).text("flow", network::flowLabel);
    flows.number("rate" + unit, flow -> last.rates()[flow]);
    if (run) {
      last.values(Quantity.OPTIMAL_RATE)
          .ifPresent(best -> flows.number(ReferenceName.ofRates(last), i -> best[i]));
    }
    if (priced) {
      double[] pathPrices = last.pathPrices();
      flows.number("path price", flow -> pathPrices[flow]);
    }
    flows.text("path", flow -> route(last, flow)).printShortened(out, "flow");
    paths(last, unit, out);

    TextTable links =
        new TextTable(network.linkCount()).text("link", network.topology()::linkLabel);
    links
        .number("capacity" + unit, last.physical()::capacity)
        .number("load", link -> last.loads()[link]);
    if (priced) {
      links.number("price", link -> last.prices()[link]);
    }
    last.values(Quantity.VIRTUAL_QUEUE).ifPresent(q -> links.number("virtual queue", l -> q[l]));
    links.printShortened(out, "link");
  }

  /** Prints the paths of the flows that may have several, if there are any. */
  static void paths(Snapshot last, String unit, PrintWriter out) {
    Network network = last.network();
    List<FlowPath> paths =
        network.multipath() ? FlowPath.ofMultipathFlows(last).toList() : List.of();
    if (paths.isEmpty()) {
      return;
    }
    TextTable table =
        new TextTable(paths.size())
            .text("flow", row -> network.flowLabel(paths.get(row).flow()))
            .number("path rate" + unit, row -> paths.get(row).rate());
    if (!network.mix().maxMin()) {
      table.number("path price", row -> paths.get(row).price());
    }
    table.text("path", row -> path(network, paths.get(row).links())).printShortened(out, "path");
  }

  /** A flow's path, or how many of its paths it uses. */
  private static String route(Snapshot last, int flow) {
    Network network = last.network();
    if (!network.active(flow)) {
      return "(not running)";
    }
    List<FlowPath> paths = FlowPath.of(last, flow);
    long used = FlowPath.countInUse(last, flow);
    if (network.anyRoute(flow)) {
      return "any route, " + used + " in use";
    }
    return paths.size() == 1
        ? path(network, paths.get(0).links())
        : paths.size() + " paths, " + used + " in use";
  }

  private static String path(Network network, int[] links) {
    List<String> ids = FlowPath.ids(network, links);
    String first = String.join(" ", ids.subList(0, Math.min(ids.size(), LONGEST_PATH)));
    return ids.size() > LONGEST_PATH ? first + " ... (" + ids.size() + " hops)" : first;
  }
}
