package org.numsim.tcp.queue;

import java.util.List;
import org.apiguardian.api.API;
import org.numsim.network.LawValues;

/**
 * Marks every packet while the queue is above a threshold, as DCTCP expects. It has no point of
 * rest: the queue oscillates around the threshold, and the price is the share of the time above it.
 */
@API(status = API.Status.INTERNAL)
public record StepMarking(double threshold) implements QueueLaw {
  /** DCTCP keeps a link full with a threshold above 0.17 of the bandwidth-delay product. */
  private static final double PART_OF_PRODUCT = 0.2;

  private static final double LEAST_PACKETS = 5;

  /** Fills in the threshold if it was not stated. */
  public static LawValues tuned(LawValues stated, double buffer, double bandwidthDelay) {
    double wanted = Math.max(Math.ceil(PART_OF_PRODUCT * bandwidthDelay), LEAST_PACKETS);
    return stated.orElse("threshold", Math.min(wanted, buffer / 2));
  }

  @Override
  public double marks(QueueState now) {
    return now.queue() > threshold ? 1 : 0;
  }

  @Override
  public List<RestState> rests(double buffer) {
    return RestState.atTarget(threshold, buffer);
  }
}
