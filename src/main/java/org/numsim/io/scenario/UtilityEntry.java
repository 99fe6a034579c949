package org.numsim.io.scenario;

import java.util.Optional;
import java.util.function.BiFunction;
import org.apiguardian.api.API;
import org.numsim.formula.FormulaUtility;
import org.numsim.io.InputException;
import org.numsim.io.text.ReadContext;
import org.numsim.network.AlphaFair;
import org.numsim.network.Network;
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

  /** Refuses a network in which a flow may take rates at which its formula has no value. */
  public static void check(Network network, BiFunction<Integer, String, InputException> error) {
    double[] ceilings = network.mix().alphaFair() ? new double[0] : network.ceilings();
    for (int flow = 0; flow < ceilings.length; flow++) {
      if (network.utility(flow) instanceof FormulaUtility formula) {
        Optional<String> objection =
            formula.objection(network.min(flow), network.cap(flow, ceilings[flow]));
        if (objection.isPresent()) {
          throw error.apply(flow, "flow '" + network.flowId(flow) + "': " + objection.get());
        }
      }
    }
  }
}
