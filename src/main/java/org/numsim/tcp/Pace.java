package org.numsim.tcp;

import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.RefusedException;
import org.numsim.tcp.setup.RoundNumbers;

/**
 * The time scales of a run, in seconds, all worked out from the model.
 *
 * @param step the integration step
 * @param interval the time between samples, about a round trip
 * @param hold how long the certificate must hold to show that it is not just one moment of an
 *     oscillation
 * @param patience the default length of a run, counted from its last change
 */
public record Pace(double step, double interval, double hold, double patience) {
  private static final double STEPS_A_ROUND_TRIP = 10;
  private static final double FINEST = 1e-3;
  private static final double HELD_ROUND_TRIPS = 5;
  private static final double ROUND_TRIPS = 1000;
  private static final double TIME_CONSTANTS = 20;

  /** A run of the default length takes at most about this many steps of one flow or link. */
  private static final double MOST_WORK = 4e8;

  /** What a step costs whatever its size, in the same measure. */
  private static final double OVERHEAD = 30;

  /** What a subflow that is coupled to others costs besides. */
  private static final double COUPLING = 2;

  /**
   * The pace for a model.
   *
   * @throws RefusedException if the given step cannot resolve the round trips
   */
  public static Pace of(TcpModel model, @Nullable Double givenStep) {
    // Each queue on a path slows the flow, so a long path needs as short a step as a short round
    // trip does.
    double[] hops = model.subflows().routes().hops();
    double usual = model.usualRoundTrip();
    double stable =
        model
            .subflows()
            .active()
            .mapToDouble(k -> model.sources()[k].propagation() / Math.max(hops[k], 2))
            .reduce(usual / 2, Math::min);
    double standard = RoundNumbers.down(Math.min(stable, usual / STEPS_A_ROUND_TRIP));
    double step = Objects.requireNonNullElse(givenStep, standard);
    if (step > stable * (1 + 1e-9) || step < standard * FINEST) {
      throw new RefusedException(
          "integration-step must be from %s to %s for these round trips, not %s."
              .formatted(
                  Seconds.text(standard * FINEST), Seconds.text(stable), Seconds.text(step)));
    }
    double longest = model.longestRoundTrip();
    double slowest = model.active().mapToDouble(model::settling).max().orElse(0);
    double wanted = RoundNumbers.up(Math.max(ROUND_TRIPS * longest, TIME_CONSTANTS * slowest));
    double coupled = model.subflows().splitFlows().map(model.subflows()::count).sum();
    double size = OVERHEAD + hops.length + COUPLING * coupled + model.queues().length;
    double affordable = RoundNumbers.down(standard * MOST_WORK / size);
    return new Pace(
        step, RoundNumbers.down(usual), HELD_ROUND_TRIPS * longest, Math.min(wanted, affordable));
  }

  /** The end of the round that starts at {@code time}: the next sample, or an earlier limit. */
  @API(status = API.Status.INTERNAL)
  public double roundEnd(double time, double limit) {
    double next = sampleAfter(time);
    return next > limit - 1e-6 * interval ? limit : next;
  }

  /** The first sample time after this one. Dividing keeps times such as 0.15 exact in print. */
  private double sampleAfter(double time) {
    double count = Math.floor(time / interval + 1e-6) + 1;
    return interval < 1 ? count / Math.rint(1 / interval) : count * interval;
  }
}
