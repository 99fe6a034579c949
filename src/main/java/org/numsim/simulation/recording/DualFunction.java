package org.numsim.simulation.recording;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.numsim.network.Network;
import org.numsim.network.PathSearch;
import org.numsim.network.Subproblem;

/**
 * The dual function D(λ) = λ · c + Σ max (U(x) − q · x), where q is the price of a flow's cheapest
 * path. No rate goes above its {@link Network#ceilings ceiling}, so D is finite at a price of 0.
 */
@API(status = API.Status.INTERNAL)
public final class DualFunction {
  private final Network network;
  private final double[] ceilings;

  public DualFunction(Network network) {
    this.network = network;
    this.ceilings = network.ceilings();
  }

  /** D at these prices. A negative price counts as 0, as it does in the certificate. */
  public double at(double[] prices) {
    double[] paid = Arrays.stream(prices).map(price -> Math.max(price, 0)).toArray();
    double[] pathPrices =
        network.multipath()
            ? PathSearch.cheapest(network, paid)
            : network.routes().sumOverPaths(paid);
    double value = 0;
    for (int link = 0; link < paid.length; link++) {
      value += paid[link] * network.capacity(link);
    }
    for (int flow = 0; flow < pathPrices.length; flow++) {
      value += surplus(flow, pathPrices[flow]);
    }
    return value;
  }

  /** One flow's term, max (U(x) − q · x); 0 if the flow is not running. */
  public double surplus(int flow, double pathPrice) {
    if (!network.active(flow)) {
      return 0;
    }
    Subproblem problem = network.subproblem(flow, ceilings[flow]);
    double rate = problem.rate(pathPrice);
    return problem.utility().value(rate) - pathPrice * rate;
  }
}
