package org.numsim.simulation.segment;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numsim.agents.Calculation;
import org.numsim.agents.Equation;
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
  private static final Equation RUNNING =
      new Equation(
          "The rate that is shown is an average. It covered n rounds, and now takes in the rate of the round before this one.",
          "x_{mean}",
          "([n] × [x_{old mean}] + [x_{last}]) / ([n] + 1)");
  private static final Equation WEIGHTED =
      new Equation(
          "The rate that is shown is a weighted average. Its weights added up to W, and it now takes in the rate of the round before this one, with the weight a.",
          "x_{mean}",
          "([W] × [x_{old mean}] + [a] × [x_{last}]) / ([W] + [a])");
  private static final Equation SLIDING =
      new Equation(
          "The rate that is shown is an average over the later half of the rounds. It covered n rounds. It now takes in the two rounds before this one, and drops its oldest.",
          "x_{mean}",
          "([n] × [x_{old mean}] + [x_{second last}] + [x_{last}] − [x_{oldest}]) / ([n] + 1)");

  /**
   * One round's term, with the count and the total weight of the terms up to it, and the mean
   * before it.
   */
  private record AddedTerm(
      double[] rates, double weight, long count, double totalWeight, double[] meanBefore) {}

  private final boolean sliding;
  private final boolean weighted;
  private final PrimalAverage average;

  /** Null where every flow has one path. Otherwise the rates of its paths are averaged. */
  private final @Nullable PathIndex paths;

  private AddedTerm last = new AddedTerm(new double[0], 0, 0, 0, new double[0]);
  private double[] secondLast = {};
  private double[] dropped = {};

  /**
   * Starts at x(0).
   *
   * @param copy starts the same run again
   */
  Averager(Average kind, State first, Supplier<Dynamics> copy) {
    this.sliding = kind == Average.SLIDING;
    this.weighted = kind == Average.WEIGHTED;
    this.paths =
        first.split() == null ? null : new PathIndex(first.prices().length, first.rates().length);
    double[] rates = averaged(first, first.rates());
    this.average =
        sliding ? PrimalAverage.sliding(rates, replay(copy.get())) : PrimalAverage.running(rates);
  }

  private double[] averaged(State state, double[] flowRates) {
    PathRates split = state.split();
    return paths == null || split == null ? flowRates : paths.rates(split);
  }

  private Supplier<double[]> replay(Dynamics copy) {
    return () -> {
      State state = copy.state();
      dropped = copy.term(state).rates();
      double[] rates = averaged(state, dropped);
      copy.step();
      return rates;
    };
  }

  /** Takes in the round that is ending, in which {@code mean} was reported. */
  void add(State state, Term term, double[] mean) {
    double weight = weighted ? term.weight() : 1;
    secondLast = last.rates;
    last = new AddedTerm(term.rates(), weight, last.count + 1, last.totalWeight + weight, mean);
    average.add(averaged(state, term.rates()), weight);
  }

  /** For each flow, how the last round led to this mean. */
  IntFunction<Calculation> lastUpdate(double[] mean) {
    AddedTerm term = last;
    double[] earlier = secondLast;
    double[] oldest = dropped;
    return flow ->
        sheet -> {
          if (term.count == 0) {
            return;
          }
          sheet.let("x_{old mean}", term.meanBefore[flow]).let("x_{last}", term.rates[flow]);
          if (term.count <= (sliding ? 2 : 1)) {
            sheet.write(
                new Equation(
                    "The rate that is shown is an average. So far it covers only the round before this one.",
                    RUNNING.symbol(),
                    "[x_{last}]"),
                mean[flow]);
          } else if (!sliding) {
            sheet
                .let("n", term.count - 1.0)
                .let("W", term.totalWeight - term.weight)
                .let("a", term.weight);
            sheet.write(weighted ? WEIGHTED : RUNNING, mean[flow]);
          } else if (term.count % 2 == 1) {
            sheet.state(
                "The rate that is shown is a sliding average, which moves only in every second round.",
                SLIDING.symbol(),
                mean[flow]);
          } else {
            sheet
                .let("n", term.count / 2.0 - 1)
                .let("x_{second last}", earlier[flow])
                .let("x_{oldest}", oldest[flow]);
            sheet.write(SLIDING, mean[flow]);
          }
        };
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
