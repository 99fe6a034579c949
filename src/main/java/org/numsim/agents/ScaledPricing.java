package org.numsim.agents;

import java.util.List;
import org.apiguardian.api.API;
import org.numsim.dual.ScaledStep;

/** A link's side of {@code adaptive}, and without momentum of {@code scaled}. */
public final class ScaledPricing implements Pricing {
  private static final String STEP =
      "max([λ] + [step] × ([y] − [c]) / [S]%s, [λ] × (1 − min([step], 1) / 2))";

  private static final String MOVES =
      "It moves its price by load minus capacity, divided by S. The price can fall by half at most.";

  private static final Equation PLAIN = step(MOVES, "λ_{new}", "");
  private static final Equation BEFORE_MOMENTUM =
      step(MOVES + " The result is p, the price without momentum.", "p_{new}", "");
  private static final Equation COUNT =
      new Equation(
          "It counts the rounds in which p has moved with the sign of y − c. If p moves the other way, k starts again at 0.",
          "k_{new}",
          "[k] + 1");
  private static final Equation MOMENTUM =
      new Equation(
          "Momentum: it repeats a part of the last move of p.",
          "λ_{new}",
          "max([p_{new}] + [k_{new}] / ([k_{new}] + 3) × ([p_{new}] − [p]), [p_{new}] / 2)");

  private final double gain;
  private final boolean momentum;
  private double price;
  private double posted;
  private int streak;

  // The state before the last update.
  private double lastPrice;
  private double lastPosted;

  /** Starts at {@code price}, with no momentum. */
  public ScaledPricing(double price, double gain, boolean momentum) {
    this.price = price;
    this.posted = price;
    this.gain = gain;
    this.momentum = momentum;
  }

  @Override
  public void update(Report traffic, double capacity) {
    double excess = traffic.rate() - capacity;
    lastPrice = price;
    lastPosted = posted;
    double next = ScaledStep.price(posted, step(traffic, capacity), gain, traffic.marginal());
    streak = momentum ? ScaledStep.streak(streak, excess, next - price) : 0;
    posted = ScaledStep.posted(next, next - price, streak);
    price = next;
  }

  /** The full step: the excess over the sensitivity. */
  static double step(Report traffic, double capacity) {
    double excess = traffic.rate() - capacity;
    return excess == 0 ? 0 : excess / traffic.sensitivity();
  }

  @Override
  public double price() {
    return price;
  }

  @Override
  public double posted() {
    return posted;
  }

  /** The lines of the rule, after the link's sums. */
  @API(status = API.Status.INTERNAL)
  public static List<Equation> equations(boolean momentum) {
    return momentum ? List.of(BEFORE_MOMENTUM, COUNT, MOMENTUM) : List.of(PLAIN);
  }

  /** The scaled step, with {@code added} as a further term. */
  static Equation step(String caption, String symbol, String added) {
    return new Equation(caption, symbol, STEP.formatted(added));
  }

  /** Writes a scaled step, or the rule for a negligible price that took its place. */
  static void writeStep(Worksheet sheet, Equation step, double result) {
    if (result == 0) {
      sheet.state(
          "The link is not overloaded and its price is 0 or almost 0, so it sets the price to 0.",
          step.symbol(),
          0);
    } else {
      sheet.write(step, result);
    }
  }

  @Override
  @API(status = API.Status.INTERNAL)
  public Calculation lastUpdate() {
    return new ScaledUpdate(gain, momentum, lastPrice, lastPosted, price, streak, posted);
  }

  private record ScaledUpdate(
      double gain,
      boolean momentum,
      double lastPrice,
      double lastPosted,
      double price,
      int streak,
      double posted)
      implements Calculation {
    @Override
    public void writeTo(Worksheet sheet) {
      sheet.let("step", gain).let("λ", lastPosted).let("p", lastPrice);
      writeStep(sheet, momentum ? BEFORE_MOMENTUM : PLAIN, price);
      if (!momentum) {
        return;
      }
      if (streak == 0) {
        sheet.state(
            "p has moved against the sign of y − c, so the count k starts again.",
            COUNT.symbol(),
            0);
      } else {
        sheet.let("k", streak - 1).write(COUNT, streak);
      }
      sheet.write(MOMENTUM, posted);
    }
  }
}
