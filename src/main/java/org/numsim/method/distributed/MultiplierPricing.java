package org.numsim.method.distributed;

import java.util.List;
import org.numsim.agents.Calculation;
import org.numsim.agents.Equation;
import org.numsim.agents.Pricing;
import org.numsim.agents.Report;
import org.numsim.agents.Worksheet;
import org.numsim.dual.FistaRule;
import org.numsim.dual.GradientRule;
import org.numsim.dual.Multiplier;
import org.numsim.dual.PriceRule;
import org.numsim.dual.QueueRule;
import org.numsim.dual.TsengRule;

/** A link that follows a {@link PriceRule}, and the equations of each such rule. */
final class MultiplierPricing implements Pricing {
  private static final Equation GRADIENT =
      new Equation(
          "Its price λ rises if y is above the capacity c, and falls if y is below.",
          "λ_{new}",
          "max(0, [λ] + [step] × ([y] − [c]))");
  private static final Equation QUEUE =
      new Equation(
          "It adds load minus capacity to its virtual queue Q.",
          "Q_{new}",
          "max(0, [Q] + [y] − [c])");
  private static final Equation QUEUE_PRICE =
      new Equation(
          "Its price is the length of the queue, divided by V.", "λ_{new}", "[Q_{new}] / [V]");
  private static final Equation FROM_POSTED =
      new Equation(
          "It takes a gradient step from v, the price that it last told its flows.",
          "λ_{new}",
          "max(0, [v] + [step] × ([y] − [c]))");
  private static final Equation FISTA_BETA =
      new Equation(
          "The factor β starts at 1, and gets smaller in each round.",
          "β_{new}",
          "[β] × (sqrt([β]^{2} + 4) − [β]) / 2");
  private static final Equation FISTA_POSTED =
      new Equation(
          "Momentum: it tells its flows a price v that repeats a part of the last move.",
          "v_{new}",
          "[λ_{new}] + [β_{new}] × (1 / [β] − 1) × ([λ_{new}] − [λ])");
  private static final Equation TSENG_MEMORY =
      new Equation(
          "A second price u takes longer steps. It has taken k steps so far.",
          "u_{new}",
          "max(0, [u] + ([k] + 2) / 2 × [step] × ([y] − [c]))");
  private static final Equation TSENG_POSTED =
      new Equation(
          "It tells its flows a price v that lies between the two.",
          "v_{new}",
          "[λ_{new}] + 2 / ([k] + 3) × ([u_{new}] − [λ_{new}])");

  private record MultiplierState(double price, double posted, double memory, double weight) {}

  private final PriceRule rule;
  private final Multiplier multiplier;

  // The state before the last update.
  private double price;
  private double posted;
  private double memory;
  private double weight;

  MultiplierPricing(PriceRule rule, Multiplier multiplier) {
    this.rule = rule;
    this.multiplier = multiplier;
  }

  /** The lines of a rule, after the link's load. */
  static List<Equation> equations(PriceRule rule) {
    if (rule instanceof QueueRule) {
      return List.of(QUEUE, QUEUE_PRICE);
    }
    if (rule instanceof FistaRule) {
      return List.of(FROM_POSTED, FISTA_BETA, FISTA_POSTED);
    }
    return rule instanceof TsengRule
        ? List.of(FROM_POSTED, TSENG_MEMORY, TSENG_POSTED)
        : List.of(GRADIENT);
  }

  @Override
  public void update(Report traffic, double capacity) {
    price = multiplier.price();
    posted = multiplier.posted();
    memory = multiplier.memory();
    weight = multiplier.weight();
    multiplier.update(traffic.rate() - capacity);
  }

  @Override
  public double price() {
    return multiplier.price();
  }

  @Override
  public double posted() {
    return multiplier.posted();
  }

  @Override
  public Calculation lastUpdate() {
    MultiplierState before = new MultiplierState(price, posted, memory, weight);
    MultiplierState after =
        new MultiplierState(
            multiplier.price(), multiplier.posted(), multiplier.memory(), multiplier.weight());
    return sheet -> write(sheet.let("λ", before.price).let("v", before.posted), before, after);
  }

  private void write(Worksheet sheet, MultiplierState before, MultiplierState after) {
    if (rule instanceof QueueRule queue) {
      sheet.let("Q", before.memory).write(QUEUE, after.memory);
      sheet.let("V", queue.v()).write(QUEUE_PRICE, after.price);
    } else if (rule instanceof FistaRule fista) {
      sheet.let("step", fista.step()).write(FROM_POSTED, after.price);
      sheet.let("β", 1 / before.weight).write(FISTA_BETA, 1 / after.weight);
      sheet.write(FISTA_POSTED, after.posted);
    } else if (rule instanceof TsengRule tseng) {
      sheet.let("step", tseng.step()).write(FROM_POSTED, after.price);
      sheet
          .let("u", before.memory)
          .let("k", 2 * before.weight - 2)
          .write(TSENG_MEMORY, after.memory);
      sheet.write(TSENG_POSTED, after.posted);
    } else if (rule instanceof GradientRule gradient) {
      sheet.let("step", gradient.step()).write(GRADIENT, after.price);
    }
  }
}
