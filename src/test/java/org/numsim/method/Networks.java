package org.numsim.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Scenario;
import org.numsim.simulation.Simulation;

/** The networks that the methods are tested on. */
final class Networks {
  private Networks() {}

  /** Yu and Neely's example: rates (2, 3.2, 4.8) and prices (0.5, 0, 0.125). */
  static Network threeFlows() {
    return Network.of(
        List.of(new Link("L1", 10), new Link("L2", 8), new Link("L3", 8)),
        List.of(
            Flow.over("x1", "L1", "L2"),
            Flow.over("x2", "L1", "L2", "L3").withWeight(2),
            Flow.over("x3", "L1", "L3").withWeight(3)));
  }

  /** A long flow over two links, and a short one on each. */
  static Network twoLinks(double first, double second) {
    return Network.of(
        List.of(new Link("a", first), new Link("b", second)),
        List.of(Flow.over("long", "a", "b"), Flow.over("left", "a"), Flow.over("right", "b")));
  }

  /** Some flows on one link, which must be called "a". */
  static Network oneLink(double capacity, Flow... flows) {
    return Network.of(List.of(new Link("a", capacity)), List.of(flows));
  }

  /** Log utilities on up to three links each, with capacities and weights from 1 to 3. */
  static Network random(long seed, int linkCount, int flowCount) {
    Random random = new Random(seed);
    List<Link> links =
        IntStream.range(0, linkCount)
            .mapToObj(l -> new Link("l" + l, random.nextDouble(1, 3)))
            .toList();
    List<String> ids = new ArrayList<>(links.stream().map(Link::id).toList());
    List<Flow> flows = new ArrayList<>();
    for (int flow = 0; flow < flowCount; flow++) {
      Collections.shuffle(ids, random);
      String[] path =
          ids.subList(0, 1 + random.nextInt(Math.min(3, linkCount))).toArray(String[]::new);
      flows.add(Flow.over("f" + flow, path).withWeight(random.nextDouble(1, 3)));
    }
    return Network.of(links, flows);
  }

  /**
   * The methods that solve a network's own problem. The TCP models solve the one they imply, and
   * backpressure only comes near the one with any route.
   */
  static List<String> methods() {
    return Methods.ALL.stream()
        .filter(method -> !method.inSeconds() && !method.reportsAverages())
        .map(Method::name)
        .toList();
  }

  /** Settings for a method, with more as names and values in turn. */
  static Settings settings(String method, Object... more) {
    Settings settings = Settings.DEFAULTS.with("method", method);
    for (int i = 0; i < more.length; i += 2) {
      settings = settings.with(more[i].toString(), more[i + 1]);
    }
    return settings;
  }

  static Simulation simulate(Network network, String method, Object... more) {
    return new Simulation(new Scenario("test", network), settings(method, more));
  }

  static Dynamics start(Network network, String method, Object... more) {
    Settings settings = settings(method, more);
    return settings
        .method()
        .start(new Setup(new Scenario("test", network), network, settings, null));
  }
}
