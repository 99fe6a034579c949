package org.numsim.method.distributed;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.numsim.agents.MultipathAgents;
import org.numsim.agents.Pricing;
import org.numsim.agents.ScaledPricing;
import org.numsim.agents.Signalling;
import org.numsim.agents.SplitLaw;
import org.numsim.method.Common;
import org.numsim.method.Dynamics;
import org.numsim.method.Setup;
import org.numsim.method.State;
import org.numsim.method.bounds.Guarantees;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.optimum.Optimum;

/**
 * A run of {@code adaptive} where flows have several paths. Links take scaled steps with no
 * momentum, and flows take proximal steps.
 */
final class ProximalRun implements Dynamics {
  private final MultipathAgents agents;
  private final Signalling signalling;
  private final double gain;
  private final PriceableDraws draws;

  ProximalRun(Setup setup, double[] prices, double gain) {
    this.gain = gain;
    signalling = setup.settings().signalling();
    Network network = setup.network();
    draws = new PriceableDraws(network);
    agents =
        new MultipathAgents(
            network,
            link -> new ScaledPricing(prices[link], gain, false),
            SplitLaw.proximal(signalling),
            network.ceilings(),
            setup.firstSplit(),
            signalling);
  }

  @Override
  public void setCapacities(double[] drawn) {
    agents.setCapacities(draws.of(drawn));
  }

  @Override
  public void step() {
    agents.round();
  }

  @Override
  public State state() {
    PathRates split = agents.split();
    return new State(split.totals(), agents.read(Pricing::price), Map.of(), split);
  }

  @Override
  public Map<String, Double> parameters() {
    return Map.of(Common.STEP.name(), gain);
  }

  @Override
  public Optional<String> diagnosis(Optimum optimum) {
    return ScaledMethod.withinDefault(gain, signalling)
        ? Optional.empty()
        : Optional.of(StableStep.aboveDefault(signalling));
  }

  @Override
  public List<String> missingGuarantees(Optimum optimum) {
    return List.of(Guarantees.SEVERAL_PATHS);
  }
}
