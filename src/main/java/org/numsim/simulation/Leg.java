package org.numsim.simulation;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Average;
import org.numsim.method.Continuous;
import org.numsim.method.Dynamics;
import org.numsim.method.Quantity;
import org.numsim.method.Settings;
import org.numsim.method.Setup;
import org.numsim.method.State;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;
import org.numsim.optimum.Optimum;

/**
 * A run for as long as its network and settings stay the same. Momentum and averages start afresh
 * with each leg, since the old ones describe another problem.
 */
final class Leg {
  /** A point that has less than this share of the error is clearly the better one. */
  private static final double CLEARLY_LESS = 0.5;

  private final Scenario scenario;
  private final Settings settings;
  private final Dynamics dynamics;
  private final @Nullable Averager averager;
  private final boolean sliding;
  private final double tolerance;
  private final Snapshot first;
  private final Trend trend;
  private final RateCheck rateCheck;
  private final @Nullable LateMean lateMean;
  private Reference reference;
  private State state;
  private Snapshot snapshot;
  private double certifiedSince = Double.NaN;
  private boolean ranAway;

  /** The rounds that the method took to get as close as it can; -1 until it has. */
  private long exhaustedAfter = -1;

  /**
   * Takes over dynamics that have just been started.
   *
   * @param previous where the run stood; null at its start
   */
  Leg(Setup setup, Dynamics dynamics, Reference reference, @Nullable Snapshot previous) {
    this.scenario = setup.scenario();
    this.settings = setup.settings();
    this.dynamics = dynamics;
    this.reference = reference;
    this.tolerance = settings.tolerance();
    this.sliding = settings.average() == Average.SLIDING;
    this.state = dynamics.state();
    this.rateCheck = new RateCheck(settings);
    this.averager =
        settings.average() == Average.NONE
            ? null
            : new Averager(settings.average(), state.rates(), () -> settings.method().start(setup));
    this.snapshot = previous == null ? observe(0, 0) : observe(previous.round(), previous.time());
    this.first = snapshot;
    this.trend = new Trend(snapshot);
    this.lateMean = settings.signalling().noise() > 0 ? new LateMean(snapshot) : null;
  }

  /** Takes one round. One that is counted in seconds ends at {@code limit} at the latest. */
  void step(double limit) {
    double time = snapshot.time() + 1;
    if (averager != null) {
      averager.add(dynamics.term(state));
    }
    if (dynamics instanceof Continuous fluid) {
      fluid.step(limit);
      time = fluid.time();
      if (fluid.implied().filter(now -> !now.equals(snapshot.network())).isPresent()) {
        reference = Reference.predicted(fluid, settings, Progress.NONE, reference.prices());
      }
    } else {
      dynamics.step();
    }
    state = dynamics.state();
    snapshot = observe(snapshot.round() + 1, time);
    trend.add(snapshot);
    if (lateMean != null) {
      lateMean.add(snapshot);
    }
    ranAway = Runaway.seen(first, snapshot);
    if (sliding && exhaustedAfter < 0 && dynamics.exhausted()) {
      exhaustedAfter = age();
    }
  }

  private long age() {
    return snapshot.round() - first.round();
  }

  /** Whether further rounds would bring the reported rates no closer, or only as 1/t. */
  boolean spent() {
    // A sliding average has yet to forget the rounds in which the method moved.
    return dynamics.exhausted() && age() > 2 * exhaustedAfter;
  }

  private Snapshot observe(long round, double time) {
    Map<Quantity, double[]> extras = state.extras();
    if (averager != null) {
      extras = new EnumMap<>(Quantity.class);
      extras.putAll(state.extras());
      extras.put(Quantity.ITERATE, state.rates());
    }
    double[] rates = averager == null ? state.rates() : averager.mean();
    Snapshot seen = reference.measure(round, time, rates, state.prices(), extras);
    if (!seen.certificate().within(tolerance)) {
      certifiedSince = Double.NaN;
    } else {
      certifiedSince = Double.isNaN(certifiedSince) ? time : certifiedSince;
      rateCheck.add(seen);
    }
    return seen;
  }

  Snapshot snapshot() {
    return snapshot;
  }

  /** What a result shows: the present, or the time averages of a fluid model that cycles. */
  Snapshot outcome(Status status) {
    if (status == Status.OSCILLATING && dynamics instanceof Continuous fluid) {
      State mean = fluid.mean();
      return reference.measure(
          snapshot.round(), snapshot.time(), mean.rates(), mean.prices(), mean.extras());
    }
    return snapshot;
  }

  /** The time at which this leg began. */
  double began() {
    return first.time();
  }

  /** Whether the method's last iterate is clearly better than the average that is reported. */
  boolean lagging() {
    return averager != null
        && reference.measure(0, 0, state.rates(), state.prices(), Map.of()).certificate().error()
            < CLEARLY_LESS * Math.min(snapshot.certificate().error(), 1);
  }

  /** Whether, under noise, much of the error is no jitter: it stays when rounds are averaged. */
  boolean biased() {
    return lateMean != null && lateMean.biased(reference, trend.late());
  }

  Scenario scenario() {
    return scenario;
  }

  Settings settings() {
    return settings;
  }

  State state() {
    return state;
  }

  Dynamics dynamics() {
    return dynamics;
  }

  Reference reference() {
    return reference;
  }

  RateCheck rateCheck() {
    return rateCheck;
  }

  Trend trend() {
    return trend;
  }

  /** The time since which the certificate has held, or NaN if it does not hold. */
  double certifiedSince() {
    return certifiedSince;
  }

  long evaluations() {
    return dynamics.evaluations(age());
  }

  /** Why the problem is infeasible, if it is. */
  Optional<String> conflict() {
    return Optional.ofNullable(snapshot.optimum()).map(Optimum::conflict);
  }

  boolean ranAway() {
    return ranAway;
  }

  /** Whether stepping on makes no sense. */
  boolean broken() {
    return ranAway || conflict().isPresent();
  }
}
