package org.numsim.cli.output;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.numsim.chart.data.CrossingFlows;
import org.numsim.cli.terminal.TextTable;
import org.numsim.formula.FormulaUtility;
import org.numsim.io.Rate;
import org.numsim.network.Figures;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Node;
import org.numsim.network.PathSet;
import org.numsim.network.Scenario;
import org.numsim.network.Timeline;

/** What was read from a file, as the terminal shows it. */
@API(status = API.Status.INTERNAL)
public final class CheckText {
  private static final int SHOWN = 8;

  private CheckText() {}

  /** Prints the size of the network, the ranges of its values, and what was assumed. */
  public static void summary(Scenario scenario, PrintWriter out) {
    out.println(ResultText.heading(scenario));
    facts(scenario, out);
    out.println();
    out.println(scenario.warnings().isEmpty() ? "Nothing was assumed." : "Assumed:");
    scenario.warnings().forEach(warning -> out.println("  " + warning));
  }

  private static void facts(Scenario scenario, PrintWriter out) {
    Network network = scenario.network();
    DoubleFunction<String> rate = value -> new Rate(value, scenario.mbps()).brief();
    out.println(
        "capacities  %s, %s in all%s"
            .formatted(
                range(Arrays.stream(network.capacities()), rate),
                rate.apply(Arrays.stream(network.capacities()).sum()),
                scenario.mbps() ? "" : " (no unit)"));
    long random = network.links().stream().filter(link -> link.random() != null).count();
    if (random > 0) {
      out.println(
          "random      the capacity of " + Figures.count(random, "link") + "; means are shown");
    }
    out.println(
        "delays      "
            + range(
                network.links().stream().mapToDouble(Link::delay),
                s -> Figures.brief(s * 1000) + " ms"));
    out.println(
        "costs       " + range(network.links().stream().mapToDouble(Link::cost), Figures::brief));
    out.println("weights     " + range(Arrays.stream(network.weights()), Figures::brief));
    utilities(network, out);
    routes(network, out);
    out.println(
        "placed      "
            + Figures.count(
                network.topology().nodes().stream().filter(Node::placed).count(), "node"));
    Timeline timeline = new Timeline(scenario);
    if (timeline.lastChange() > 0) {
      out.println(
          "changes     " + TextTable.printable(timeline.describe(0, timeline.lastChange())));
    }
  }

  private static void utilities(Network network, PrintWriter out) {
    Set<String> formulas = new LinkedHashSet<>();
    DoubleStream.Builder alphas = DoubleStream.builder();
    int fair = 0;
    for (int flow = 0; flow < network.flowCount(); flow++) {
      if (network.utility(flow) instanceof FormulaUtility own) {
        formulas.add(own.formula());
      } else {
        alphas.add(network.utility(flow).alpha());
        fair++;
      }
    }
    if (fair > 0 || formulas.isEmpty()) {
      out.println(
          "alpha       "
              + range(
                  alphas.build(),
                  alpha -> Double.isFinite(alpha) ? Figures.brief(alpha) : "max-min"));
    }
    if (!formulas.isEmpty()) {
      String others =
          formulas.size() == 1 ? "" : " and " + Figures.count(formulas.size() - 1, "other formula");
      out.println("utility     " + formulas.iterator().next() + others);
    }
  }

  /** Under any route only the least-cost path is known, until prices choose the others. */
  private static void routes(Network network, PrintWriter out) {
    PathSet paths = network.paths();
    long free = IntStream.range(0, network.flowCount()).filter(network::anyRoute).count();
    if (network.multipath()) {
      String fixed =
          range(
              IntStream.range(0, network.flowCount())
                  .filter(flow -> !network.anyRoute(flow))
                  .mapToDouble(flow -> paths.end(flow) - paths.start(flow)),
              Figures::brief);
      String any = "any route for " + Figures.count(free, "flow");
      out.println(
          "paths       "
              + (free == 0
                  ? fixed + " for each flow"
                  : free == network.flowCount()
                      ? any
                      : any + ", and " + fixed + " for the others"));
    }
    String known = free == 0 ? "" : " (a flow with any route counts with its least-cost path)";
    out.println(
        "hops        "
            + range(Arrays.stream(paths.routes().hops()).filter(hops -> hops > 0), Figures::brief)
            + known);
    long idle = Arrays.stream(paths.routes().users()).filter(users -> users == 0).count();
    out.println("unused      " + Figures.count(idle, "link") + (free == 0 ? "" : " (likewise)"));
  }

  private static String range(DoubleStream values, DoubleFunction<String> text) {
    DoubleSummaryStatistics range =
        values.filter(value -> !Double.isNaN(value)).summaryStatistics();
    if (range.getCount() == 0) {
      return "none";
    }
    String least = text.apply(range.getMin());
    return range.getMin() == range.getMax() ? least : least + " to " + text.apply(range.getMax());
  }

  /** Prints the first few links and flows. */
  public static void tables(Scenario scenario, PrintWriter out) {
    Network network = scenario.network();
    double[] users = CrossingFlows.counts(network.paths(), network.linkCount());
    int links = Math.min(network.linkCount(), SHOWN);
    new TextTable(links)
        .text("link", network.topology()::linkLabel)
        .number("capacity" + (scenario.mbps() ? " (Mbps)" : ""), network::capacity)
        .number("flows", link -> users[link])
        .print(out);
    more(network.linkCount() - links, "more link", out);
    int flows = Math.min(network.flowCount(), SHOWN);
    TextTable table =
        new TextTable(flows)
            .text("flow", network::flowLabel)
            .number("weight", flow -> network.utility(flow).weight());
    IntFunction<List<int[]>> paths = network.paths()::ofFlow;
    if (network.multipath()) {
      table.formatted(
          "paths", flow -> network.anyRoute(flow) ? "any" : "" + paths.apply(flow).size());
    }
    table.formatted("hops", flow -> hops(paths.apply(flow))).print(out);
    more(network.flowCount() - flows, "more flow", out);
  }

  private static String hops(List<int[]> paths) {
    return paths.isEmpty()
        ? "0"
        : range(paths.stream().mapToDouble(path -> path.length), Figures::brief);
  }

  private static void more(int count, String noun, PrintWriter out) {
    if (count > 0) {
      out.println(
          "... and "
              + Figures.count(count, noun)
              + "; the convert command writes them all to a scenario file.");
    }
  }
}
