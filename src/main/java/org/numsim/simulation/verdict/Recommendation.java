package org.numsim.simulation.verdict;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.numsim.method.Common;
import org.numsim.method.Settings;
import org.numsim.network.Figures;
import org.numsim.simulation.verdict.TrialRuns.TrialOutcome;

/**
 * Options that were tried, and what came of them.
 *
 * @param options values by the names of their settings, as the user is to type them
 */
record Recommendation(Map<String, String> options, TrialOutcome outcome) {

  /** As in "--step 0.02, which converges in 31 rounds", with a higher limit if it needs one. */
  String text(Settings given) {
    Map<String, String> all = new LinkedHashMap<>(options);
    long rounds = outcome.rounds();
    if (given.find(Common.ROUNDS).isPresent() && rounds > given.lastRound()) {
      all.put(Common.ROUNDS.name(), Long.toString(rounds));
    } else if (given.find(Common.MAX_ROUNDS).isPresent() && rounds > given.lastRound()) {
      all.put(Common.MAX_ROUNDS.name(), Long.toString(nextRound(rounds)));
    }
    String error = Figures.rounded(outcome.error(), 2);
    String effect =
        outcome.converged()
            ? "converges"
            : (outcome.settled() ? "settles at an error of about " : "lowers the error to about ")
                + error;
    String when = rounds == 0 ? "at once" : "in " + Figures.count(rounds, "round");
    return "%s, which %s %s".formatted(typed(all), effect, when);
  }

  static String typed(Map<String, String> options) {
    return options.entrySet().stream()
        .map(option -> "--" + option.getKey() + " " + option.getValue())
        .collect(Collectors.joining(" "));
  }

  /** The number, rounded down to one digit and zeros. */
  static long roundedDown(double number) {
    return (long) Math.floor(number / unit(number)) * unit(number);
  }

  /** The next number above this one that is a digit followed by zeros. */
  private static long nextRound(long number) {
    return roundedDown((double) number) + unit((double) number);
  }

  private static long unit(double number) {
    return (long) Math.pow(10, Math.floor(Math.log10(Math.max(number, 1))));
  }
}
