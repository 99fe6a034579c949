package org.numsim.simulation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Common;
import org.numsim.method.Settings;
import org.numsim.network.Figures;
import org.numsim.network.Progress;
import org.numsim.network.RefusedException;
import org.numsim.network.Route;
import org.numsim.network.Scenario;
import org.numsim.simulation.problem.ProblemSetup;
import org.numsim.simulation.recording.EpochLog;
import org.numsim.simulation.recording.TraceRecorder;
import org.numsim.simulation.segment.RunSegment;
import org.numsim.simulation.segment.StateTransfer;
import org.numsim.simulation.segment.StoppingRule;
import org.numsim.simulation.verdict.Verdict;

/**
 * The run loop. It steps a method, applies the scenario's events, measures every round against the
 * certificate and keeps the trace. Use it from one thread; what it hands out is immutable.
 */
public final class Simulation {
  private final Progress progress;
  private final TraceRecorder recorder;
  private final EpochLog epochs = new EpochLog();

  /** What was assumed in setting up the problem, since the start or the last edit. */
  private final Set<String> notes = new LinkedHashSet<>();

  private ProblemSetup problemSetup;
  private RunSegment segment;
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
    this(scenario, settings, progress, null);
  }

  /**
   * As {@link #Simulation(Scenario, Settings, Progress)}, for one of a series of similar problems.
   *
   * @param warmPrices only speed the solve for the optimum; the run itself starts from its method's
   *     own prices
   */
  public Simulation(
      Scenario scenario, Settings settings, Progress progress, double @Nullable [] warmPrices) {
    long began = System.nanoTime();
    this.progress = progress;
    problemSetup = ProblemSetup.of(scenario, settings);
    segment = RunSegment.first(problemSetup, progress, warmPrices);
    stopping = segment.stoppingRule(problemSetup.timeline());
    recorder = new TraceRecorder(segment.snapshot());
    recorder.guarantee(segment);
    notes.addAll(segment.reference().problem().notes());
    nanoseconds = System.nanoTime() - began;
  }

  /**
   * Takes one round and applies the events that are due. It may be called after the finish, but
   * does nothing once the run has diverged or is infeasible. A round of {@code tcp} is about one
   * round trip.
   *
   * @throws RefusedException if the method cannot take the network that an event leaves
   */
  public void step() {
    if (segment.broken()) {
      return;
    }
    long began = System.nanoTime();
    Snapshot before = snapshot();
    double change = problemSetup.timeline().nextChange(segment.began());
    double end = stopping.lastTime();
    // A change that was refused is still due, and the run must not go on without it.
    if (before.time() < change) {
      segment.step(before.time() < end ? Math.min(change, end) : change);
    }
    boolean changing = snapshot().time() >= change && !segment.diverged();
    if (changing) {
      recorder.pin(before.round());
    }
    recorder.record(before);
    if (changing) {
      String what = problemSetup.timeline().describe(segment.began(), snapshot().time());
      turn(segment.afterEvent(problemSetup, progress), what, false);
    }
    nanoseconds += System.nanoTime() - began;
  }

  /**
   * Goes on with an edited scenario or other settings, from the present prices or, under {@code
   * tcp}, the present windows and queues. If it throws, the run is as it was.
   *
   * @param edited must have the same links in the same order; flows are matched by id
   * @param what the change in a few words, for the charts
   * @throws RefusedException if the method cannot take the new problem, or counts time differently
   */
  public void change(Scenario edited, Settings changed, String what) {
    ProblemSetup posed = ProblemSetup.of(edited, changed);
    int[] flowNumbers = StateTransfer.flowNumbers(snapshot().network(), edited.network());
    RunSegment next = segment.afterEdit(posed, flowNumbers, progress);
    recorder.pin(snapshot().round());
    recorder.record(snapshot());
    recorder.renumberFlows(flowNumbers, next.snapshot().network());
    problemSetup = posed;
    notes.clear();
    recorder.clearWarnings();
    turn(next, what, true);
  }

  private void turn(RunSegment next, String what, boolean byEdit) {
    epochs.turn(segment, what, byEdit);
    earlierEvaluations += segment.evaluations();
    segment = next;
    stopping = segment.stoppingRule(problemSetup.timeline());
    notes.addAll(segment.reference().problem().notes());
    recorder.pin(snapshot().round() + (byEdit ? 1 : 0));
    recorder.guarantee(segment);
  }

  /** Whether the run has reached the end that its settings ask for. */
  public boolean finished() {
    return stopping.ends(segment, problemSetup.timeline());
  }

  /** Whether the run has diverged, so that it takes no more rounds. */
  @API(status = API.Status.INTERNAL)
  public boolean diverged() {
    return segment.diverged();
  }

  /** How far the run is towards its limit of rounds or seconds, from 0 to 1. */
  public double progress() {
    return stopping.progress(snapshot());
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
        return result(Verdict.cancelled(snapshot(), problemSetup.settings()));
      }
      step();
    }
    return result();
  }

  /** The present moment. It costs nothing. */
  public Snapshot snapshot() {
    return segment.snapshot();
  }

  /** The present moment with the agents' workings. It costs about as much as a round. */
  @API(status = API.Status.INTERNAL)
  public Snapshot explainedSnapshot() {
    return snapshot().withWorkings(segment.workings());
  }

  /** The history so far. */
  public Trace trace() {
    return recorder.trace(
        snapshot(), epochs.all(segment), problemSetup.settings().method().inSeconds());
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
    return segment.dynamics().parameters();
  }

  /** What to tell the user before the run starts, if it will take a very long time. */
  @API(status = API.Status.INTERNAL)
  public Optional<String> costWarning() {
    return segment.dynamics().costWarning();
  }

  /** How many times the flows have answered some prices. */
  public long evaluations() {
    return earlierEvaluations + segment.evaluations();
  }

  /** The verdict on the run so far. Advice can take a few hundred rounds' work to find. */
  public Result result() {
    return result(Verdict.on(segment, epochs.present(segment), stopping));
  }

  private Result result(Verdict verdict) {
    Settings settings = problemSetup.settings();
    return new Result(
        verdict.status(),
        verdict.advice(),
        problemSetup.scenario(),
        settings,
        settings.method().name(),
        parameters(),
        segment.outcome(verdict.status()),
        evaluations(),
        nanoseconds / 1e9,
        trace(),
        warnings(verdict),
        segment.queues().orElse(null));
  }

  private List<String> warnings(Verdict verdict) {
    Settings settings = problemSetup.settings();
    Set<String> warnings = new LinkedHashSet<>(problemSetup.scenario().warnings());
    warnings.addAll(notes);
    warnings.addAll(recorder.warnings());
    for (String name : settings.unused()) {
      warnings.add("--" + name + " has no effect on " + settings.method().label());
    }
    if (!settings.method().seesDraws() && snapshot().network().hasRandomCapacity()) {
      warnings.add(
          settings.method().label()
              + " cannot see the draws, so it ran on the means of the random capacities");
    }
    if (settings.method().routesFreely()
        && settings.find(Common.PATHS).isEmpty()
        && snapshot().network().defaultPaths() == Route.Among.ANY
        && snapshot().network().multipath()) {
      warnings.add(
          settings.method().label()
              + " routes freely, so its optimum is that of --paths any; --paths 1 keeps each flow on its least-cost path");
    }
    if (verdict.status() == Status.CONVERGED) {
      segment.rateCheck().warning(segment.outcome(verdict.status())).ifPresent(warnings::add);
    }
    double next = problemSetup.timeline().nextChange(snapshot().time());
    if (Double.isFinite(next)) {
      warnings.add("the run ended before the change at " + Figures.brief(next));
    }
    return List.copyOf(warnings);
  }
}
