package org.numsim.method.timed;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Continuous;
import org.numsim.method.Quantity;
import org.numsim.method.Setup;
import org.numsim.method.State;
import org.numsim.method.TcpMethod;
import org.numsim.network.CapacityDraws;
import org.numsim.network.Figures;
import org.numsim.optimum.Optimum;
import org.numsim.tcp.Diagnosis;
import org.numsim.tcp.Fluid;
import org.numsim.tcp.Pace;
import org.numsim.tcp.Reading;
import org.numsim.tcp.Seconds;
import org.numsim.tcp.TcpModel;

/** A fluid model as the run loop sees it. */
@API(status = API.Status.INTERNAL)
public final class FluidRun extends TcpRun {
  /** Rates that are this near their time averages are at rest. */
  private static final double STILL = 1e-5;

  /** Those averages must cover this part of the default length of a run. */
  private static final double STILL_PART = 0.05;

  private final Pace pace;
  private final Fluid fluid;
  private final double duration;
  private final CapacityDraws draws;

  public FluidRun(Setup setup, BiFunction<TcpModel, Pace, Fluid> starting) {
    super(setup);
    draws = setup.draws();
    pace = Pace.of(model(), setup.settings().find(TcpMethod.INTEGRATION_STEP).orElse(null));
    fluid = starting.apply(model(), pace);
    duration = endTime(setup, fluid.time(), pace.patience());
    predict(fluid.hiddenDelays());
  }

  @Override
  public Continuous continued(Setup setup, int[] flowNumbers) {
    requireSameModel(setup);
    return new FluidRun(
        setup, (changed, newPace) -> fluid.continued(changed, newPace, flowNumbers));
  }

  @Override
  public void step(double limit) {
    fluid.advance(limit, draws);
    reviewPrediction(fluid.hiddenDelays());
  }

  @Override
  public boolean fluctuates() {
    return draws.any();
  }

  @Override
  public double time() {
    return fluid.time();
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
    return model().runAssumptions();
  }

  @Override
  public String gentler() {
    return "A smaller --" + TcpMethod.INTEGRATION_STEP.name();
  }

  @Override
  public State state() {
    return byFlow(state(fluid.subflowReading()));
  }

  @Override
  public State mean() {
    return byFlow(state(fluid.subflowMean()));
  }

  /** A multipath run often has no prediction, so no certificate can end it. */
  @Override
  public boolean exhausted() {
    return model().network().multipath() && implied().isEmpty() && atRest();
  }

  private boolean atRest() {
    if (fluid.meanSpan() < STILL_PART * pace.patience()) {
      return false;
    }
    double[] now = fluid.subflowReading().rates();
    double[] mean = fluid.subflowMean().rates();
    return IntStream.range(0, now.length)
        .allMatch(k -> Math.abs(now[k] - mean[k]) <= STILL * mean[k]);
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
    TcpModel model = model();
    Optional<String> cause =
        optimum == null
            ? model.conflict().map(conflict -> "There is no prediction: " + conflict + ".")
            : Diagnosis.overflow(model, optimum.prices());
    if (draws.any()) {
      String span = Seconds.text(fluid.meanSpan());
      return "The figures shown are time averages over the last %s. %s%s"
          .formatted(
              span,
              optimum == null ? cause.orElse("") : distance(optimum),
              cycling ? "" : TOO_SHORT);
    }
    if (!cycling) {
      if (optimum != null) {
        return cause.orElseGet(() -> Diagnosis.slowness(model));
      }
      String state =
          atRest()
              ? "The rates have come to rest, but there is no optimum to compare them with, so the run cannot be called converged. "
              : "The rates are not steady yet, so try a longer --duration. ";
      return state + cause.orElse("");
    }
    return "The figures shown are time averages over the last %s s. %s"
        .formatted(
            Figures.rounded(fluid.meanSpan(), 3),
            cause.orElseGet(() -> Diagnosis.cycle(model, fluid.mean())));
  }
}
