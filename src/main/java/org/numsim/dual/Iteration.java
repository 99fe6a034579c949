package org.numsim.dual;

import java.util.function.Supplier;

/** A running method on one program. It only steps; {@link #solve} decides when to stop. */
public interface Iteration {
  /** Takes one step. */
  void step();

  /** The present iterate. */
  Point point();

  /** How many times the method has needed the Lagrangian's minimiser. */
  long evaluations();

  /** The present iterate's weight in a weighted average. */
  default double weight() {
    return 1;
  }

  /** Whether further steps would bring it no closer. */
  default boolean exhausted() {
    return false;
  }

  /** Steps until {@link Point#error()} is within the tolerance, or more steps cannot help. */
  default Outcome solve(double tolerance, long maxSteps) {
    for (long steps = 0; ; steps++) {
      double error = point().error();
      if (error <= tolerance) {
        return new Outcome(Outcome.Status.CERTIFIED, point(), steps);
      } else if (!Double.isFinite(error)) {
        return new Outcome(Outcome.Status.DIVERGED, point(), steps);
      } else if (exhausted()) {
        return new Outcome(Outcome.Status.EXHAUSTED, point(), steps);
      } else if (steps >= maxSteps) {
        return new Outcome(Outcome.Status.OUT_OF_STEPS, point(), steps);
      }
      step();
    }
  }

  /** Gives x(t), x(t + 1) and so on, stepping as it goes. */
  default Supplier<double[]> iterates() {
    return () -> {
      double[] x = point().x();
      step();
      return x;
    };
  }
}
