package org.numsim.dual;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One price rule on every constraint of a program: what link agents do, without the messages. */
final class RuleIteration implements Iteration {
  private final Program program;
  private final Multiplier[] multipliers;
  private @Nullable Point latest;
  private long steps;

  RuleIteration(Program program, PriceRule rule, double[] prices) {
    this.program = program;
    this.multipliers = new Multiplier[prices.length];
    Arrays.setAll(multipliers, k -> rule.start(prices[k], program.floor(k)));
  }

  @Override
  public void step() {
    double[] gradient = at(Multiplier::posted).gradient();
    for (int k = 0; k < gradient.length; k++) {
      multipliers[k].update(gradient[k]);
    }
    steps++;
  }

  @Override
  public Point point() {
    return at(Multiplier::price);
  }

  /** If the posted prices are the iterate, one evaluation serves for both. */
  private Point at(ToDoubleFunction<Multiplier> field) {
    double[] prices = Arrays.stream(multipliers).mapToDouble(field).toArray();
    if (latest == null || !Arrays.equals(prices, latest.prices())) {
      latest = program.at(prices);
    }
    return latest;
  }

  @Override
  public long evaluations() {
    return steps + 1;
  }

  @Override
  public double weight() {
    return multipliers.length == 0 ? 1 : multipliers[0].weight();
  }
}
