package org.numsim.method;

import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.CapacityDraws;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.network.Scenario;

/**
 * What a method starts from.
 *
 * @param network the scenario's network as it is just now
 * @param carried the run's state before the network or the settings changed; null at first
 * @param memory what else the run before that change has handed on
 */
public record Setup(
    Scenario scenario,
    Network network,
    Settings settings,
    @Nullable State carried,
    @API(status = API.Status.INTERNAL) Dynamics.@Nullable Memory memory) {

  /** With no memory of an earlier run. */
  public Setup(Scenario scenario, Network network, Settings settings, @Nullable State carried) {
    this(scenario, network, settings, carried, null);
  }

  /** The capacities at each moment. */
  @API(status = API.Status.INTERNAL)
  public CapacityDraws draws() {
    return new CapacityDraws(network, settings.signalling().seed());
  }

  /** The prices carried over, or else the agents' start price, or else the method's own. */
  @API(status = API.Status.INTERNAL)
  public double[] pricesOr(Supplier<double[]> first) {
    if (carried != null) {
      return carried.prices();
    }
    return settings
        .find(Common.START_PRICE)
        .filter(price -> settings.method().settings().contains(Common.START_PRICE))
        .map(price -> DoubleStream.generate(() -> price).limit(network.linkCount()).toArray())
        .orElseGet(first);
  }

  /** The split carried over, or else the network's paths with nothing on them. */
  @API(status = API.Status.INTERNAL)
  public PathRates firstSplit() {
    PathRates split = carried == null ? null : carried.split();
    return split != null
        ? split
        : new PathRates(network.paths(), new double[network.paths().size()]);
  }
}
