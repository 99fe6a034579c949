package org.numsim.dual;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An average of a run's primal iterates, in the memory of one of them. */
public final class PrimalAverage {
  private final @Nullable Supplier<double[]> replay;
  private double[] sum;
  private double totalWeight;
  private long terms;
  private double[] mean;

  private PrimalAverage(double[] first, @Nullable Supplier<double[]> replay) {
    this.replay = replay;
    this.sum = new double[first.length];
    this.mean = first;
  }

  /** The mean of x(0) to x(t − 1), with the weights that they are added with. */
  public static PrimalAverage running(double[] first) {
    return new PrimalAverage(first, null);
  }

  /**
   * Yu and Neely's sliding, or shifted, average: the mean of x(t/2) to x(t − 1), which moves only
   * when t is even. It takes no weights.
   *
   * @param replay gives x(0), x(1) and so on again, so that they can be taken out without having
   *     been kept; use {@link Iteration#iterates()} of a second copy of the run
   */
  public static PrimalAverage sliding(double[] first, Supplier<double[]> replay) {
    return new PrimalAverage(first, replay);
  }

  /**
   * Takes in the next iterate, starting with x(0). It may be longer than the earlier ones, which
   * then count as 0 in its new entries.
   */
  public void add(double[] x, double weight) {
    accumulate(x, replay == null ? weight : 1);
    terms++;
    if (replay != null && terms > 1) {
      if (terms % 2 == 1) {
        return;
      }
      accumulate(replay.get(), -1);
    }
    mean = new double[sum.length];
    for (int i = 0; i < sum.length; i++) {
      mean[i] = sum[i] / totalWeight;
    }
  }

  private void accumulate(double[] x, double weight) {
    if (x.length > sum.length) {
      sum = Arrays.copyOf(sum, x.length);
    }
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * x[i];
    }
    totalWeight += weight;
  }

  /**
   * The average so far, or the first iterate before any is added. Later terms do not change this
   * array.
   */
  public double[] mean() {
    return mean;
  }
}
