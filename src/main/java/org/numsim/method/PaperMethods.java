package org.numsim.method;

import java.util.List;

/** The methods that come from the papers. */
final class PaperMethods {
  static final List<Method> ALL =
      List.of(
          new GradientMethod(),
          new DriftPlusPenaltyMethod(),
          FastMethod.TSENG,
          FastMethod.FISTA,
          new DoubleSmoothingMethod(),
          new MultipliersMethod(),
          new NewtonMethod(),
          new BregmanFlowMethod(),
          new PrimalMethod());

  private PaperMethods() {}
}
