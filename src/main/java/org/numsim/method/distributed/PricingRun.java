package org.numsim.method.distributed;

import java.util.Map;
import java.util.function.IntFunction;
import org.apiguardian.api.API;
import org.numsim.agents.AgentSystem;
import org.numsim.agents.Pricing;
import org.numsim.method.Setup;
import org.numsim.method.program.RateBox;

/** Links that follow a rule of which nothing is known, and flows as under {@code gradient}. */
@API(status = API.Status.INTERNAL)
public final class PricingRun implements AgentRun {
  private final AgentSystem agents;
  private final Map<String, Double> parameters;
  private long rounds;

  public PricingRun(Setup setup, IntFunction<Pricing> pricing, Map<String, Double> parameters) {
    this.agents = AgentRun.responding(setup, pricing, RateBox.of(setup.network()).ceilings());
    this.parameters = parameters;
  }

  @Override
  public void step() {
    agents.round();
    rounds++;
  }

  @Override
  public boolean flaps() {
    return GradientRun.flaps(agents, rounds);
  }

  @Override
  public Map<String, Double> parameters() {
    return parameters;
  }

  @Override
  public AgentSystem agents() {
    return agents;
  }
}
