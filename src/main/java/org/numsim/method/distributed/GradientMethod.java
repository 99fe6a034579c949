package org.numsim.method.distributed;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.numsim.agents.Equation;
import org.numsim.dual.GradientRule;
import org.numsim.method.Common;
import org.numsim.method.Dynamics;
import org.numsim.method.Method;
import org.numsim.method.Setting;
import org.numsim.method.Settings;
import org.numsim.method.Setup;
import org.numsim.network.Network;

/** The dual gradient method with one constant step, from prices of 0, as the papers state it. */
@API(status = API.Status.INTERNAL)
public record GradientMethod() implements Method {
  @Override
  public String name() {
    return "gradient";
  }

  @Override
  public String summary() {
    return "The textbook dual gradient method, with one constant step.";
  }

  @Override
  public Optional<String> ruleInWords() {
    return Optional.of("add step × (load − capacity), but stay at 0 or above");
  }

  @Override
  public boolean choosesPaths() {
    return true;
  }

  @Override
  public List<Equation> equations(Settings settings, Network network) {
    return AgentRun.round(MultiplierPricing.equations(new GradientRule(1)), "λ", network);
  }

  @Override
  public boolean seesDraws() {
    return true;
  }

  @Override
  public List<Setting<?>> settings() {
    return Common.withSignalling(Common.STEP);
  }

  @Override
  public Dynamics start(Setup setup) {
    double step = PriceRuleRun.step(setup);
    return new GradientRun(setup, new GradientRule(step), step);
  }
}
