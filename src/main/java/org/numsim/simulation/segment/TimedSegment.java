package org.numsim.simulation.segment;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Continuous;
import org.numsim.method.Settings;
import org.numsim.method.Setup;
import org.numsim.network.CapacityDraws;
import org.numsim.network.Progress;
import org.numsim.network.Timeline;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Status;
import org.numsim.simulation.problem.ProblemSetup;
import org.numsim.simulation.problem.ReferenceOptimum;
import org.numsim.tcp.Pace;

/** A segment of a method that counts in seconds, and whose protocols imply the problem. */
@API(status = API.Status.INTERNAL)
public final class TimedSegment extends RunSegment {
  /** An oscillation is averaged for this part of the default length of a run. */
  private static final double AVERAGED_PART = 0.2;

  /** After a change even a stable model oscillates for this many times {@link Pace#hold()}. */
  private static final double TRANSIENT = 12;

  private final Continuous dynamics;
  private final CapacityDraws draws;
  private ReferenceOptimum reference;

  private TimedSegment(
      Setup setup, Continuous dynamics, ReferenceOptimum reference, long round, double time) {
    super(
        setup,
        reference.measure(
            round, time, SegmentDraws.withDraws(dynamics.state(), setup.draws(), time)));
    this.draws = setup.draws();
    this.dynamics = dynamics;
    this.reference = reference;
  }

  static TimedSegment start(
      ProblemSetup problemSetup, Progress progress, double @Nullable [] warm) {
    Settings settings = problemSetup.settings();
    Setup setup = new Setup(problemSetup.scenario(), problemSetup.timeline().at(0), settings, null);
    Continuous dynamics = (Continuous) settings.method().start(setup);
    ReferenceOptimum reference = ReferenceOptimum.predicted(dynamics, settings, progress, warm);
    return new TimedSegment(setup, dynamics, reference, 0, 0);
  }

  @Override
  TimedSegment next(
      ProblemSetup problemSetup, int[] flowNumbers, boolean byEdit, Progress progress) {
    Snapshot now = snapshot();
    Settings settings = problemSetup.settings();
    Setup setup =
        new Setup(problemSetup.scenario(), problemSetup.timeline().at(now.time()), settings, null);
    Continuous continued = dynamics.continued(setup, flowNumbers);
    ReferenceOptimum changed =
        ReferenceOptimum.predicted(continued, settings, progress, reference.prices());
    return new TimedSegment(setup, continued, changed, now.round(), now.time());
  }

  @Override
  Snapshot advance(double limit) {
    dynamics.step(limit);
    if (dynamics.implied().filter(now -> !now.equals(snapshot().network())).isPresent()) {
      reference =
          ReferenceOptimum.predicted(dynamics, settings(), Progress.NONE, reference.prices());
    }
    return reference.measure(
        snapshot().round() + 1,
        dynamics.time(),
        SegmentDraws.withDraws(dynamics.state(), draws, dynamics.time()));
  }

  @Override
  public StoppingRule stoppingRule(Timeline timeline) {
    Pace pace = dynamics.pace();
    StoppingRule rule =
        StoppingRule.of(
            settings(), dynamics.endTime(), pace.hold(), pace.patience() * AVERAGED_PART);
    boolean exact = settings().method().duration().flatMap(settings()::find).isPresent();
    if (exact) {
      return rule.exactlyUntil(dynamics.endTime());
    }
    return dynamics.fluctuates() ? rule.exactlyUntil(rule.lastTime()) : rule;
  }

  /** The draws of its random capacities, if it has any. */
  public CapacityDraws draws() {
    return draws;
  }

  /** Whether it oscillates, and has done so for longer than a stable model would. */
  public boolean oscillating() {
    return snapshot().time() - began() >= TRANSIENT * dynamics.pace().hold()
        && (dynamics.fluctuates() || trend().cycling());
  }

  /** One moment of an oscillation says little, so the result then holds time averages. */
  @Override
  public Snapshot outcome(Status status) {
    return status == Status.OSCILLATING || dynamics.fluctuates()
        ? reference.measure(snapshot().round(), snapshot().time(), dynamics.mean())
        : snapshot();
  }

  @Override
  public Continuous dynamics() {
    return dynamics;
  }

  @Override
  public ReferenceOptimum reference() {
    return reference;
  }
}
