package org.numsim.method;

import java.util.List;
import java.util.Optional;
import org.numsim.dual.GradientRule;

/** The dual gradient method with one constant step, from prices of 0, as the papers state it. */
record GradientMethod() implements Method {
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
  public List<Setting<?>> settings() {
    return Common.withSignalling(Common.STEP);
  }

  @Override
  public Dynamics start(Setup setup) {
    double step = RuleRun.step(setup);
    return new GradientRun(setup, new GradientRule(step), step);
  }
}
