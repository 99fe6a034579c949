package org.numsim.method.timed;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.numsim.method.Quantity;
import org.numsim.method.State;
import org.numsim.network.Network;

/**
 * An exponential moving average of the rates, prices and loads that packets make. Over one round
 * trip they are too noisy to draw. Windows, round trips and queues are left as they are.
 *
 * @param ages for each flow, the seconds since it joined, so that its first average is not biased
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
  MovingAverage add(State round, double seconds, double timeConstant, Network network) {
    double[] older = new double[ages.length];
    Arrays.setAll(older, flow -> network.active(flow) ? ages[flow] + seconds : 0);
    double[] byFlow = Arrays.stream(older).map(a -> weight(seconds, a, timeConstant)).toArray();
    double[] byLink = new double[round.prices().length];
    Arrays.fill(byLink, weight(seconds, age + seconds, timeConstant));
    Map<Quantity, double[]> extras = new EnumMap<>(round.extras());
    extras.replaceAll(
        (quantity, values) ->
            AVERAGED.contains(quantity)
                ? mixed(
                    state.extras().getOrDefault(quantity, values),
                    values,
                    quantity.ofFlows() ? byFlow : byLink)
                : values);
    State averaged =
        new State(
            mixed(state.rates(), round.rates(), byFlow),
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

  /** This average for a changed network. A flow that is new or has no path starts from 0. */
  MovingAverage renumbered(int[] flowNumbers, Network after) {
    Map<Quantity, double[]> extras = new EnumMap<>(state.extras());
    extras.replaceAll(
        (quantity, values) -> quantity.ofFlows() ? renumbered(values, flowNumbers, after) : values);
    State moved = new State(renumbered(state.rates(), flowNumbers, after), state.prices(), extras);
    return new MovingAverage(moved, renumbered(ages, flowNumbers, after), age);
  }

  static double[] renumbered(double[] values, int[] flowNumbers, Network after) {
    double[] moved = new double[after.flowCount()];
    for (int old = 0; old < flowNumbers.length; old++) {
      if (flowNumbers[old] >= 0 && after.active(flowNumbers[old])) {
        moved[flowNumbers[old]] = values[old];
      }
    }
    return moved;
  }
}
