package org.numsim.method.bounds;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.dual.Bound;
import org.numsim.dual.PriceRule;
import org.numsim.method.Settings;
import org.numsim.method.program.RateBox;
import org.numsim.optimum.Optimum;

/** What the theorems say of a run of one price rule, worked out once and only when asked for. */
@API(status = API.Status.INTERNAL)
public final class Guarantees {
  public static final String OTHER_METHOD =
      TheoremSelection.NOTHING
          + "it has no theorem for this method. Try --method gradient, drift-plus-penalty, tseng"
          + " or fista";

  public static final String SEVERAL_PATHS =
      TheoremSelection.NOTHING
          + "it has no theorem for flows with several paths, since the utility is not strictly"
          + " concave in the paths' rates";

  private final Settings settings;
  private final RateBox box;
  private final PriceRule rule;
  private final double[] start;
  private @Nullable TheoremSelection coverage;

  public Guarantees(Settings settings, RateBox box, PriceRule rule, double[] start) {
    this.settings = settings;
    this.box = box;
    this.rule = rule;
    this.start = start;
  }

  public List<Bound> bounds(Optimum optimum) {
    return box.network().multipath() ? List.of() : coverage(optimum).bounds();
  }

  public List<String> missing(Optimum optimum) {
    return box.network().multipath() ? List.of(SEVERAL_PATHS) : coverage(optimum).missing();
  }

  private TheoremSelection coverage(Optimum optimum) {
    if (coverage == null || !coverage.optimum().equals(optimum)) {
      coverage = new TheoremSelection(settings, box, rule, start, optimum);
    }
    return coverage;
  }
}
