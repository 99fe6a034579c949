package org.numsim.tcp.protocol;

import org.apiguardian.api.API;
import org.numsim.network.Utility;

/**
 * w · log x + e · x: the utility of a Vegas or FAST source that mistakes e seconds of queueing
 * delay for propagation delay, and so sees every price that much too low.
 */
@API(status = API.Status.INTERNAL)
public record LatecomerUtility(Utility log, double hidden) implements Utility {
  @Override
  public double value(double rate) {
    return log.value(rate) + hidden * rate;
  }

  @Override
  public double marginal(double rate) {
    return log.marginal(rate) + hidden;
  }

  @Override
  public double demand(double price) {
    return log.demand(price - hidden);
  }

  @Override
  public double slope(double rate) {
    return log.slope(rate);
  }

  @Override
  public double weight() {
    return log.weight();
  }

  @Override
  public double alpha() {
    return log.alpha();
  }

  @Override
  public double gain(double from, double to) {
    return log.gain(from, to) + hidden * (to - from);
  }
}
