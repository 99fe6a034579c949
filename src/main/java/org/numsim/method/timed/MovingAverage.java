package org.numsim.method.timed;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.numsim.method.Quantity;
import org.numsim.method.State;
import org.numsim.tcp.setup.Subflows;

/**
 * An exponential moving average of the rates, prices and loads that packets make. Over one round
 * trip they are too noisy to draw. Windows, round trips and queues are left as they are.
 *
 * @param ages for each subflow, the seconds since it joined, so that its first average is not
 *     biased
 */
record MovingAverage(State state, double[] ages, double age) {
  private static final Set<Quantity> AVERAGED =
      EnumSet.of(
          Quantity.GOODPUT, Quantity.LOAD, Quantity.DROP_PROBABILITY, Quantity.MARK_PROBABILITY);

  /** Starts with no history. */
  MovingAverage(State first) {
    this(first, new double[first.rates().length], 0);
  }

  /** The average after a round of so many seconds, with this time constant. */
  MovingAverage add(State round, double seconds, double timeConstant, Subflows subflows) {
    double[] older = new double[ages.length];
    Arrays.setAll(older, subflow -> subflows.active(subflow) ? ages[subflow] + seconds : 0);
    double[] bySubflow = Arrays.stream(older).map(a -> weight(seconds, a, timeConstant)).toArray();
    double[] byLink = new double[round.prices().length];
    Arrays.fill(byLink, weight(seconds, age + seconds, timeConstant));
    Map<Quantity, double[]> extras = new EnumMap<>(round.extras());
    extras.replaceAll(
        (quantity, values) ->
            AVERAGED.contains(quantity)
                ? mixed(
                    state.extras().getOrDefault(quantity, values),
                    values,
                    quantity.ofFlows() ? bySubflow : byLink)
                : values);
    State averaged =
        new State(
            mixed(state.rates(), round.rates(), bySubflow),
            mixed(state.prices(), round.prices(), byLink),
            extras);
    return new MovingAverage(averaged, older, age + seconds);
  }

  /** A young average is the plain mean of the later half of its time. */
  private static double weight(double seconds, double age, double timeConstant) {
    return age > 0 ? Math.min(seconds / Math.min(age / 2, timeConstant), 1) : 1;
  }

  private static double[] mixed(double[] old, double[] latest, double[] weights) {
    double[] mixed = new double[latest.length];
    Arrays.setAll(mixed, k -> old[k] + weights[k] * (latest[k] - old[k]));
    return mixed;
  }

  /** This average for a changed network. A subflow that is new or has no path starts from 0. */
  MovingAverage renumbered(int[] numbers, Subflows after) {
    Map<Quantity, double[]> extras = new EnumMap<>(state.extras());
    extras.replaceAll(
        (quantity, values) -> quantity.ofFlows() ? renumbered(values, numbers, after) : values);
    State moved = new State(renumbered(state.rates(), numbers, after), state.prices(), extras);
    return new MovingAverage(moved, renumbered(ages, numbers, after), age);
  }

  static double[] renumbered(double[] values, int[] numbers, Subflows after) {
    double[] moved = new double[after.size()];
    for (int old = 0; old < numbers.length; old++) {
      if (numbers[old] >= 0 && after.active(numbers[old])) {
        moved[numbers[old]] = values[old];
      }
    }
    return moved;
  }
}
