package org.numsim.method.timed;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Continuous;
import org.numsim.method.Quantity;
import org.numsim.method.Settings;
import org.numsim.method.Setup;
import org.numsim.method.State;
import org.numsim.method.TcpMethod;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.Timeline;
import org.numsim.optimum.Optimum;
import org.numsim.tcp.Diagnosis;
import org.numsim.tcp.Fluid;
import org.numsim.tcp.Pace;
import org.numsim.tcp.Reading;
import org.numsim.tcp.TcpModel;

/** A fluid model as the run loop sees it. */
@API(status = API.Status.INTERNAL)
public final class FluidRun implements Continuous {
  /** A new prediction costs a solve, so it is made once in a round for each so many flows. */
  private static final int FLOWS_A_ROUND = 20;

  private final TcpModel model;
  private final Pace pace;
  private final Fluid fluid;
  private final double duration;
  private double[] hidden;
  private Optional<Network> implied;
  private long roundsSincePrediction;

  public FluidRun(Setup setup, BiFunction<TcpModel, Pace, Fluid> starting) {
    Settings settings = setup.settings();
    model = new TcpModel(setup.scenario(), setup.network(), settings.overrides());
    pace = Pace.of(model, settings.find(TcpMethod.INTEGRATION_STEP).orElse(null));
    fluid = starting.apply(model, pace);
    double lastChange = Math.max(new Timeline(setup.scenario()).lastChange(), fluid.time());
    duration = settings.find(TcpMethod.DURATION).orElse(lastChange + pace.patience());
    hidden = fluid.hiddenDelays();
    implied = model.implied(hidden);
  }

  @Override
  public Continuous continued(Setup setup, int[] flowNumbers) {
    return new FluidRun(
        setup, (changed, newPace) -> fluid.continued(changed, newPace, flowNumbers));
  }

  @Override
  public void step(double limit) {
    fluid.advance(limit);
    // A source that has seen a shorter round trip now has another utility.
    if (++roundsSincePrediction >= Math.min(hidden.length / FLOWS_A_ROUND, 100)
        && !Arrays.equals(hidden, fluid.hiddenDelays())) {
      hidden = fluid.hiddenDelays();
      implied = model.implied(hidden);
      roundsSincePrediction = 0;
    }
  }

  @Override
  public double time() {
    return fluid.time();
  }

  @Override
  public TcpModel model() {
    return model;
  }

  @Override
  public Pace pace() {
    return pace;
  }

  @Override
  public double endTime() {
    return duration;
  }

  @Override
  public List<String> assumptions() {
    return model.runAssumptions();
  }

  @Override
  public String gentler() {
    return "A smaller --" + TcpMethod.INTEGRATION_STEP.name();
  }

  @Override
  public Optional<Network> implied() {
    return implied;
  }

  @Override
  public State state() {
    return state(fluid.reading());
  }

  @Override
  public State mean() {
    return state(fluid.mean());
  }

  private static State state(Reading reading) {
    return new State(
        reading.rates(),
        reading.prices(),
        Map.of(
            Quantity.WINDOW, reading.windows(),
            Quantity.RTT, reading.roundTrips(),
            Quantity.QUEUE, reading.queues()));
  }

  @Override
  public Map<String, Double> parameters() {
    return Map.of(
        TcpMethod.INTEGRATION_STEP.name(), pace.step(), TcpMethod.DURATION.name(), duration);
  }

  @Override
  public String advice(boolean cycling, @Nullable Optimum optimum) {
    Optional<String> cause =
        optimum == null
            ? model.conflict().map(conflict -> "There is no prediction: " + conflict + ".")
            : Diagnosis.overflow(model, optimum.prices());
    if (!cycling) {
      return cause.orElseGet(() -> Diagnosis.slowness(model));
    }
    return "The figures shown are time averages over the last %s s. %s"
        .formatted(
            Figures.rounded(fluid.meanSpan(), 3),
            cause.orElseGet(() -> Diagnosis.cycle(model, fluid.mean())));
  }
}
