package org.numsim.dual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** Holds runs to their theorems. */
final class Checks {
  /** Room for rounding in errors that are differences of numbers near 1. */
  static final double ROUNDING = 1e-11;

  private Checks() {}

  /** Checks each of 200 steps, of the running average or else of the last iterate. */
  static void hold(List<Bound> bounds, Iteration run, boolean averaged) {
    assertThat(bounds).isNotEmpty();
    PrimalAverage average = PrimalAverage.running(run.point().x());
    for (int t = 1; t <= 200; t++) {
      average.add(run.point().x(), 1);
      run.step();
      double[] x = averaged ? average.mean() : run.point().x();
      for (Bound bound : bounds) {
        assertThat(bound.measure().applyAsDouble(x, run.point().prices()))
            .as("%s on the %s at step %d", bound.theorem(), bound.error(), t)
            .isLessThanOrEqualTo(bound.limit().applyAsDouble(t) + ROUNDING);
      }
    }
  }
}
