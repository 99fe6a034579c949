package org.numsim.method;

/** Something that has a value for each flow, or for each link, at each moment of a run. */
public enum Quantity {
  /** The reported rate: the last iterate, or the chosen average. */
  RATE(true),
  /** The last iterate, when an average is reported. */
  ITERATE(true),
  /** The rate at the optimum. */
  OPTIMAL_RATE(true),
  /** A TCP source's window, in packets. */
  WINDOW(true),
  /** A TCP source's round trip with its queueing, in seconds. */
  RTT(true),
  /** A link's price. */
  PRICE(false),
  /** The price at the optimum. */
  OPTIMAL_PRICE(false),
  /** The sum of the reported rates on a link; under packets, what leaves the link. */
  LOAD(false),
  /** A link's capacity. */
  CAPACITY(false),
  /** The packets waiting at a link. */
  QUEUE(false),
  /** The virtual queue Q of drift-plus-penalty. */
  VIRTUAL_QUEUE(false),
  /** Under packets, the rate of new data that reaches the receiver. */
  GOODPUT(true),
  /** Under packets, how often a source has cut its window since the run began. */
  CUTS(true),
  /** Under packets, the share of the arriving packets that a link drops. */
  DROP_PROBABILITY(false),
  /** Under packets, the share of the arriving packets that a link marks. */
  MARK_PROBABILITY(false),
  /** Where capacities are random, what each link has just now; {@link #CAPACITY} is the mean. */
  DRAWN_CAPACITY(false);

  private final boolean ofFlows;

  Quantity(boolean ofFlows) {
    this.ofFlows = ofFlows;
  }

  /** Whether it has a value for each flow; if not, for each link. */
  public boolean ofFlows() {
    return ofFlows;
  }
}
