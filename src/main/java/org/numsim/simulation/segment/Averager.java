package org.numsim.simulation.segment;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numsim.dual.PrimalAverage;
import org.numsim.method.Average;
import org.numsim.method.Dynamics;
import org.numsim.method.Dynamics.Term;
import org.numsim.method.Quantity;
import org.numsim.method.State;
import org.numsim.network.PathRates;
import org.numsim.simulation.convergence.PathIndex;

/**
 * An average of a run's rates, in the memory of one round. The sliding average must forget x(t/2)
 * as it goes, so it gets those terms again from a second copy of the run, stepped at half speed.
 */
final class Averager {
  private final boolean weighted;
  private final PrimalAverage average;

  /** Null where every flow has one path. Otherwise the rates of its paths are averaged. */
  private final @Nullable PathIndex paths;

  /**
   * Starts at x(0).
   *
   * @param copy starts the same run again
   */
  Averager(Average kind, State first, Supplier<Dynamics> copy) {
    this.weighted = kind == Average.WEIGHTED;
    this.paths =
        first.split() == null ? null : new PathIndex(first.prices().length, first.rates().length);
    double[] rates = averaged(first, first.rates());
    this.average =
        kind == Average.SLIDING
            ? PrimalAverage.sliding(rates, replay(copy.get()))
            : PrimalAverage.running(rates);
  }

  private double[] averaged(State state, double[] flowRates) {
    PathRates split = state.split();
    return paths == null || split == null ? flowRates : paths.rates(split);
  }

  private Supplier<double[]> replay(Dynamics copy) {
    return () -> {
      State state = copy.state();
      double[] rates = averaged(state, copy.term(state).rates());
      copy.step();
      return rates;
    };
  }

  /** Takes in the round that is ending. */
  void add(State state, Term term) {
    average.add(averaged(state, term.rates()), weighted ? term.weight() : 1);
  }

  /** A state with the mean rates in place of its own. */
  State mean(State state) {
    if (paths == null) {
      // Taking terms out can leave a rate of 0 a rounding error below it.
      return reporting(
          state, Arrays.stream(average.mean()).map(rate -> Math.max(rate, 0)).toArray(), null);
    }
    PathRates split = paths.split(average.mean());
    return reporting(state, split.totals(), split);
  }

  /** A state that reports other rates, and keeps its own as the iterate. */
  static State reporting(State state, double[] rates, @Nullable PathRates split) {
    Map<Quantity, double[]> extras = new EnumMap<>(Quantity.class);
    extras.putAll(state.extras());
    extras.put(Quantity.ITERATE, state.rates());
    return new State(rates, state.prices(), extras, split);
  }
}
