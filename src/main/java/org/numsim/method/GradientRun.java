package org.numsim.method;

import java.util.List;
import org.numsim.dual.PriceRule;
import org.numsim.optimum.Optimum;

/** A run of the dual gradient method, in its own terms or in those of drift-plus-penalty. */
class GradientRun extends RuleRun {
  GradientRun(Setup setup, PriceRule rule, double size) {
    super(setup, rule, size);
  }

  @Override
  public Diagnosis diagnose(Optimum optimum, boolean swinging) {
    if (!network.mix().linear()) {
      return super.diagnose(optimum, swinging);
    }
    return new Diagnosis(
        average == Average.NONE
            ? "At alpha 0 a flow sends all or nothing, so only the rates' average closes in."
            : "At alpha 0 the prices never come to rest, so the certificate stalls though the rates' average closes in.",
        List.of());
  }
}
