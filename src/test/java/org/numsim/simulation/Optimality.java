package org.numsim.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.numsim.network.Network;

/** The KKT conditions for α-fair flows, written out apart from the product's certificate. */
public final class Optimality {
  private static final double SLACK = 1e-5;

  private Optimality() {}

  public static void assertHolds(Snapshot at) {
    Network network = at.network();
    double[] loads = new double[network.linkCount()];
    double[] cheapest = new double[loads.length];
    Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
    for (int flow = 0; flow < network.flowCount(); flow++) {
      int[] path = network.routes().path(flow);
      double rate = at.rates()[flow];
      double weight = network.utility(flow).weight();
      double alpha = network.utility(flow).alpha();
      double price = Arrays.stream(path).mapToDouble(link -> at.prices()[link]).sum();
      double wanted = Math.max(network.min(flow), Math.pow(weight / price, 1 / alpha));
      wanted = path.length == 0 ? 0 : Math.min(wanted, network.max(flow));
      assertThat(Math.abs(rate - wanted)).as("flow %d", flow).isLessThanOrEqualTo(SLACK * rate);
      for (int link : path) {
        loads[link] += rate;
        cheapest[link] = Math.min(cheapest[link], weight * Math.pow(rate, -alpha));
      }
    }
    for (int link = 0; link < loads.length; link++) {
      double capacity = network.capacity(link);
      assertThat(loads[link]).as("load %d", link).isLessThanOrEqualTo(capacity * (1 + SLACK));
      double most = loads[link] == 0 ? 0 : SLACK * cheapest[link];
      boolean full = capacity > 0 && loads[link] >= capacity * (1 - SLACK);
      assertThat(at.prices()[link]).as("price %d", link).isBetween(0.0, full ? 1e300 : most);
    }
  }
}
