package org.numsim.simulation;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Average;
import org.numsim.method.Dynamics;
import org.numsim.method.Dynamics.Term;

/**
 * An average of a run's rates, in the memory of one round. The sliding average must forget x(t/2)
 * as it goes, so it gets those terms again from a second copy of the run, stepped at half speed.
 */
final class Averager {
  private final boolean weighted;
  private final @Nullable Dynamics laggard;
  private final double[] sum;
  private double totalWeight;
  private long terms;
  private double[] mean;

  /**
   * Starts at x(0).
   *
   * @param copy starts the same run again
   */
  Averager(Average kind, double[] first, Supplier<Dynamics> copy) {
    this.weighted = kind == Average.WEIGHTED;
    this.laggard = kind == Average.SLIDING ? copy.get() : null;
    this.sum = new double[first.length];
    this.mean = first;
  }

  /** Takes in the term of the round that is ending. */
  void add(Term term) {
    accumulate(term.rates(), weighted ? term.weight() : 1);
    terms++;
    if (laggard != null && terms > 1) {
      if (terms % 2 == 1) {
        return;
      }
      accumulate(laggard.term(laggard.state()).rates(), -1);
      laggard.step();
    }
    mean = new double[sum.length];
    for (int flow = 0; flow < sum.length; flow++) {
      mean[flow] = Math.max(sum[flow] / totalWeight, 0);
    }
  }

  private void accumulate(double[] rates, double weight) {
    for (int flow = 0; flow < sum.length; flow++) {
      sum[flow] += weight * rates[flow];
    }
    totalWeight += weight;
  }

  double[] mean() {
    return mean;
  }
}
