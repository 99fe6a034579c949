package org.numsim.method.distributed;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.numsim.agents.AgentSystem;
import org.numsim.agents.MultipathAgents;
import org.numsim.agents.ScaledPricing;
import org.numsim.agents.Signalling;
import org.numsim.agents.SplitLaw;
import org.numsim.agents.Workings;
import org.numsim.method.Common;
import org.numsim.method.Setup;
import org.numsim.method.bounds.Guarantees;
import org.numsim.network.Network;
import org.numsim.optimum.Optimum;

/**
 * A run of {@code adaptive} where flows have several paths. Links take scaled steps with no
 * momentum, and flows take proximal steps.
 */
final class ProximalRun implements AgentRun {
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
        AgentRun.splitting(
            setup,
            link -> new ScaledPricing(prices[link], gain, false),
            SplitLaw.proximal(signalling),
            network.ceilings());
  }

  @Override
  public void setCapacities(double[] drawn) {
    agents.setCapacities(draws.of(drawn));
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

  @Override
  public AgentSystem agents() {
    return agents;
  }

  @Override
  public Workings workings() {
    Workings all = agents.workings("λ");
    return new Workings(
        link ->
            sheet -> {
              sheet.remark(
                  "Each flow tells the link a rate that is a little ahead of its true one, and the link uses that rate as x.");
              all.links().apply(link).writeTo(sheet);
            },
        all.flows());
  }
}
