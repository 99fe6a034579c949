package org.numsim.optimum;

import java.util.ArrayList;
import java.util.List;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;

/** Networks whose optimum is known in closed form. */
final class Textbook {
  private Textbook() {}

  /** Rates (2, 3.2, 4.8) at prices (0.5, 0, 0.125), from Yu and Neely. */
  static Network threeFlows() {
    return Network.of(
        List.of(new Link("a", 10), new Link("b", 8), new Link("c", 8)),
        List.of(
            Flow.over("x1", "a", "b"),
            Flow.over("x2", "a", "b", "c").withWeight(2),
            Flow.over("x3", "a", "c").withWeight(3)));
  }

  /** Flow 0 crosses every link and gets capacity / (1 + links^(1/α)); the others cross one each. */
  static Network line(int count, double capacity) {
    List<Link> links = new ArrayList<>();
    List<Flow> flows = new ArrayList<>(List.of(Flow.between("long", "0", "" + count)));
    for (int l = 0; l < count; l++) {
      links.add(new Link("L" + l, "" + l, "" + (l + 1), capacity));
      flows.add(Flow.over("short" + l, "L" + l));
    }
    return Network.of(links, flows);
  }

  static Network oneLink(double capacity, Flow... flows) {
    return Network.of(List.of(new Link("L", capacity)), List.of(flows));
  }
}
