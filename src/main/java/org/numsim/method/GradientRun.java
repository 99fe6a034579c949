package org.numsim.method;

import java.util.Map;
import java.util.Optional;
import org.numsim.dual.PriceRule;
import org.numsim.optimum.Optimum;

/** A run of the dual gradient method, in its own terms or in those of drift-plus-penalty. */
class GradientRun extends RuleRun {
  private final double size;

  GradientRun(Setup setup, PriceRule rule, double size) {
    super(setup, rule);
    this.size = size;
  }

  @Override
  public Map<String, Double> parameters() {
    return Map.of(Common.STEP.name(), size);
  }

  @Override
  public Optional<String> diagnosis(Optimum optimum) {
    if (network.mix().linear()) {
      return Optional.of(
          average == Average.NONE
              ? "At alpha 0 a flow sends all or nothing, so only the rates' average closes in. Try"
                  + " --average running, or --method multipliers."
              : "At alpha 0 the prices never come to rest, so the certificate stalls though the rates' average closes in. %s lowers that floor, and --method multipliers has none."
                  .formatted(gentler()));
    }
    double limit = stableLimit(optimum);
    if (size > limit) {
      return Optional.of(tooLarge(limit));
    }
    return timid(size, limit) ? Optional.of(tooSmall(limit)) : Optional.empty();
  }

  String tooLarge(double limit) {
    return StableStep.exceeded(size, limit);
  }

  String tooSmall(double limit) {
    return StableStep.unused(size, limit);
  }
}
