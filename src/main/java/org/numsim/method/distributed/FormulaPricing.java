package org.numsim.method.distributed;

import java.util.function.Supplier;
import org.numsim.agents.Pricing;
import org.numsim.agents.Report;

/** A link's side of {@code custom}. */
final class FormulaPricing implements Pricing {
  /** What a link remembers besides its price. */
  record LinkHistory(double previous, double backlog, long updates) {}

  private final UserRule rule;
  private final double step;
  private final Supplier<String> name;
  private final double flows;
  private double price;
  private LinkHistory history;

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
    double next =
        rule.next(
            name,
            price,
            history.previous,
            load,
            capacity,
            flows,
            traffic.sensitivity(),
            backlog,
            step,
            (double) t);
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
}
