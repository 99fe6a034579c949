package org.numsim.agents;

import java.util.ArrayList;
import java.util.List;
import org.numsim.network.Subproblem;

/** A source with several paths. It knows its own utility and bounds, and its paths' prices. */
final class MultipathFlowAgent {
  /** A route must be cheaper by this part to be taken up, so that rounding adds no paths. */
  private static final double CHEAPER = 1e-12;

  /** A learned path is at first dropped when it has been unused for so many searches. */
  private static final int IDLE_SEARCHES = 20;

  private final Subproblem own;
  private final SplitLaw law;
  private final List<Subflow> subflows;

  /** The rounds for which it keeps an unused path. */
  private double patience;

  private boolean dropped;
  private boolean started;

  MultipathFlowAgent(Subproblem own, SplitLaw law, List<Subflow> subflows) {
    this.own = own;
    this.law = law;
    this.patience = (double) IDLE_SEARCHES * law.searchInterval();
    this.subflows = new ArrayList<>(subflows);
  }

  /** Answers the prices that its subflows have heard, and says whether its busiest path changed. */
  boolean act() {
    if (subflows.isEmpty()) {
      return false;
    }
    Subflow before = busiest();
    if (started) {
      law.act(own, subflows);
    } else {
      law.start(own, subflows);
    }
    started = true;
    for (Subflow subflow : subflows) {
      subflow.answered = subflow.price;
      subflow.idle = subflow.traffic > 0 ? 0 : subflow.idle + 1;
    }
    return busiest().traffic > before.traffic;
  }

  private Subflow busiest() {
    Subflow busiest = subflows.get(0);
    for (Subflow subflow : subflows) {
      busiest = subflow.traffic > busiest.traffic ? subflow : busiest;
    }
    return busiest;
  }

  /** Whether a route of this price is cheaper than all of its paths. */
  boolean wants(double price, double[] linkPrices) {
    for (Subflow subflow : subflows) {
      if (price >= (1 - CHEAPER) * subflow.priceAt(linkPrices)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Takes up a path. If it has just dropped one, it will wait twice as long the next time, since
   * dropping a path and finding it again can keep up a cycle.
   */
  void add(Subflow subflow) {
    patience *= dropped ? 2 : 1;
    dropped = false;
    subflows.add(subflow);
  }

  /** Drops the paths that have long been unused, but never all. Says whether it dropped any. */
  boolean dropIdle() {
    Subflow kept = busiest();
    boolean any = subflows.removeIf(subflow -> subflow.idle > patience && !subflow.equals(kept));
    dropped |= any;
    return any;
  }

  List<Subflow> subflows() {
    return subflows;
  }

  /** A copy of the terms of its last answer. */
  Calculation lastAnswer() {
    return law.lastAnswer(own, subflows);
  }
}
