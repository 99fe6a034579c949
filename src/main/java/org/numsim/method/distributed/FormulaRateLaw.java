package org.numsim.method.distributed;

import java.util.function.Supplier;
import org.numsim.agents.BestResponse;
import org.numsim.agents.RateCalculation;
import org.numsim.agents.RateLaw;
import org.numsim.network.Subproblem;
import org.numsim.network.Utility;

/**
 * One flow's side of {@code custom} under a rate rule. The answer to the first prices is no update:
 * a new flow takes its best rate, as under {@code gradient}, and a running one keeps its rate.
 */
final class FormulaRateLaw implements RateLaw {
  /** The count of updates of a flow that has no rate yet. */
  static final long NEW = -1;

  private final UserRule rule;
  private final double step;
  private final Supplier<String> name;
  private long updates;
  private boolean answered;
  private final RateCalculation firstAnswer;

  /** The variables of the last update; none before the first. */
  private double[] inputs = {};

  FormulaRateLaw(UserRule rule, double step, Supplier<String> name, long updates) {
    this.rule = rule;
    this.step = step;
    this.name = name;
    this.updates = updates;
    this.firstAnswer = updates == NEW ? BestResponse.PLAIN : RateCalculation.HELD;
  }

  @Override
  public double next(Subproblem own, double rate, double pathPrice) {
    if (!answered) {
      answered = true;
      double first = updates == NEW ? own.rate(pathPrice) : own.clamp(rate);
      updates = Math.max(updates, 0);
      return first;
    }
    updates++;
    Utility utility = own.utility();
    inputs =
        new double[] {
          rate, pathPrice, utility.marginal(rate), utility.weight(), step, (double) updates
        };
    return own.clamp(rule.next(name, inputs));
  }

  @Override
  public RateCalculation lastAnswer() {
    double[] used = inputs;
    if (used.length == 0) {
      return firstAnswer;
    }
    return (sheet, own, rate) -> {
      rule.let(sheet, used)
          .whenUsed("marginal", () -> BestResponse.writeMarginal(sheet, own, "marginal", "rate"));
      BestResponse.writeBounded(sheet, rule.equation(), own, rate);
    };
  }

  /** The updates so far, or {@link #NEW} if the flow is not running. */
  long updates() {
    return answered ? updates : NEW;
  }
}
