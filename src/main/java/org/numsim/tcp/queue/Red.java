package org.numsim.tcp.queue;

import java.util.List;
import org.apiguardian.api.API;

/**
 * Random early detection. Its memory is the averaged queue, and marks rise in a line from none at
 * the threshold to their most at a full buffer.
 *
 * @param slope the probability that each packet over the threshold adds
 * @param averaging the time constant of the average, in seconds
 */
@API(status = API.Status.INTERNAL)
public record Red(double threshold, double slope, double averaging) implements QueueLaw {
  /** The threshold is this part of the buffer, but no more than so many packets a flow. */
  private static final double THRESHOLD = 0.1;

  private static final double PACKETS_A_FLOW = 20;

  /** The least peak probability. Large windows need less than this, and then RED oscillates. */
  private static final double LEAST_PEAK = 0.003;

  public static Red tuned(double buffer, int flows, FeedbackLoop loop) {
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
  public List<RestState> rests(double buffer) {
    return List.of(new RestState(threshold, 0, 0), new RestState(buffer, marks(buffer), 0));
  }
}
