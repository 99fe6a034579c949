package org.numsim.tcp;

import java.util.List;

/**
 * Random early detection. Its memory is the averaged queue, and marks rise in a line from none at
 * the threshold to their most at a full buffer.
 *
 * @param slope the probability that each packet over the threshold adds
 * @param averaging the time constant of the average, in seconds
 */
record Red(double threshold, double slope, double averaging) implements QueueLaw {
  /** The threshold is this part of the buffer, but no more than so many packets a flow. */
  private static final double THRESHOLD = 0.1;

  private static final double PACKETS_A_FLOW = 20;

  /** Large windows need a gentler slope than this floor allows, and then RED oscillates. */
  private static final double LEAST_PEAK = 0.003;

  static Red tuned(double buffer, int flows, Loop loop) {
    double threshold = Math.min(THRESHOLD * buffer, PACKETS_A_FLOW * flows);
    double span = buffer - threshold;
    double peak = Math.min(Math.max(loop.gain() * span, LEAST_PEAK), 1);
    return new Red(threshold, peak / span, loop.roundTrip() / 4);
  }

  @Override
  public double marks(double memory) {
    return slope * Math.max(memory - threshold, 0);
  }

  @Override
  public double drift(double memory, double queue, double excess) {
    return (queue - memory) / averaging;
  }

  @Override
  public List<Rest> rests(double buffer) {
    return List.of(new Rest(threshold, 0, 0), new Rest(buffer, marks(buffer), 0));
  }
}
