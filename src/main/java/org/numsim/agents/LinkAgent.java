package org.numsim.agents;

/** A link. It knows its own capacity and price, and the reports that it is sent. */
final class LinkAgent {
  private final double capacity;
  private final Pricing pricing;
  private double load;
  private double sensitivity;
  private double marginal = Double.POSITIVE_INFINITY;

  LinkAgent(double capacity, Pricing pricing) {
    this.capacity = capacity;
    this.pricing = pricing;
  }

  /** Takes in one flow's report, or the total of several. */
  void hear(Report report) {
    load += report.rate();
    sensitivity += report.sensitivity();
    if (report.marginal() < marginal) {
      marginal = report.marginal();
    }
  }

  /** Moves the price by the reports heard this round, with the load misread by a factor. */
  void act(double misreading) {
    pricing.update(new Report(load * misreading, sensitivity, marginal), capacity);
    clearInbox();
  }

  /** Skips the round, and keeps the price. */
  void rest() {
    pricing.skip();
    clearInbox();
  }

  private void clearInbox() {
    load = 0;
    sensitivity = 0;
    marginal = Double.POSITIVE_INFINITY;
  }

  Pricing pricing() {
    return pricing;
  }
}
