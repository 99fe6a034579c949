package org.numsim.method.plugin;

import static org.numsim.method.plugin.PluginOrigin.shown;

import org.numsim.agents.Pricing;
import org.numsim.agents.Report;

/** One link under a plug-in's rule. It reports exceptions and impossible prices as the rule's. */
final class GuardedPricing implements Pricing {
  private final PluginOrigin origin;
  private final String link;
  private final Pricing pricing;
  private double price;
  private double posted;

  GuardedPricing(PluginOrigin origin, String link, Pricing pricing) {
    this.origin = origin;
    this.link = link;
    this.pricing = pricing;
    if (!validAfter("price()", () -> {})) {
      throw impossible("at the start");
    }
  }

  @Override
  public void update(Report traffic, double capacity) {
    if (capacity == 0 && traffic.rate() == 0) {
      // A failed link has nothing to price, and many rules divide by the capacity.
      skip();
      return;
    }
    double before = price;
    if (!validAfter("update()", () -> pricing.update(traffic, capacity))) {
      throw impossible(
          "from price %s, load %s and capacity %s"
              .formatted(shown(before), shown(traffic.rate()), shown(capacity)));
    }
  }

  @Override
  public void skip() {
    if (!validAfter("skip()", pricing::skip)) {
      throw impossible("in a round that the link skipped");
    }
  }

  /** An infinite price is valid here: the run has diverged, and its verdict says so. */
  private boolean validAfter(String what, Runnable change) {
    try {
      change.run();
      price = pricing.price();
      posted = pricing.posted();
    } catch (Exception | Error thrown) {
      throw origin.failure(what + " of link " + link, thrown);
    }
    return price >= 0 && !Double.isNaN(posted);
  }

  private RuntimeException impossible(String when) {
    return origin.fault(
        "returned %s as the price of link %s, %s. A price must be a number, 0 or more."
            .formatted(shown(price >= 0 ? posted : price), link, when));
  }

  @Override
  public double price() {
    return price;
  }

  @Override
  public double posted() {
    return posted;
  }
}
