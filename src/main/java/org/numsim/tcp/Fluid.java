package org.numsim.tcp;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.ode.nonstiff.MidpointIntegrator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.dual.TimeAverage;
import org.numsim.network.CapacityDraws;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;
import org.numsim.tcp.fluid.DelayBuffer;
import org.numsim.tcp.fluid.DelayBuffer.PastSignals;
import org.numsim.tcp.fluid.FluidEquations;
import org.numsim.tcp.fluid.FluidEquations.Traffic;
import org.numsim.tcp.queue.QueueLaw;
import org.numsim.tcp.setup.Subflows;

/**
 * A running fluid model of TCP. It solves the delay equations by the method of steps: each source
 * reads its price of one round trip ago from the history, and the midpoint rule takes one fixed
 * step. A step costs O(hops + links).
 */
public final class Fluid {
  private final TcpModel model;
  private final Pace pace;
  private final int[][] paths;
  private final double[] heard;
  private final double[] earlierRates;
  private final FluidEquations equations;
  private final MidpointIntegrator integrator;
  private final DelayBuffer history;
  private final TimeAverage average;

  /** For Vegas and FAST, the least queueing delay seen. They mistake it for propagation delay. */
  private final double[] hidden;

  private double[] state;
  private Traffic traffic;
  private double time;

  /**
   * Starts at time 0, with empty queues.
   *
   * @throws RefusedException if only the packet model can run these protocols and queues
   */
  public Fluid(TcpModel model, Pace pace) {
    this(model, pace, null, new int[0]);
  }

  private Fluid(TcpModel model, Pace pace, @Nullable Fluid earlier, int[] flowNumbers) {
    Optional<String> obstacle = model.fluidObstacle();
    if (obstacle.isPresent()) {
      throw new RefusedException(obstacle.get());
    }
    Network network = model.network();
    int subflows = model.subflows().size();
    int[] numbers =
        earlier == null
            ? flowNumbers
            : earlier.model.subflows().numbersIn(model.subflows(), flowNumbers);
    this.model = model;
    this.pace = pace;
    this.paths = new int[subflows][];
    Arrays.setAll(paths, model.subflows().routes()::path);
    this.heard = new double[subflows];
    this.earlierRates = new double[subflows];
    this.hidden = new double[subflows];
    this.equations = new FluidEquations(model, heard, earlierRates, pace.step());
    this.integrator = new MidpointIntegrator(pace.step());
    this.state = new double[equations.getDimension()];
    this.history =
        earlier == null
            ? new DelayBuffer(network.linkCount(), subflows)
            : earlier.history.copy(subflows, numbers);
    if (earlier != null) {
      time = earlier.time;
      inheritQueues(earlier);
    }
    startWindows();
    if (earlier != null) {
      inheritWindows(earlier, numbers);
    }
    this.traffic = equations.settle(state);
    this.average = new TimeAverage(state, traffic.rates(), traffic.roundTrips(), traffic.marks());
    recordPrices();
  }

  /**
   * Goes on in a changed model with the same windows, queues and history. This one is left alone.
   *
   * @param flowNumbers for each of this one's flows, its number in the new model or −1
   */
  public Fluid continued(TcpModel changed, Pace newPace, int[] flowNumbers) {
    return new Fluid(changed, newPace, this, flowNumbers);
  }

  private void inheritQueues(Fluid earlier) {
    for (int link = 0; link < model.queues().length; link++) {
      state[equations.queueAt(link)] = earlier.state[earlier.equations.queueAt(link)];
      QueueLaw law = model.queues()[link].law();
      if (law.getClass() == earlier.model.queues()[link].law().getClass()) {
        state[equations.memoryAt(link)] = earlier.state[earlier.equations.memoryAt(link)];
        state[equations.timerAt(link)] = earlier.state[earlier.equations.timerAt(link)];
      }
    }
  }

  /** A new subflow first measures its round trip with the queues as they are now. */
  private void startWindows() {
    double[] windows = InitialWindows.of(model).windows();
    double[] waits = model.subflows().routes().sumOverPaths(equations.settle(state).delays());
    for (int subflow : model.subflows().active().toArray()) {
      state[subflow] = windows[subflow];
      hidden[subflow] = model.sources()[subflow].estimates() ? waits[subflow] : 0;
    }
  }

  /** A rerouted subflow keeps its window, but measures its base round trip again. */
  private void inheritWindows(Fluid earlier, int[] numbers) {
    for (int old : earlier.model.subflows().active().toArray()) {
      int subflow = numbers[old];
      if (subflow >= 0 && model.subflows().active(subflow)) {
        state[subflow] = earlier.state[old];
        if (model.sources()[subflow].protocol() == earlier.model.sources()[old].protocol()) {
          state[equations.sourceMemoryAt(subflow)] =
              earlier.state[earlier.equations.sourceMemoryAt(old)];
        }
        if (Arrays.equals(paths[subflow], earlier.paths[old])) {
          hidden[subflow] = Math.min(hidden[subflow], earlier.hidden[old]);
        }
      }
    }
  }

  /** Integrates up to the next sample time, or up to {@code limit} if that comes first. */
  public void advance(double limit) {
    advance(limit, new CapacityDraws(model.network(), 1));
  }

  /** As {@link #advance(double)}, which draws random capacities from seed 1, with these draws. */
  @API(status = API.Status.INTERNAL)
  public void advance(double limit, CapacityDraws draws) {
    double start = time;
    double end = pace.roundEnd(start, limit);
    long steps = Math.max(1, (long) Math.ceil((end - start) / pace.step() - 1e-6));
    for (long step = 1; step <= steps; step++) {
      double until = step == steps ? end : start + (end - start) * step / steps;
      if (draws.any()) {
        equations.setCapacities(draws.at((time + until) / 2));
      }
      readDelayedPrices((time + until) / 2);
      state = integrator.singleStep(equations, time, state, until);
      traffic = equations.settle(state);
      average.add(until - time, state, traffic.rates(), traffic.roundTrips(), traffic.marks());
      time = until;
      recordPrices();
    }
  }

  private void readDelayedPrices(double now) {
    for (int subflow = 0; subflow < heard.length; subflow++) {
      boolean delay = model.sources()[subflow].law().delayBased();
      double then = now - traffic.roundTrips()[subflow];
      heard[subflow] = history.heard(subflow, paths[subflow], then, delay);
      earlierRates[subflow] = history.rate(subflow, then);
      if (delay) {
        hidden[subflow] = Math.min(hidden[subflow], heard[subflow]);
        heard[subflow] -= hidden[subflow];
      }
    }
  }

  private void recordPrices() {
    double longest = 0;
    for (double roundTrip : traffic.roundTrips()) {
      longest = roundTrip > longest ? roundTrip : longest;
    }
    // Round trips can grow faster than time passes, so keep more than the present ones need.
    history.add(
        new PastSignals(time, traffic.delays(), traffic.marks(), traffic.rates()),
        time - 2 * longest);
  }

  /** The seconds since the start. */
  public double time() {
    return time;
  }

  /** The present rates, windows, prices and queues. */
  public Reading reading() {
    return byFlow(subflowReading());
  }

  /** As {@link #reading()}, with a rate, a window and a round trip for each subflow. */
  @API(status = API.Status.INTERNAL)
  public Reading subflowReading() {
    return reading(
        state,
        traffic.rates(),
        traffic.roundTrips(),
        traffic.marks(),
        link -> traffic.delays()[link]);
  }

  /** How many of the last seconds {@link #mean()} covers: half or more of those since a change. */
  public double meanSpan() {
    return average.span();
  }

  /** The time averages. */
  public Reading mean() {
    return byFlow(subflowMean());
  }

  /** As {@link #mean()}, for each subflow. */
  @API(status = API.Status.INTERNAL)
  public Reading subflowMean() {
    if (meanSpan() == 0) {
      return subflowReading();
    }
    double[] values = average.mean(0);
    // By Little's law, the mean wait at a busy link is its mean queue over its mean capacity.
    return reading(
        values,
        average.mean(1),
        average.mean(2),
        average.mean(3),
        link -> model.queues()[link].delay(values[equations.queueAt(link)]));
  }

  private Reading byFlow(Reading each) {
    Subflows subflows = model.subflows();
    return new Reading(
        subflows.totals(each.rates()),
        subflows.totals(each.windows()),
        subflows.means(each.roundTrips(), each.rates()),
        each.prices(),
        each.queues());
  }

  private Reading reading(
      double[] values,
      double[] rates,
      double[] roundTrips,
      double[] marks,
      IntToDoubleFunction delay) {
    double[] queued = Arrays.copyOfRange(values, rates.length, rates.length + marks.length);
    double[] prices = new double[marks.length];
    Arrays.setAll(prices, l -> model.pricedByDelay(l) ? delay.applyAsDouble(l) : marks[l]);
    double[] running = new double[rates.length];
    Arrays.setAll(running, flow -> paths[flow].length > 0 ? roundTrips[flow] : Double.NaN);
    double[] scaled = new double[rates.length];
    Arrays.setAll(scaled, flow -> rates[flow] / model.unit());
    return new Reading(scaled, Arrays.copyOf(values, rates.length), running, prices, queued);
  }

  /**
   * For each flow, the queueing delay that it has so far mistaken for propagation delay, in
   * seconds.
   */
  public double[] hiddenDelays() {
    return model.subflows().totals(hidden.clone());
  }
}
