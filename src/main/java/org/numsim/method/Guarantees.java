package org.numsim.method;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numsim.dual.Bound;
import org.numsim.dual.PriceRule;
import org.numsim.optimum.Optimum;

/** What the theorems say of a run of one price rule, worked out once and only when asked for. */
final class Guarantees {
  static final String OTHER_METHOD =
      Coverage.NOTHING
          + "it has no theorem for this method. Try --method gradient, drift-plus-penalty, tseng"
          + " or fista";

  private final Settings settings;
  private final Box box;
  private final PriceRule rule;
  private final double[] start;
  private @Nullable Coverage coverage;

  Guarantees(Settings settings, Box box, PriceRule rule, double[] start) {
    this.settings = settings;
    this.box = box;
    this.rule = rule;
    this.start = start;
  }

  List<Bound> bounds(Optimum optimum) {
    return coverage(optimum).bounds();
  }

  List<String> missing(Optimum optimum) {
    return coverage(optimum).missing();
  }

  private Coverage coverage(Optimum optimum) {
    if (coverage == null || !coverage.optimum().equals(optimum)) {
      coverage = new Coverage(settings, box, rule, start, optimum);
    }
    return coverage;
  }
}
