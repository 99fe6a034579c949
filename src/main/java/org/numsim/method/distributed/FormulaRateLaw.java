package org.numsim.method.distributed;

import java.util.function.Supplier;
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

  FormulaRateLaw(UserRule rule, double step, Supplier<String> name, long updates) {
    this.rule = rule;
    this.step = step;
    this.name = name;
    this.updates = updates;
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
    return own.clamp(
        rule.next(
            name,
            rate,
            pathPrice,
            utility.marginal(rate),
            utility.weight(),
            step,
            (double) updates));
  }

  /** The updates so far, or {@link #NEW} if the flow is not running. */
  long updates() {
    return answered ? updates : NEW;
  }
}
