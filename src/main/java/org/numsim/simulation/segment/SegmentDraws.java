package org.numsim.simulation.segment;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numsim.dual.TimeAverage;
import org.numsim.method.Average;
import org.numsim.method.Dynamics;
import org.numsim.method.Quantity;
import org.numsim.method.Setup;
import org.numsim.method.State;
import org.numsim.network.CapacityDraws;

/** The draws of random capacities that a method in rounds sees during one segment. */
final class SegmentDraws {
  private final Setup setup;
  private final CapacityDraws draws;
  private final boolean seen;
  private final boolean averaged;

  /** Prices follow the draws too, so an average of the rates is judged with one of the prices. */
  private @Nullable TimeAverage prices;

  SegmentDraws(Setup setup) {
    this.setup = setup;
    draws = setup.draws();
    averaged = setup.settings().average() != Average.NONE;
    seen = draws.any() && setup.settings().method().seesDraws();
  }

  /** Whether some capacity is random, and the method sees it. */
  boolean any() {
    return seen;
  }

  /** See {@link CapacityDraws#representativeTime()}; 0 if the method sees no draws. */
  double representativeTime() {
    return seen ? draws.representativeTime() : 0;
  }

  double[] at(long round) {
    return draws.at((double) round);
  }

  /** Takes a method from this round to the next. */
  void step(Dynamics dynamics, long round) {
    if (seen) {
      dynamics.setCapacities(at(round));
    }
    dynamics.step();
  }

  /** Starts the same run again from the segment's first round, and with the same draws. */
  Dynamics copy(long firstRound) {
    Dynamics copy = setup.settings().method().start(setup);
    SegmentDraws again = new SegmentDraws(setup);
    return new Dynamics() {
      private long round = firstRound;

      @Override
      public void step() {
        again.step(copy, round++);
      }

      @Override
      public State state() {
        return copy.state();
      }

      @Override
      public Term term(State state) {
        return copy.term(state);
      }
    };
  }

  /** The state to report, with the drawn capacities. Call it once for each round, in order. */
  State reported(State state, long round) {
    if (!seen) {
      return state;
    }
    double[] shown = averaged ? meanPrices(state.prices()) : state.prices();
    return withDraws(
        new State(state.rates(), shown, state.extras(), state.split()), draws, (double) round);
  }

  /** The state with the capacities of this time, if some are random. */
  static State withDraws(State state, CapacityDraws draws, double time) {
    if (!draws.any()) {
      return state;
    }
    Map<Quantity, double[]> extras = new EnumMap<>(Quantity.class);
    extras.putAll(state.extras());
    extras.put(Quantity.DRAWN_CAPACITY, draws.at(time));
    return new State(state.rates(), state.prices(), extras, state.split());
  }

  /** How many rounds the reported prices are the mean of; 0 if they are the latest ones. */
  double averagedRounds() {
    return prices == null ? 0 : prices.span();
  }

  private double[] meanPrices(double[] present) {
    if (prices == null) {
      prices = new TimeAverage(present);
      return present;
    }
    prices.add(1, present);
    return prices.mean(0);
  }
}
