package org.numsim.simulation.segment;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.agents.Workings;
import org.numsim.method.Dynamics;
import org.numsim.method.Settings;
import org.numsim.method.Setup;
import org.numsim.network.Progress;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.network.Timeline;
import org.numsim.optimum.Optimum;
import org.numsim.simulation.QueueAverages;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Status;
import org.numsim.simulation.convergence.Divergence;
import org.numsim.simulation.convergence.RateCheck;
import org.numsim.simulation.convergence.Trend;
import org.numsim.simulation.problem.ProblemSetup;
import org.numsim.simulation.problem.ReferenceOptimum;

/**
 * The part of a run in which its network and settings stay the same. It measures each round.
 * Momentum and averages start again in each segment, since the old ones belong to another problem.
 * The two subclasses count time in rounds and in seconds.
 */
@API(status = API.Status.INTERNAL)
public abstract sealed class RunSegment permits RoundSegment, TimedSegment {
  private final Scenario scenario;
  private final Settings settings;
  private final double tolerance;
  private final Snapshot first;
  private final Trend trend;
  private final RateCheck rateCheck;
  private Snapshot snapshot;
  private double certifiedSince = Double.NaN;
  private boolean diverged;

  RunSegment(Setup setup, Snapshot first) {
    this.scenario = setup.scenario();
    this.settings = setup.settings();
    this.tolerance = settings.tolerance();
    this.first = first;
    this.snapshot = first;
    this.trend = new Trend(first);
    this.rateCheck = new RateCheck(settings);
    checkCertificate();
  }

  /** Takes one round. A round that is counted in seconds ends at {@code limit} at the latest. */
  public final void step(double limit) {
    snapshot = advance(limit);
    checkCertificate();
    trend.add(snapshot);
    diverged = dynamics().fault().isPresent() || Divergence.seen(first, snapshot);
  }

  private void checkCertificate() {
    if (snapshot.certificate().within(tolerance)) {
      certifiedSince = Double.isNaN(certifiedSince) ? snapshot.time() : certifiedSince;
      rateCheck.add(snapshot);
    } else {
      certifiedSince = Double.NaN;
    }
  }

  /** Steps the dynamics, and measures the result against the reference. */
  abstract Snapshot advance(double limit);

  /**
   * The segment that follows this one after a change. This one is not changed, so a refusal leaves
   * the run as it was.
   *
   * @param flowNumbers for each of its flows, the number in the changed network or −1
   * @param byEdit whether the user made the change, and not one of the scenario's events
   */
  abstract RunSegment next(
      ProblemSetup problem, int[] flowNumbers, boolean byEdit, Progress progress);

  /** When this segment ends the run. */
  public abstract StoppingRule stoppingRule(Timeline timeline);

  public abstract Dynamics dynamics();

  public abstract ReferenceOptimum reference();

  /** Whether further rounds would bring the reported rates no closer, or only as 1/t. */
  boolean exhausted() {
    return dynamics().exhausted();
  }

  /** Whether, under noise, much of the error stays when rounds are averaged. */
  boolean biased() {
    return false;
  }

  /** The backlog and the utility gap, if the method's prices are queues. */
  public Optional<QueueAverages> queues() {
    return Optional.empty();
  }

  /** Whether the run is in rounds and never comes to rest, so that any one round may be lucky. */
  public boolean fluctuates() {
    return false;
  }

  /** A copy of what the agents calculated in the last round; null if the method has no agents. */
  public @Nullable Workings workings() {
    return null;
  }

  /** What a result with this status shows. */
  public Snapshot outcome(Status status) {
    return snapshot;
  }

  /** The first segment of a run. Warm prices only speed the solve for its reference. */
  public static RunSegment first(
      ProblemSetup problem, Progress progress, double @Nullable [] warm) {
    return problem.settings().method().inSeconds()
        ? TimedSegment.start(problem, progress, warm)
        : RoundSegment.start(problem, progress, warm);
  }

  /** The segment after one of the scenario's own changes. */
  public final RunSegment afterEvent(ProblemSetup problem, Progress progress) {
    return next(problem, IntStream.range(0, snapshot.rates().length).toArray(), false, progress);
  }

  /**
   * The segment after the user's edit.
   *
   * @param flowNumbers for each old flow, its number in the edited network or −1
   */
  public final RunSegment afterEdit(ProblemSetup problem, int[] flowNumbers, Progress progress) {
    if (problem.scenario().network().linkCount() != snapshot.prices().length) {
      throw new RefusedException("Links cannot be added to a run or removed from it; reset first.");
    }
    if (problem.settings().method().inSeconds() != settings.method().inSeconds()) {
      throw new RefusedException("A run cannot switch between rounds and seconds; reset first.");
    }
    return next(problem, flowNumbers, true, progress);
  }

  public final Snapshot snapshot() {
    return snapshot;
  }

  /** The time at which this segment began. */
  public final double began() {
    return first.time();
  }

  /** The rounds since then. */
  final long age() {
    return snapshot.round() - first.round();
  }

  public final Scenario scenario() {
    return scenario;
  }

  public final Settings settings() {
    return settings;
  }

  public final RateCheck rateCheck() {
    return rateCheck;
  }

  public final Trend trend() {
    return trend;
  }

  /** The time since which the certificate has held, or NaN if it does not hold. */
  public final double certifiedSince() {
    return certifiedSince;
  }

  /** As {@link #certifiedSince()}, but NaN while that may still be luck of the draws. */
  public double settledSince() {
    return certifiedSince;
  }

  /** Whether the certificate has held for this long, and for a share of a run that fluctuates. */
  final boolean heldFor(double hold) {
    double share = fluctuates() ? StoppingRule.HELD_SHARE : 0;
    return snapshot.time() - certifiedSince >= Math.max(hold, share * (snapshot.time() - began()));
  }

  public final long evaluations() {
    return dynamics().evaluations(age());
  }

  /** Why the problem is infeasible, if it is. */
  public final Optional<String> conflict() {
    return Optional.ofNullable(snapshot.optimum()).map(Optimum::conflict);
  }

  public final boolean diverged() {
    return diverged;
  }

  /** Whether the run has diverged or is infeasible, so that further rounds make no sense. */
  public final boolean broken() {
    return diverged || conflict().isPresent();
  }
}
