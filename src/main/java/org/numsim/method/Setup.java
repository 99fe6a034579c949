package org.numsim.method;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Network;
import org.numsim.network.Scenario;

/**
 * What a method starts from.
 *
 * @param network the scenario's network as it is just now
 * @param carried where the run stood before the network or the settings changed; null at first
 */
public record Setup(
    Scenario scenario, Network network, Settings settings, @Nullable State carried) {

  /** The prices carried over, or else the method's own first prices. */
  double[] pricesOr(Supplier<double[]> first) {
    return carried == null ? first.get() : carried.prices();
  }
}
