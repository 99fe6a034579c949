package org.numsim.optimum;

import org.apiguardian.api.API;
import org.numsim.network.Figures;

/**
 * How far the best prices are from proving the best rates, where some utility is not concave.
 *
 * @param dualValue the least bound on the total utility that any prices give
 * @param bestUtility the total utility of the best feasible rates that were found
 * @param utilityBound a total utility that no feasible rates exceed; it equals {@code bestUtility}
 *     if a search has shown that those rates are the best
 * @param proved whether the gap is certainly above 0, so that no prices give the best rates
 */
public record DualityGap(
    double dualValue, double bestUtility, double utilityBound, boolean proved) {
  /** The gap, or an upper limit on it if better rates may exist. */
  public double size() {
    return dualValue - bestUtility;
  }

  /** What it means, in whole sentences. */
  @API(status = API.Status.INTERNAL)
  public String describe() {
    String opening =
        proved
            ? "No prices make the flows ask for the best rates, because some utilities are not concave. This is a duality gap of "
            : "No prices were found that make the flows ask for the best rates, because some utilities are not concave. There may be a duality gap of ";
    String prices =
        "the best prices only prove that the total utility is at most " + shown(dualValue);
    if (utilityBound == bestUtility) {
      return "%s%s: %s, and a full search shows that the best rates give %s."
          .formatted(opening, Figures.rounded(size(), 4), prices, shown(bestUtility));
    }
    return "%sat most %s: %s, and the best rates that were found give %s. Better rates may exist."
        .formatted(opening, Figures.rounded(size(), 4), prices, shown(bestUtility));
  }

  private static String shown(double utility) {
    return Figures.rounded(utility, 6);
  }
}
