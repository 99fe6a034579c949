package org.numsim.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Dynamics;
import org.numsim.method.Settings;
import org.numsim.method.Setup;
import org.numsim.method.State;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.network.Timeline;
import org.numsim.optimum.Optimum;

/**
 * The run loop. It steps a method, applies the scenario's events, measures every round against the
 * certificate and keeps the trace. Use it from one thread; what it hands out is immutable.
 */
public final class Simulation {
  /** Small networks get a reference optimum this exact, so that it is no floor under the errors. */
  private static final double EXACT = 1e-11;

  private static final int SMALL = 2000;

  private final Progress progress;
  private final Recorder recorder;
  private final List<Epoch> epochs = new ArrayList<>();
  private Scenario scenario;
  private Settings settings;
  private Timeline timeline;
  private Leg leg;
  private StoppingRule stopping;
  private long earlierEvaluations;
  private long nanoseconds;

  /** Starts a run at round 0; see {@link #Simulation(Scenario, Settings, Progress)}. */
  public Simulation(Scenario scenario, Settings settings) {
    this(scenario, settings, Progress.NONE);
  }

  /**
   * Starts a run at round 0, which includes solving for the optimum that it is measured against.
   *
   * @param settings used as they are; merge the scenario's stored ones in first if they are wanted
   * @throws RefusedException if the method cannot take the problem
   */
  public Simulation(Scenario scenario, Settings settings, Progress progress) {
    long began = System.nanoTime();
    this.progress = progress;
    this.scenario = Posing.pose(scenario, settings);
    this.settings = settings;
    this.timeline = new Timeline(this.scenario);
    this.stopping = StoppingRule.of(settings);
    this.leg = launch(new Setup(this.scenario, timeline.at(0), settings, null), null, progress);
    this.recorder = new Recorder(leg.snapshot());
    recorder.guarantee(leg.guarantees(), 0);
    epochs.add(new Epoch(0, "start", Double.NaN));
    nanoseconds = System.nanoTime() - began;
  }

  private static Leg launch(Setup setup, @Nullable Leg previous, Progress progress) {
    Network network = setup.network();
    if (network.mix().maxMin()) {
      throw new RefusedException(
          "Max-min fairness has no prices for agents to find. Use solve, or a large alpha such as 10.");
    }
    Settings settings = setup.settings();
    Dynamics dynamics = settings.method().start(setup);
    double tolerance = Math.min(settings.tolerance(), network.flowCount() > SMALL ? 1e-6 : EXACT);
    Optimum optimum =
        settings
            .solver(tolerance, progress)
            .solve(network, previous == null ? null : previous.optimum().prices());
    return previous == null
        ? new Leg(setup, dynamics, optimum, 0, 0)
        : new Leg(
            setup, dynamics, optimum, previous.snapshot().round(), previous.snapshot().time());
  }

  /** Takes one round and applies the events that fall due. It may be called after the finish. */
  public void step() {
    if (leg.broken()) {
      return;
    }
    long began = System.nanoTime();
    Snapshot before = snapshot();
    boolean changing = timeline.nextChange(before.time()) <= before.time() + 1;
    if (changing) {
      recorder.pin(before.round());
    }
    recorder.record(before);
    leg.step();
    if (changing) {
      double now = snapshot().time();
      int[] sameFlows = IntStream.range(0, before.rates().length).toArray();
      Leg next = continued(scenario, timeline.at(now), settings, sameFlows);
      turn(next, timeline.describe(before.time(), now));
    }
    nanoseconds += System.nanoTime() - began;
  }

  /**
   * Goes on from the present prices with an edited scenario or other settings. If it throws, the
   * run is as it was.
   *
   * @param edited must have the same links in the same order; flows are matched by id
   * @param what the change in a few words, for the charts
   * @throws RefusedException if the method cannot take the new problem
   */
  public void change(Scenario edited, Settings changed, String what) {
    Scenario posed = Posing.pose(edited, changed);
    Timeline newTimeline = new Timeline(posed);
    Network network = newTimeline.at(snapshot().time());
    if (network.linkCount() != snapshot().prices().length) {
      throw new RefusedException("Links cannot be added to a run or removed from it; reset first.");
    }
    int[] flowNumbers = Carryover.flowNumbers(snapshot().network(), network);
    Leg next = continued(posed, network, changed, flowNumbers);
    recorder.pin(snapshot().round());
    recorder.record(snapshot());
    recorder.renumberFlows(flowNumbers);
    scenario = posed;
    settings = changed;
    timeline = newTimeline;
    stopping = StoppingRule.of(changed);
    turn(next, what);
  }

  private Leg continued(Scenario posed, Network network, Settings chosen, int[] flowNumbers) {
    boolean ranAway = Verdict.diverged(snapshot());
    State carried = ranAway ? null : Carryover.state(leg.state(), flowNumbers, network);
    return launch(new Setup(posed, network, chosen, carried), leg, progress);
  }

  private void turn(Leg next, String what) {
    Epoch ended = presentEpoch();
    epochs.set(epochs.size() - 1, ended);
    earlierEvaluations += leg.evaluations();
    leg = next;
    epochs.add(new Epoch(snapshot().time(), what, Double.NaN));
    recorder.pin(snapshot().round());
    recorder.guarantee(leg.guarantees(), snapshot().round());
  }

  private Epoch presentEpoch() {
    Epoch open = epochs.get(epochs.size() - 1);
    return new Epoch(open.at(), open.change(), leg.certifiedSince() - open.at());
  }

  /** Whether the run has reached the end that its settings ask for. */
  public boolean finished() {
    return stopping.ends(leg, timeline);
  }

  /** Steps to the finish. */
  public Result run() {
    return run(snapshot -> true);
  }

  /**
   * Steps to the finish, or until told to stop, which makes the verdict {@code cancelled}.
   *
   * @param proceed sees each snapshot but the last, and says whether to go on
   */
  public Result run(Predicate<Snapshot> proceed) {
    while (!finished()) {
      if (!proceed.test(snapshot())) {
        String advice = "Stopped by the user after " + Figures.count(snapshot().round(), "round");
        return result(new Verdict(Status.CANCELLED, advice + "; run it again to finish."));
      }
      step();
    }
    return result();
  }

  /** The present moment. It costs nothing. */
  public Snapshot snapshot() {
    return leg.snapshot();
  }

  /** The history so far. */
  public Trace trace() {
    List<Epoch> all = new ArrayList<>(epochs.subList(0, epochs.size() - 1));
    all.add(presentEpoch());
    return recorder.trace(snapshot(), List.copyOf(all), settings.method().inSeconds());
  }

  /** Keeps this flow's history from now on, if it is not kept already. */
  public void followFlow(int flow) {
    recorder.followFlow(snapshot().network(), flow);
  }

  /** Keeps this link's history from now on, if it is not kept already. */
  public void followLink(int link) {
    recorder.followLink(snapshot().network(), link);
  }

  /** The numbers that the method runs with just now, such as its step. */
  public Map<String, Double> parameters() {
    return leg.dynamics().parameters();
  }

  /** How many times the flows have answered some prices. */
  public long evaluations() {
    return earlierEvaluations + leg.evaluations();
  }

  /** The verdict on the run so far. Advice can take a few hundred rounds' work to find. */
  public Result result() {
    return result(leg.verdict());
  }

  private Result result(Verdict verdict) {
    List<String> warnings = new ArrayList<>(scenario.warnings());
    for (String name : settings.unused()) {
      warnings.add("--" + name + " has no effect on " + settings.method().label());
    }
    double next = timeline.nextChange(snapshot().time());
    if (Double.isFinite(next)) {
      warnings.add("the run ended before the change at " + Figures.brief(next));
    }
    return new Result(
        verdict.status(),
        verdict.advice(),
        scenario,
        settings,
        settings.method().name(),
        parameters(),
        snapshot(),
        evaluations(),
        nanoseconds / 1e9,
        trace(),
        List.copyOf(warnings));
  }
}
