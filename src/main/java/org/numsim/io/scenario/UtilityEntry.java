package org.numsim.io.scenario;

import org.numsim.io.text.ReadContext;
import org.apiguardian.api.API;
import java.util.Optional;
import org.numsim.formula.FormulaUtility;
import org.numsim.network.AlphaFair;
import org.numsim.network.Figures;
import org.numsim.network.Utility;

/** Reads {@code alpha} or {@code utility}, at the top of a scenario or in one flow. */
@API(status = API.Status.INTERNAL)
public final class UtilityEntry {
  private UtilityEntry() {}

  /** The utility that these fields state, with weight 1, or else the usual one. */
  public static Utility read(EntryFields fields, ReadContext context, Utility usual) {
    FormulaUtility formula = fields.parsed("utility", text -> formula(text, context));
    double alpha = fields.alpha(Double.NaN);
    if (formula != null && !Double.isNaN(alpha)) {
      throw fields.error("utility", "alpha and utility each choose a utility. Keep one of them.");
    }
    return formula != null ? formula : Double.isNaN(alpha) ? usual : new AlphaFair(1, alpha);
  }

  private static FormulaUtility formula(String text, ReadContext context) {
    try {
      return context.formula(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("is not a usable formula: " + e.getMessage(), e);
    }
  }

  /** The complaint, if a flow may take rates at which its formula has no value. */
  public static Optional<String> undefined(String flow, Utility utility, double min) {
    if (utility instanceof FormulaUtility formula && formula.lowestRate() > min * (1 + 1e-9)) {
      String least = Figures.rounded(formula.lowestRate(), 9);
      return Optional.of(
          "flow '%s': %s has no value below x = %s. Give the flow a min of %s or more."
              .formatted(flow, formula.formula(), least, least));
    }
    return Optional.empty();
  }
}
