package org.numsim.simulation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Average;
import org.numsim.method.Common;
import org.numsim.method.Dynamics;
import org.numsim.method.Guarantee;
import org.numsim.method.Quantity;
import org.numsim.method.Settings;
import org.numsim.method.Setup;
import org.numsim.method.State;
import org.numsim.network.Network;
import org.numsim.optimum.Certifier;
import org.numsim.optimum.Optimum;

/**
 * A run for as long as its network and settings stay the same. A change starts a new leg from the
 * old one's prices; momentum and averages start afresh, since they describe another problem.
 */
final class Leg {
  private final Network network;
  private final Settings settings;
  private final Optimum optimum;
  private final Certifier certifier;
  private final Dynamics dynamics;
  private final @Nullable Averager averager;
  private final double tolerance;
  private final long firstRound;
  private final Trend trend;
  private State state;
  private Snapshot snapshot;
  private double certifiedSince = Double.NaN;

  Leg(Setup setup, Dynamics dynamics, Optimum optimum, long round, double time) {
    this.network = setup.network();
    this.settings = setup.settings();
    this.optimum = optimum;
    this.certifier = new Certifier(network);
    this.dynamics = dynamics;
    this.tolerance = settings.tolerance();
    this.firstRound = round;
    this.state = dynamics.state();
    this.averager =
        settings.average() == Average.NONE
            ? null
            : new Averager(settings.average(), state.rates(), () -> settings.method().start(setup));
    this.snapshot = observe(round, time);
    this.trend = new Trend(snapshot);
  }

  void step() {
    if (averager != null) {
      averager.add(dynamics.term(state));
    }
    dynamics.step();
    state = dynamics.state();
    snapshot = observe(snapshot.round() + 1, snapshot.time() + 1);
    trend.add(snapshot);
  }

  private Snapshot observe(long round, double time) {
    double[] rates = averager == null ? state.rates() : averager.mean();
    Map<Quantity, double[]> extras = new EnumMap<>(Quantity.class);
    extras.putAll(state.extras());
    if (averager != null) {
      extras.put(Quantity.ITERATE, state.rates());
    }
    Snapshot seen =
        new Snapshot(
            round,
            time,
            network,
            rates,
            state.prices(),
            network.routes().sumOverLinks(rates),
            extras,
            certifier.certify(rates, state.prices()),
            optimum);
    if (!seen.certificate().within(tolerance)) {
      certifiedSince = Double.NaN;
    } else if (Double.isNaN(certifiedSince)) {
      certifiedSince = time;
    }
    return seen;
  }

  Snapshot snapshot() {
    return snapshot;
  }

  State state() {
    return state;
  }

  Dynamics dynamics() {
    return dynamics;
  }

  Optimum optimum() {
    return optimum;
  }

  /** The time since which the certificate has held, or NaN if it does not hold. */
  double certifiedSince() {
    return certifiedSince;
  }

  long evaluations() {
    return dynamics.evaluations(snapshot.round() - firstRound);
  }

  /** Whether stepping on makes no sense. */
  boolean broken() {
    return optimum.conflict() != null || Verdict.diverged(snapshot);
  }

  List<Guarantee> guarantees() {
    return settings.find(Common.BOUNDS).orElse(false) && optimum.conflict() == null
        ? dynamics.guarantees(optimum)
        : List.of();
  }

  Verdict verdict() {
    return Verdict.on(snapshot, trend, settings, () -> dynamics.diagnosis(optimum));
  }
}
