package org.numsim.chart.explain;

import org.numsim.network.Network;

/** The names of flows and links as subscripts. */
final class Subscripts {
  private Subscripts() {}

  /** The rate of a flow that is called x1 is x₁, unless another flow is called 1. */
  static String flow(Network network, int flow) {
    String name = network.flowLabel(flow);
    boolean numbered =
        name.matches("x\\d+")
            && network.flowCount() <= 100
            && network.flowNumber(name.substring(1)) < 0;
    return safe(numbered ? name.substring(1) : name);
  }

  static String link(Network network, int link) {
    return safe(network.topology().linkLabel(link));
  }

  private static String safe(String name) {
    return name.replace('{', '(').replace('}', ')');
  }
}
