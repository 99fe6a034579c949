package org.numsim.experiments.paper;

import org.numsim.dual.Outcome;
import org.numsim.dual.Point;

/** The optima that the experiments measure their errors against. */
final class CertifiedOptimum {
  private CertifiedOptimum() {}

  /**
   * The last point of a solve, which must be certified. An error measured against an uncertified
   * optimum would mean nothing.
   */
  static Point of(Outcome outcome) {
    if (outcome.status() != Outcome.Status.CERTIFIED) {
      throw new IllegalStateException("the reference optimum ended as " + outcome.status());
    }
    return outcome.point();
  }
}
