package org.numsim.tcp.queue;

import java.util.List;
import org.apiguardian.api.API;
import org.numsim.network.LawValues;

/**
 * PIE (RFC 8033). Its memory is the drop probability p. With τ the queueing delay, it adds k(p) ·
 * (α(τ − target) + β · (the change of τ)) in each interval. It rests with τ at the target.
 *
 * @param target in seconds
 * @param capacity in packets a second
 */
@API(status = API.Status.INTERNAL)
public record Pie(double target, double alpha, double beta, double interval, double capacity)
    implements QueueLaw {
  /** The law with these parameters, on a link of so many packets a second. */
  public static Pie of(LawValues values, double capacity) {
    return new Pie(
        values.number("target"),
        values.number("alpha"),
        values.number("beta"),
        values.number("interval"),
        capacity);
  }

  /** The change of p in one interval, in which the delay grew by {@code growth} seconds. */
  public double change(double probability, double delay, double growth) {
    return scale(probability) * (alpha * (delay - target) + beta * growth);
  }

  /** The RFC's k(p): 1 from p = 0.1, ½ below, and a quarter of that for each further decade. */
  private static double scale(double probability) {
    double scale = probability < 0.1 ? 0.5 : 1;
    for (double limit : new double[] {1e-2, 1e-3, 1e-4, 1e-5, 1e-6}) {
      scale /= probability < limit ? 4 : 1;
    }
    return scale;
  }

  @Override
  public double marks(QueueState now) {
    return Math.min(now.memory(), 1);
  }

  @Override
  public double drift(QueueState now) {
    double growth = interval * now.filling() / capacity;
    double drift = change(now.memory(), now.queue() / capacity, growth) / interval;
    return now.memory() < 1 ? drift : Math.min(drift, 0);
  }

  @Override
  public List<RestState> rests(double buffer) {
    return RestState.atTarget(target * capacity, buffer);
  }
}
