package org.numsim.experiments.paper;

import org.numsim.dual.Outcome;
import org.numsim.dual.Point;

/** The optima that the experiments measure their errors against. */
final class ReferenceOptimum {
  private ReferenceOptimum() {}

  /** The end of a solve. No claim means anything against an optimum that is not certified. */
  static Point certified(Outcome outcome) {
    if (outcome.status() != Outcome.Status.CERTIFIED) {
      throw new IllegalStateException("the reference optimum ended as " + outcome.status());
    }
    return outcome.point();
  }
}
