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
  private static final double THRESHOLD = 0.1;

  /** Large windows need a gentler slope than this floor allows, and then RED oscillates. */
  private static final double LEAST_PEAK = 0.002;

  static Red tuned(double buffer, Loop loop) {
    double span = (1 - THRESHOLD) * buffer;
    double peak = Math.min(Math.max(loop.gain() * span, LEAST_PEAK), 1);
    return new Red(THRESHOLD * buffer, peak / span, loop.roundTrip() / 4);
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
