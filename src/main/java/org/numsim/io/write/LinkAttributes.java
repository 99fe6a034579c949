package org.numsim.io.write;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.numsim.io.text.Numbers;
import org.numsim.network.Link;
import org.numsim.network.RefusedException;
import org.numsim.network.Topology;
import org.numsim.simulation.Result;

/** The numbers that a graph file gives for each link of a solved network. */
final class LinkAttributes {
  static final List<String> KEYS =
      List.of("capacity", "load", "utilization", "price", "delay", "cost");

  private final Result result;
  private final Topology topology;

  LinkAttributes(Result result) {
    this.result = result;
    this.topology = result.last().network().topology();
    for (Link link : topology.links()) {
      if (link.from() == null) {
        throw new RefusedException(
            "link '"
                + link.id()
                + "' has no 'from' and 'to', so there is no graph to write. Convert to a .yaml file.");
      }
    }
  }

  /** A link's numbers by their keys, in Mbps and ms, without those that it lacks. */
  Map<String, String> of(int number) {
    Link link = topology.links().get(number);
    double load = result.last().loads()[number];
    double[] values = {
      link.capacity(),
      load,
      load / link.capacity(),
      result.last().prices()[number],
      link.delay(),
      link.cost()
    };
    Map<String, String> figures = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      if (Double.isFinite(values[i])) {
        figures.put(KEYS.get(i), Numbers.exact(values[i], KEYS.get(i).equals("delay") ? 3 : 0));
      }
    }
    return figures;
  }

  String unitOf(String key) {
    if (key.equals("delay")) {
      return "ms";
    }
    return result.scenario().mbps() && (key.equals("capacity") || key.equals("load")) ? "Mbps" : "";
  }
}
