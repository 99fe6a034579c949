package org.numsim.simulation.segment;

import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.agents.Signalling;
import org.numsim.agents.Workings;
import org.numsim.method.Average;
import org.numsim.method.Dynamics;
import org.numsim.method.MeanOfRounds;
import org.numsim.method.Quantity;
import org.numsim.method.Settings;
import org.numsim.method.Setup;
import org.numsim.method.State;
import org.numsim.network.Progress;
import org.numsim.network.Timeline;
import org.numsim.optimum.DualityGap;
import org.numsim.optimum.Optimum;
import org.numsim.simulation.QueueAverages;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.convergence.Divergence;
import org.numsim.simulation.convergence.RecentMean;
import org.numsim.simulation.problem.ProblemSetup;
import org.numsim.simulation.problem.ProblemSetup.PosedProblem;
import org.numsim.simulation.problem.ReferenceOptimum;

/** A segment of a method that counts in rounds. It can report an average of the rates. */
@API(status = API.Status.INTERNAL)
public final class RoundSegment extends RunSegment {
  /** A point that has less than this share of the error is clearly the better one. */
  private static final double CLEARLY_LESS = 0.5;

  /** Old prices are useless after an edit that moves the optimal ones by more than this factor. */
  private static final double OTHER_SCALE = 1e3;

  /** Under noise, the certificate must hold for so many rounds to show that it is not luck. */
  private static final double NOISY_HOLD = 50;

  private static final double NOISY_ROUNDS = 2000;

  /** Under a duality gap no run can converge, and so many rounds show what the agents do. */
  private static final double GAP_ROUNDS = 1000;

  private final Dynamics dynamics;
  private final ReferenceOptimum reference;
  private final @Nullable Averager averager;
  private final @Nullable RecentMean lateMean;
  private final boolean sliding;

  /** Whether the method reports averages by itself. */
  private final boolean ownAverages;

  private final SegmentDraws draws;
  private final QueueMeter queues = new QueueMeter();
  private State state;

  /** The rounds that the method took to get as close as it can; -1 until it has. */
  private long exhaustedAfter = -1;

  private RoundSegment(
      Setup setup, Dynamics dynamics, State state, ReferenceOptimum reference, long round) {
    this(setup, dynamics, state, reference, round, new SegmentDraws(setup));
  }

  private RoundSegment(
      Setup setup,
      Dynamics dynamics,
      State state,
      ReferenceOptimum reference,
      long round,
      SegmentDraws draws) {
    super(
        setup,
        reference.measure(
            round,
            (double) round,
            draws.reported(
                averaged(setup) ? Averager.reporting(state, state.rates(), state.split()) : state,
                round)));
    Settings settings = setup.settings();
    this.dynamics = dynamics;
    this.reference = reference;
    this.state = state;
    this.draws = draws;
    this.ownAverages = settings.method().reportsAverages();
    this.sliding = settings.average() == Average.SLIDING;
    this.averager =
        averaged(setup) ? new Averager(settings.average(), state, () -> draws.copy(round)) : null;
    this.lateMean = settings.signalling().noise() > 0 ? new RecentMean(snapshot()) : null;
    measureQueues(snapshot());
  }

  private static boolean averaged(Setup setup) {
    return setup.settings().average() != Average.NONE;
  }

  static RoundSegment start(
      ProblemSetup problemSetup, Progress progress, double @Nullable [] warm) {
    Settings settings = problemSetup.settings();
    PosedProblem problem = problemSetup.at(0);
    MethodLimits.check(settings.method(), problem.network());
    Setup setup = new Setup(problemSetup.scenario(), problem.network(), settings, null);
    Dynamics dynamics = settings.method().start(setup);
    ReferenceOptimum reference = ReferenceOptimum.solved(problem, settings, progress, warm);
    return new RoundSegment(setup, dynamics, dynamics.state(), reference, 0);
  }

  @Override
  RoundSegment next(
      ProblemSetup problemSetup, int[] flowNumbers, boolean byEdit, Progress progress) {
    Settings settings = problemSetup.settings();
    PosedProblem problem = problemSetup.at(snapshot().time());
    MethodLimits.check(settings.method(), problem.network());
    ReferenceOptimum changed =
        ReferenceOptimum.solved(problem, settings, progress, reference.prices());
    double ratio = priceLevel(changed) / priceLevel(reference);
    boolean rescaled = ratio > OTHER_SCALE || (ratio > 0 && ratio < 1 / OTHER_SCALE);
    State carried =
        diverged() || (byEdit && rescaled)
            ? null
            : StateTransfer.state(state, snapshot().network(), flowNumbers, problem.network());
    boolean alike =
        settings.method().equals(settings().method())
            && problem.network().multipath() == snapshot().network().multipath();
    Setup setup =
        new Setup(
            problemSetup.scenario(),
            problem.network(),
            settings,
            carried,
            alike ? dynamics.memory(flowNumbers) : null);
    Dynamics started = settings.method().start(setup);
    return new RoundSegment(setup, started, started.state(), changed, snapshot().round());
  }

  private static double priceLevel(ReferenceOptimum reference) {
    return Optional.ofNullable(reference.prices()).map(Divergence::total).orElse(Double.NaN);
  }

  @Override
  Snapshot advance(double limit) {
    if (averager != null) {
      averager.add(state, dynamics.term(state), snapshot().rates());
    }
    long round = snapshot().round() + 1;
    double[] earlier = state.rates();
    draws.step(dynamics, round - 1);
    state = dynamics.state();
    State reported = draws.reported(averager == null ? state : averager.mean(state), round);
    // A method that reports averages gives the same state until it has worked them out again.
    Snapshot next =
        state.rates() == earlier && ownAverages
            ? repeated(snapshot(), reported.extras())
            : reference.measure(round, (double) round, reported);
    measureQueues(next);
    if (lateMean != null) {
      lateMean.add(next);
    }
    if (sliding && exhaustedAfter < 0 && dynamics.exhausted()) {
      exhaustedAfter = age() + 1;
    }
    return next;
  }

  private static Snapshot repeated(Snapshot last, Map<Quantity, double[]> extras) {
    return new Snapshot(
        last.round() + 1,
        last.time() + 1,
        last.network(),
        last.rates(),
        last.prices(),
        last.loads(),
        extras,
        last.certificate(),
        last.optimum(),
        last.tcp(),
        last.split());
  }

  @Override
  public @Nullable Workings workings() {
    Workings own = dynamics.workings();
    if (own == null || diverged()) {
      return null;
    }
    return averager == null
        ? own
        : own.andForFlows(averager.lastUpdate(snapshot().rates()))
            .andForLinks(MeanOfRounds.ofPrices(snapshot().prices(), draws.averagedRounds()));
  }

  private void measureQueues(Snapshot now) {
    dynamics.queues(state).ifPresent(present -> queues.add(present, now, draws.at(now.round())));
  }

  @Override
  public Optional<QueueAverages> queues() {
    return dynamics.queues(state).map(present -> queues.averages());
  }

  @Override
  public boolean fluctuates() {
    return draws.any() || ownAverages;
  }

  @Override
  public double settledSince() {
    return !fluctuates() || heldFor(draws.representativeTime()) ? certifiedSince() : Double.NaN;
  }

  /** Whether the rates that it reports are an average, the method's own or the run loop's. */
  public boolean reportsAverages() {
    return averager != null || ownAverages;
  }

  @Override
  public StoppingRule stoppingRule(Timeline timeline) {
    Signalling signalling = settings().signalling();
    double drawn = draws.representativeTime();
    // An average goes on improving, while the last iterate soon shows all that it will ever do.
    boolean hasFloor = fluctuates() ? !reportsAverages() : signalling.noise() > 0;
    return StoppingRule.of(
        settings(),
        Math.max(timeline.lastChange(), began()) + settings().lastRound(),
        Math.max(hold(signalling), drawn),
        hasFloor
            ? Math.max(
                NOISY_ROUNDS * Math.sqrt(roundTrip(signalling)), drawn / StoppingRule.HELD_SHARE)
            : Double.POSITIVE_INFINITY);
  }

  /** With late messages, one good round may be just one moment of an oscillation. */
  public static double hold(Signalling signalling) {
    return signalling.perfect()
        ? 0
        : roundTrip(signalling) + (signalling.noise() > 0 ? NOISY_HOLD : 5);
  }

  /** The rounds from a change of price until the link sees its effect on the load. */
  private static double roundTrip(Signalling signalling) {
    return 1 / (signalling.stableGain() * signalling.updateProbability());
  }

  /** A sliding average needs as long again to forget the rounds in which the method moved. */
  @Override
  public boolean exhausted() {
    Optimum optimum = snapshot().optimum();
    DualityGap gap = optimum == null ? null : optimum.dualityGap();
    if (gap != null && gap.proved() && age() >= GAP_ROUNDS) {
      return true;
    }
    return !fluctuates() && dynamics.exhausted() && age() > 2 * exhaustedAfter;
  }

  /** Whether the method's last iterate is clearly better than the average that is reported. */
  public boolean lagging() {
    return averager != null
        && reference.measure(0, 0, state).certificate().error()
            < CLEARLY_LESS * Math.min(snapshot().certificate().error(), 1);
  }

  @Override
  public boolean biased() {
    return lateMean != null && lateMean.biased(reference, trend().late());
  }

  @Override
  public Dynamics dynamics() {
    return dynamics;
  }

  @Override
  public ReferenceOptimum reference() {
    return reference;
  }
}
