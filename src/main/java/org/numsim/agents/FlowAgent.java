package org.numsim.agents;

import org.numsim.network.Subproblem;

/** A source. It knows its own utility and bounds, and the prices that it is sent. */
final class FlowAgent {
  private final Subproblem own;
  private final RateLaw law;
  private double pathPrice;
  private int hops;
  private Report report;

  FlowAgent(Subproblem own, RateLaw law, double rate) {
    this.own = own;
    this.law = law;
    this.report = new Report(rate, 0, Double.POSITIVE_INFINITY);
  }

  /** Takes in one link's price. */
  void hear(double price) {
    pathPrice += price;
    hops++;
  }

  /** Picks a rate from the prices heard this round. */
  void act() {
    if (hops == 0) {
      report = Report.SILENCE;
    } else {
      double rate = law.next(own, report.rate(), pathPrice);
      report =
          new Report(rate, hops * own.sensitivity(rate, pathPrice), own.utility().marginal(rate));
    }
    rest();
  }

  /** Lets the round pass at the same rate. */
  void rest() {
    pathPrice = 0;
    hops = 0;
  }

  Report report() {
    return report;
  }
}
