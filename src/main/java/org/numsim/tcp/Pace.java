package org.numsim.tcp;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numsim.network.RefusedException;

/**
 * The time scales of a run, in seconds, all worked out from the model.
 *
 * @param step the integration step
 * @param interval the time between samples, about a round trip
 * @param hold how long the certificate must hold to show that this is no swing passing through
 * @param patience how long to wait for that
 */
public record Pace(double step, double interval, double hold, double patience) {
  private static final double STEPS_A_ROUND_TRIP = 10;
  private static final double FINEST = 1e-3;
  private static final double HELD_ROUND_TRIPS = 5;
  private static final double ROUND_TRIPS = 1000;
  private static final double TIME_CONSTANTS = 20;

  /** Patience ends after about this many steps of one flow or link, to bound a default run. */
  private static final double MOST_WORK = 4e8;

  /** What a step costs whatever its size, in the same measure. */
  private static final double OVERHEAD = 30;

  /**
   * The pace for a model.
   *
   * @throws RefusedException if the given step cannot resolve the round trips
   */
  public static Pace of(TcpModel model, @Nullable Double givenStep) {
    // Each queue on a path slows the flow, so a long path is as stiff as a short round trip.
    double[] hops = model.network().routes().hops();
    double usual = model.usualRoundTrip();
    double stable =
        model
            .active()
            .mapToDouble(flow -> model.sources()[flow].propagation() / Math.max(hops[flow], 2))
            .reduce(usual / 2, Math::min);
    double standard = Round.down(Math.min(stable, usual / STEPS_A_ROUND_TRIP));
    double step = Objects.requireNonNullElse(givenStep, standard);
    if (step > stable * (1 + 1e-9) || step < standard * FINEST) {
      throw new RefusedException(
          "integration-step must be from %s to %s for these round trips, not %s."
              .formatted(
                  Seconds.text(standard * FINEST), Seconds.text(stable), Seconds.text(step)));
    }
    double longest = model.longestRoundTrip();
    double slowest = model.active().mapToDouble(model::settling).max().orElse(0);
    double wanted = Round.up(Math.max(ROUND_TRIPS * longest, TIME_CONSTANTS * slowest));
    double size = OVERHEAD + hops.length + model.queues().length;
    double affordable = Round.down(standard * MOST_WORK / size);
    return new Pace(
        step, Round.down(usual), HELD_ROUND_TRIPS * longest, Math.min(wanted, affordable));
  }

  /** The first sample time after this one. Dividing keeps times such as 0.15 exact in print. */
  double sampleAfter(double time) {
    double count = Math.floor(time / interval + 1e-6) + 1;
    return interval < 1 ? count / Math.rint(1 / interval) : count * interval;
  }
}
