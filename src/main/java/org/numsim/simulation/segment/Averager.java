package org.numsim.simulation.segment;

import java.util.Arrays;
import java.util.function.Supplier;
import org.numsim.dual.PrimalAverage;
import org.numsim.method.Average;
import org.numsim.method.Dynamics;
import org.numsim.method.Dynamics.Term;

/**
 * An average of a run's rates, in the memory of one round. The sliding average must forget x(t/2)
 * as it goes, so it gets those terms again from a second copy of the run, stepped at half speed.
 */
final class Averager {
  private final boolean weighted;
  private final PrimalAverage average;

  /**
   * Starts at x(0).
   *
   * @param copy starts the same run again
   */
  Averager(Average kind, double[] first, Supplier<Dynamics> copy) {
    this.weighted = kind == Average.WEIGHTED;
    this.average =
        kind == Average.SLIDING
            ? PrimalAverage.sliding(first, replay(copy.get()))
            : PrimalAverage.running(first);
  }

  private static Supplier<double[]> replay(Dynamics copy) {
    return () -> {
      double[] rates = copy.term(copy.state()).rates();
      copy.step();
      return rates;
    };
  }

  /** Takes in the term of the round that is ending. */
  void add(Term term) {
    average.add(term.rates(), weighted ? term.weight() : 1);
  }

  /** Taking terms out can leave a rate of 0 a rounding error below it. */
  double[] mean() {
    return Arrays.stream(average.mean()).map(rate -> Math.max(rate, 0)).toArray();
  }
}
