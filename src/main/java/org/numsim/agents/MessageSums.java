package org.numsim.agents;

import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.numsim.agents.Worksheet.NamedValue;
import org.numsim.network.Figures;

/** The lines in which an agent adds up the messages that it has heard. */
@API(status = API.Status.INTERNAL)
public final class MessageSums {
  public static final Equation LOAD =
      new Equation(
          "The link's load y is the sum of the rates that were sent before this round.",
          "y",
          "Σ [x]");
  public static final Equation SENSITIVITY =
      new Equation(
          "It adds up its flows' sensitivities, which say how strongly they react to the price.",
          "S",
          "Σ [s]");
  public static final Equation NOISY_LOAD =
      new Equation(
          "It measures the load with an error, which is a random factor e.",
          "y",
          "[y_{true}] × [e]");

  public static final Equation PATH_PRICES =
      new Equation("The flow adds up the prices on each of its paths.", "q_{p}", "Σ [λ]");

  static final String SKIPPED = "The flow skipped this round, so it keeps its rate.";

  private MessageSums() {}

  /** A flow's path price, where links post the price that is called {@code posted}. */
  public static Equation pathPrice(String posted) {
    return new Equation("The flow adds up the prices on its path.", "q", "Σ [" + posted + "]");
  }

  /** Writes the sum of the prices of some links, one price for each. */
  public static void writePrices(
      Worksheet sheet, Equation sum, String posted, int[] links, double[] prices, double total) {
    sheet.sum(
        sum,
        IntStream.range(0, links.length)
            .mapToObj(
                hop ->
                    new NamedValue(posted + "_{" + sheet.linkName(links[hop]) + "}", prices[hop]))
            .toList(),
        total);
  }

  /** Says why the messages may be old, if they may. {@code what} is "rates" or "prices". */
  static void remarkOnAge(Worksheet sheet, Signalling signalling, String what) {
    if (signalling.delay() > 0) {
      sheet.remark(
          "A message takes %s to arrive, so the %s below are old ones."
              .formatted(Figures.count(signalling.delay(), "round"), what));
    }
    if (signalling.loss() > 0) {
      sheet.remark("Where a message was lost, the last one that arrived is used again.");
    }
  }
}
