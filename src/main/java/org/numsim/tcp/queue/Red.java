package org.numsim.tcp.queue;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.numsim.network.LawValues;

/**
 * Random early detection (Floyd and Jacobson, 1993). Its memory is the averaged queue. The marking
 * probability rises in a line from 0 at min_th to max_p at max_th. Above that it is 1, or with
 * {@code gentle} it rises to 1 at twice max_th.
 *
 * @param spacing how many marks it really makes for each that this probability asks for
 * @param averaging the time constant of the average, in seconds
 */
@API(status = API.Status.INTERNAL)
public record Red(
    double minTh, double maxTh, double maxP, boolean gentle, double spacing, double averaging)
    implements QueueLaw {
  /** The default min_th is this part of the buffer, but no more than so many packets a flow. */
  private static final double THRESHOLD = 0.1;

  private static final double PACKETS_A_FLOW = 20;

  /** The least default max_p. Large windows need less than this, and then RED oscillates. */
  private static final double LEAST_PEAK = 0.003;

  /** The law with these parameters, on a link of so many packets a second. */
  public static Red of(LawValues values, double capacity) {
    return new Red(
        values.number("min_th"),
        values.number("max_th"),
        values.number("max_p"),
        values.flag("gentle"),
        spacing(values),
        1 / (values.number("w_q") * capacity));
  }

  /** With p asked for, "floyd" marks one packet in 1 to 1/p, and "wait" one in 1/p to 2/p. */
  private static double spacing(LawValues values) {
    return switch (values.word("spacing")) {
      case "floyd" -> 2;
      case "wait" -> 2.0 / 3;
      default -> 1;
    };
  }

  /** Fills in the parameters that were not stated, so that the loop is well damped. */
  public static LawValues tuned(
      LawValues stated, double capacity, double buffer, int flows, FeedbackLoop loop) {
    double low = Math.min(THRESHOLD * buffer, PACKETS_A_FLOW * flows);
    LawValues values =
        stated.orElse(
            "min_th", stated.has("max_th") ? Math.min(low, stated.number("max_th") / 3) : low);
    double minTh = values.number("min_th");
    values = values.orElse("max_th", minTh < buffer ? buffer : 3 * minTh);
    double peak = loop.gain() * (values.number("max_th") - minTh) / spacing(values);
    return values
        .orElse("max_p", Math.min(Math.max(peak, LEAST_PEAK), 1))
        .orElse("w_q", Math.min(4 / (loop.roundTrip() * capacity), 1));
  }

  /** The probability at this averaged queue, before any spacing. */
  public double probability(double average) {
    if (average <= maxTh) {
      return average <= minTh ? 0 : maxP * (average - minTh) / (maxTh - minTh);
    }
    return gentle ? Math.min(maxP + (1 - maxP) * (average - maxTh) / maxTh, 1) : 1;
  }

  private double spaced(double average) {
    double probability = probability(average);
    return probability == 1 ? 1 : Math.min(spacing * probability, 1);
  }

  @Override
  public double marks(QueueState now) {
    return spaced(now.memory());
  }

  @Override
  public double drift(QueueState now) {
    return (now.queue() - now.memory()) / averaging;
  }

  @Override
  public List<RestState> rests(double buffer) {
    double certain = gentle ? 2 * maxTh : maxTh;
    List<RestState> corners = new ArrayList<>();
    for (double queue :
        new double[] {
          minTh, maxTh, Math.max(Math.nextDown(certain), maxTh), Math.nextUp(certain)
        }) {
      if (queue < buffer) {
        corners.add(new RestState(queue, spaced(queue), 0));
      }
    }
    corners.add(new RestState(buffer, spaced(buffer), 0));
    return corners;
  }
}
