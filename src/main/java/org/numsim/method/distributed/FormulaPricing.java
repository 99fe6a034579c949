package org.numsim.method.distributed;

import java.util.function.Supplier;
import org.numsim.agents.Calculation;
import org.numsim.agents.Equation;
import org.numsim.agents.Pricing;
import org.numsim.agents.Report;

/** A link's side of {@code custom}. */
final class FormulaPricing implements Pricing {
  /** What a link remembers besides its price. */
  record LinkHistory(double previous, double backlog, long updates) {}

  static final Equation BACKLOG =
      new Equation(
          "It adds load minus capacity to its backlog.",
          "backlog",
          "max(0, [backlog_{old}] + [load] − [capacity])");

  private final UserRule rule;
  private final double step;
  private final Supplier<String> name;
  private final double flows;
  private double price;
  private LinkHistory history;

  /** The variables of the last update; none if the link has failed. */
  private double[] inputs = {};

  private double lastBacklog;

  FormulaPricing(
      UserRule rule,
      double step,
      Supplier<String> name,
      double flows,
      double price,
      LinkHistory history) {
    this.rule = rule;
    this.step = step;
    this.name = name;
    this.flows = flows;
    this.price = price;
    this.history = history;
  }

  @Override
  public void update(Report traffic, double capacity) {
    if (capacity == 0 && flows == 0) {
      // A failed link has nothing to price, and many rules divide by the capacity.
      return;
    }
    double load = traffic.rate();
    double backlog = Math.max(history.backlog + (load - capacity), 0);
    long t = history.updates + 1;
    inputs =
        new double[] {
          price,
          history.previous,
          load,
          capacity,
          flows,
          traffic.sensitivity(),
          backlog,
          step,
          (double) t
        };
    lastBacklog = history.backlog;
    double next = rule.next(name, inputs);
    history = new LinkHistory(price, backlog, t);
    price = next;
  }

  @Override
  public double price() {
    return price;
  }

  LinkHistory history() {
    return history;
  }

  @Override
  public Calculation lastUpdate() {
    double[] used = inputs;
    double before = lastBacklog;
    double backlog = history.backlog;
    double result = price;
    return sheet -> {
      if (used.length > 0) {
        rule.let(sheet, used).let("backlog_{old}", before);
        sheet.whenUsed("sensitivity", () -> sheet.value("S"));
        sheet.whenUsed("backlog", () -> sheet.write(BACKLOG, backlog));
        sheet.write(rule.equation(), result);
      }
    };
  }
}
