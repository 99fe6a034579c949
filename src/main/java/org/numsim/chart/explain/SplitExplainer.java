package org.numsim.chart.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.numsim.chart.Explanation.Row;
import org.numsim.chart.data.FlowPath;
import org.numsim.chart.data.PathNames;
import org.numsim.chart.data.RunUnits;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.simulation.Snapshot;

/**
 * Explains how a flow splits its rate. At the optimum the paths in use cost the same and no other
 * costs less. That is said only if the numbers show it.
 */
final class SplitExplainer {
  private static final int LISTED_PATHS = 6;

  /** A longer name does not fit beside a rate and a price in the window. */
  private static final int SHORT_NAME = 8;

  private final Network network;
  private final RunUnits units;
  private final boolean any;
  private final List<FlowPath> paths;
  private final double cheapest;

  SplitExplainer(Snapshot now, int flow, RunUnits units) {
    this.units = units;
    network = now.network();
    any = network.anyRoute(flow);
    paths = FlowPath.of(now, flow);
    cheapest = now.pathPrices()[flow];
  }

  /** Whether the flow has more than one path to choose from just now. */
  static boolean hasChoice(Snapshot now, int flow) {
    return now.network().active(flow)
        && (now.network().anyRoute(flow) || FlowPath.of(now, flow).size() > 1);
  }

  /** The price q of the cheapest path that the flow may take. */
  double cheapest() {
    return cheapest;
  }

  List<String> sentences() {
    List<FlowPath> used = paths.stream().filter(FlowPath::inUse).toList();
    String choice = any ? "The flow may take any route" : "The flow has " + paths.size() + " paths";
    String q = "q = " + units.ofPrice(cheapest);
    if (used.isEmpty()) {
      return List.of(choice + ", and uses none. The cheapest costs " + q + ".");
    }
    String opening = choice + ", and uses " + used.size() + ".";
    double highest = used.stream().mapToDouble(FlowPath::price).max().orElseThrow();
    if (!ShownNumbers.same(highest, cheapest)) {
      return List.of(
          opening,
          "The cheapest costs %s, but the flow sends on one that costs %s. At an optimum, all paths in use cost the same, and no other costs less."
              .formatted(q, units.ofPrice(highest)));
    }
    String prices =
        used.size() == 1
            ? "That path costs " + q + "."
            : (used.size() == 2 ? "Both cost " : "They all cost ")
                + q
                + ", so moving traffic between them gains nothing.";
    return List.of(opening, prices + others());
  }

  private String others() {
    if (any) {
      return " No route in the network costs less.";
    }
    List<FlowPath> idle = paths.stream().filter(path -> !path.inUse()).toList();
    if (idle.isEmpty()) {
      return "";
    }
    double next = idle.stream().mapToDouble(FlowPath::price).min().orElseThrow();
    if (ShownNumbers.same(next, cheapest)) {
      return " No unused path costs less.";
    }
    return (idle.size() == 1 ? " The unused path costs more: " : " The others cost more: at least ")
        + units.ofPrice(next)
        + ".";
  }

  /** A row for each path, with its rate and price. Of many, the busiest and cheapest are listed. */
  List<Row> rows() {
    List<FlowPath> listed =
        paths.stream()
            .sorted(
                Comparator.comparingDouble((FlowPath path) -> path.inUse() ? -path.rate() : 0)
                    .thenComparingDouble(FlowPath::price))
            .limit(ShownNumbers.listed(paths.size(), LISTED_PATHS))
            .sorted(Comparator.comparingInt(paths::indexOf))
            .toList();
    List<String> names = PathNames.of(network, listed.stream().map(FlowPath::links).toList());
    boolean ownLine = names.stream().anyMatch(name -> name.length() > SHORT_NAME);
    List<Row> rows = new ArrayList<>();
    for (int k = 0; k < listed.size(); k++) {
      FlowPath path = listed.get(k);
      String price = Double.isNaN(path.price()) ? "" : ", price " + units.ofPrice(path.price());
      String value = (path.inUse() ? units.ofRate(path.rate()) : "unused") + price;
      if (ownLine) {
        rows.add(new Row(names.get(k), ""));
      }
      rows.add(new Row(ownLine ? "" : names.get(k), value));
    }
    if (listed.size() < paths.size()) {
      double rest =
          paths.stream()
              .filter(path -> path.inUse() && !listed.contains(path))
              .mapToDouble(FlowPath::rate)
              .sum();
      rows.add(
          new Row(
              Figures.count(paths.size() - listed.size(), "other path"),
              rest > 0 ? units.ofRate(rest) : "unused"));
    }
    return rows;
  }
}
