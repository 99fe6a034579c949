package org.numsim.agents;

import org.numsim.network.Subproblem;

/** A source. It knows its own utility and bounds, and the prices that it is sent. */
final class FlowAgent {
  private final Subproblem own;
  private final RateLaw law;
  private Report report;

  FlowAgent(Subproblem own, RateLaw law, double rate) {
    this.own = own;
    this.law = law;
    this.report = new Report(rate, 0, Double.POSITIVE_INFINITY);
  }

  /** Picks a rate, given the total of the prices that so many links have sent. */
  void act(double pathPrice, int hops) {
    if (hops == 0) {
      report = Report.SILENCE;
    } else {
      double rate = law.next(own, report.rate(), pathPrice);
      report =
          new Report(rate, hops * own.sensitivity(rate, pathPrice), own.utility().marginal(rate));
    }
  }

  Report report() {
    return report;
  }
}
