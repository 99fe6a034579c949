package org.numsim.method.distributed;

import java.util.List;
import org.numsim.dual.PriceRule;
import org.numsim.method.Average;
import org.numsim.method.MethodDiagnosis;
import org.numsim.method.Setup;
import org.numsim.optimum.Optimum;

/** A run of the dual gradient method, in its own terms or in those of drift-plus-penalty. */
class GradientRun extends PriceRuleRun {
  GradientRun(Setup setup, PriceRule rule, double size) {
    super(setup, rule, size);
  }

  @Override
  public MethodDiagnosis diagnose(Optimum optimum, boolean swinging) {
    if (!network.mix().linear()) {
      return super.diagnose(optimum, swinging);
    }
    return new MethodDiagnosis(
        average == Average.NONE
            ? "At alpha 0 a flow sends all or nothing, so only the rates' average closes in."
            : "At alpha 0 the prices never come to rest, so the certificate stalls though the rates' average closes in.",
        List.of());
  }
}
