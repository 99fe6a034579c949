package org.numsim.agents;

/**
 * The delay, loss and noise in the messages between agents. An agent that hears nothing new goes by
 * what it last heard.
 *
 * @param delay the rounds that a message takes, each way
 * @param loss the probability that a message is lost
 * @param updateProbability the probability that an agent acts in a round
 * @param noise the standard deviation of a link's measured load, as a fraction of the true one
 * @param seed fixes every random draw
 */
public record Signalling(
    int delay, double loss, double updateProbability, double noise, long seed) {
  /** Whether nothing is late, lost, skipped or mismeasured. */
  public boolean perfect() {
    return delay == 0 && loss == 0 && updateProbability == 1 && noise == 0;
  }

  /**
   * The gain at which scaled steps stay stable, 1 / (2D + 1): one full step in the time that a
   * price takes to reach the flows and their rates to come back. Loss makes information older just
   * as delay does, so D is the delay plus the mean length of a run of losses.
   */
  public double stableGain() {
    return 1 / (2 * (delay + loss / (1 - loss)) + 1);
  }
}
