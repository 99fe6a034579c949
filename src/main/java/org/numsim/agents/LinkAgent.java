package org.numsim.agents;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A link. It knows its own capacity and price, and the reports that it is sent. */
final class LinkAgent {
  /** What a link took in when it acted, and what its rule did. */
  record LinkUpdate(
      double load, double misreading, double sensitivity, double capacity, Calculation rule) {}

  private double capacity;
  private final Pricing pricing;
  private double load;
  private double sensitivity;
  private double marginal = Double.POSITIVE_INFINITY;

  // What it took in during the last round.
  private boolean acted;
  private double lastLoad;
  private double lastMisreading;
  private double lastSensitivity;

  LinkAgent(double capacity, Pricing pricing) {
    this.capacity = capacity;
    this.pricing = pricing;
  }

  /** One agent for each capacity. */
  static LinkAgent[] all(double[] capacities, IntFunction<Pricing> pricing) {
    LinkAgent[] links = new LinkAgent[capacities.length];
    Arrays.setAll(links, link -> new LinkAgent(capacities[link], pricing.apply(link)));
    return links;
  }

  /** One number from each link's state. */
  static double[] read(LinkAgent[] links, ToDoubleFunction<Pricing> field) {
    double[] values = new double[links.length];
    for (int link = 0; link < values.length; link++) {
      values[link] = field.applyAsDouble(links[link].pricing);
    }
    return values;
  }

  /** Gives each link the capacity that was drawn for it. */
  static void setCapacities(LinkAgent[] links, double[] drawn) {
    for (int link = 0; link < links.length; link++) {
      links[link].capacity = drawn[link];
    }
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
    acted = true;
    lastLoad = load;
    lastMisreading = misreading;
    lastSensitivity = sensitivity;
    clearInbox();
  }

  /** Skips the round, and keeps the price. */
  void rest() {
    pricing.skip();
    acted = false;
    clearInbox();
  }

  /** Null if it skipped the last round. */
  @Nullable LinkUpdate lastUpdate() {
    return acted
        ? new LinkUpdate(lastLoad, lastMisreading, lastSensitivity, capacity, pricing.lastUpdate())
        : null;
  }

  private void clearInbox() {
    load = 0;
    sensitivity = 0;
    marginal = Double.POSITIVE_INFINITY;
  }
}
