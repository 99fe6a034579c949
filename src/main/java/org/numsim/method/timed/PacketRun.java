package org.numsim.method.timed;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Continuous;
import org.numsim.method.Quantity;
import org.numsim.method.Setup;
import org.numsim.method.State;
import org.numsim.method.TcpMethod;
import org.numsim.network.Queueing.Discipline;
import org.numsim.network.RefusedException;
import org.numsim.network.Transport;
import org.numsim.optimum.Optimum;
import org.numsim.tcp.Pace;
import org.numsim.tcp.Seconds;
import org.numsim.tcp.packet.PacketSimulator;
import org.numsim.tcp.setup.RoundNumbers;
import org.numsim.tcp.setup.Subflows;

/** The packet simulator as the run loop sees it. A round is about one round trip. */
@API(status = API.Status.INTERNAL)
public final class PacketRun extends TcpRun {
  /** The time constant of the moving average, in units of {@link Pace#hold()}: 20 round trips. */
  private static final double AVERAGED_HOLDS = 4;

  /**
   * However large the network, a run of the default length lasts about this many: 50 round trips.
   */
  private static final double FEWEST_HOLDS = 10;

  /** A mean rate that is further than this from its prediction needs an explanation. */
  private static final double FAR = 0.15;

  private final PacketSimulator simulator;
  private final Pace pace;
  private final PacketCost cost;
  private final double began;
  private final double end;
  private final boolean stepGiven;
  private MovingAverage average;
  private double time;

  /** Null until the simulator has taken this run's model. */
  private @Nullable PacketMeans means;

  /**
   * How the flows are renumbered by that. The simulator changes in place, so it waits until this
   * run is first stepped: if the run loop refuses the change, the earlier run must still be whole.
   */
  private final int[] flowNumbers;

  /** Starts at time 0, with empty queues. */
  public PacketRun(Setup setup) {
    this(setup, null, new int[0]);
  }

  private PacketRun(Setup setup, @Nullable PacketRun earlier, int[] flowNumbers) {
    super(setup);
    if (model().runs(Transport.Protocol.KELLY)) {
      throw new RefusedException(
          "kelly is an equation for a rate, and has no packet model. Leave out --packets, or choose another --protocol.");
    }
    this.flowNumbers = flowNumbers;
    Subflows subflows = model().subflows();
    stepGiven = setup.settings().find(TcpMethod.INTEGRATION_STEP).isPresent();
    pace = Pace.of(model(), null);
    cost = PacketCost.of(model());
    began = earlier == null ? 0 : earlier.time;
    time = began;
    double affordable = Math.max(cost.affordable(), FEWEST_HOLDS * pace.hold());
    end = endTime(setup, began, RoundNumbers.down(Math.min(pace.patience(), affordable)));
    if (earlier == null) {
      simulator = new PacketSimulator(model(), setup.settings().signalling().seed());
      PacketMeans none = new PacketMeans(model(), 0, simulator.counters());
      means = none;
      average = new MovingAverage(withPresent(none.lastHalf(), simulator));
      predict(subflows.totals(simulator.hiddenDelays()));
    } else {
      earlier.started();
      simulator = earlier.simulator;
      int[] numbers = earlier.model().subflows().numbersIn(subflows, flowNumbers);
      average = earlier.average.renumbered(numbers, subflows);
      predict(
          subflows.totals(MovingAverage.renumbered(simulator.hiddenDelays(), numbers, subflows)));
    }
  }

  private PacketMeans started() {
    if (means == null) {
      simulator.change(model(), flowNumbers);
      means = new PacketMeans(model(), began, simulator.counters());
    }
    return means;
  }

  @Override
  public Continuous continued(Setup setup, int[] changedNumbers) {
    requireSameModel(setup);
    return new PacketRun(setup, this, changedNumbers);
  }

  @Override
  public void step(double limit) {
    PacketMeans meter = started();
    double middle = (began + end) / 2;
    double until = pace.roundEnd(time, time < middle ? Math.min(limit, middle) : limit);
    simulator.advance(until);
    State round = meter.add(until, simulator.counters(), until == middle);
    Subflows subflows = model().subflows();
    average =
        average.add(
            withPresent(round, simulator), until - time, AVERAGED_HOLDS * pace.hold(), subflows);
    time = until;
    reviewPrediction(subflows.totals(simulator.hiddenDelays()));
  }

  /** The charts show real windows and queues, not their means. */
  private static State withPresent(State means, PacketSimulator simulator) {
    Map<Quantity, double[]> extras = new EnumMap<>(means.extras());
    extras.put(Quantity.WINDOW, simulator.windows());
    extras.put(Quantity.QUEUE, simulator.queues());
    return new State(means.rates(), means.prices(), extras);
  }

  @Override
  public State state() {
    return byFlow(average.state());
  }

  @Override
  public State mean() {
    return means == null || means.span() == 0 ? state() : byFlow(means.lastHalf());
  }

  @Override
  public boolean fluctuates() {
    return true;
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public Pace pace() {
    return pace;
  }

  @Override
  public double endTime() {
    return end;
  }

  @Override
  public Map<String, Double> parameters() {
    return Map.of(TcpMethod.DURATION.name(), end);
  }

  @Override
  public List<String> assumptions() {
    List<String> all = new ArrayList<>(model().assumptions());
    if (stepGiven) {
      all.add("--integration-step has no effect with --packets");
    }
    return all;
  }

  @Override
  public Optional<String> costWarning() {
    return cost.warning(end - began);
  }

  @Override
  public String advice(boolean cycling, @Nullable Optimum optimum) {
    String figures =
        "The rates of packets keep changing, so the figures shown are time averages over the last %s. "
            .formatted(Seconds.text(means == null ? 0 : means.span()));
    String more = cycling ? "" : TOO_SHORT;
    if (optimum == null) {
      return figures + "There is no prediction: " + model().conflict().orElseThrow() + "." + more;
    }
    double[] errors = errors(optimum);
    boolean dropTail =
        IntStream.range(0, optimum.prices().length)
            .anyMatch(
                link ->
                    optimum.prices()[link] > 0
                        && !model().pricedByDelay(link)
                        && model().discipline(link) == Discipline.DROPTAIL);
    return figures
        + distance(optimum)
        + (dropTail && errors.length > 1 && StatUtils.max(errors) > FAR
            ? " DropTail loses packets in bursts, and the prediction assumes evenly spread losses. Try --queue rem."
            : "")
        + more;
  }
}
