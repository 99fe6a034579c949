package org.numsim.method;

import java.util.function.IntFunction;
import org.apiguardian.api.API;
import org.numsim.agents.Calculation;
import org.numsim.agents.Equation;

/** The last line of a calculation whose result is reported as a time average. */
@API(status = API.Status.INTERNAL)
public final class MeanOfRounds {
  private MeanOfRounds() {}

  /** For each link, its mean price over so many rounds; nothing if there are none yet. */
  public static IntFunction<Calculation> ofPrices(double[] means, double rounds) {
    return of("price", "λ", means, rounds);
  }

  /** Likewise for each flow's mean rate. */
  public static IntFunction<Calculation> ofRates(double[] means, double rounds) {
    return of("rate", "x", means, rounds);
  }

  private static IntFunction<Calculation> of(
      String what, String symbol, double[] means, double rounds) {
    Equation mean =
        new Equation(
            "The %s that is shown is the mean over n recent rounds.".formatted(what),
            symbol + "_{mean}",
            "[Σ" + symbol + "] / [n]");
    return number ->
        sheet -> {
          if (rounds > 0) {
            sheet
                .let("Σ" + symbol, means[number] * rounds)
                .let("n", rounds)
                .write(mean, means[number]);
          }
        };
  }
}
