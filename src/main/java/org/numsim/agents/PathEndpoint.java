package org.numsim.agents;

/** The source's end of one path: a flow that has only that path, or a subflow. */
interface PathEndpoint {
  /** Takes the sum of the prices of the {@code hops} links on the path. */
  void act(double pathPrice, int hops);

  /** Whether it only notes the price, for a flow that decides by itself when to act. */
  default boolean passive() {
    return false;
  }

  /** The path price on which its flow last acted. */
  double answered();

  double rate();

  double sensitivity();

  double marginal();

  default Report report() {
    return new Report(rate(), sensitivity(), marginal());
  }
}
