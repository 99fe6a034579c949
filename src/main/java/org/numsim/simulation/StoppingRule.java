package org.numsim.simulation;

import org.numsim.agents.Signalling;
import org.numsim.method.Common;
import org.numsim.method.Continuous;
import org.numsim.method.Settings;
import org.numsim.method.TcpMethod;
import org.numsim.network.Timeline;
import org.numsim.tcp.Pace;

/**
 * Decides when a leg ends the run.
 *
 * @param lastRound the round at which it ends whatever happens
 * @param lastTime likewise, in rounds or seconds
 * @param early whether it may end sooner, once it is past the last change and has settled
 * @param hold how long the certificate must have held
 * @param steadyAfter how long after a change a cycle, or the noise's floor, is taken to be for good
 */
record StoppingRule(
    long lastRound, double lastTime, boolean early, double hold, double steadyAfter) {

  /** Under noise, so many good rounds in a row are no luck. */
  private static final double NOISY_HOLD = 50;

  private static final double NOISY_ROUNDS = 2000;

  /** The part of a fluid model's patience that goes on a cycle, which is enough to average it. */
  private static final double CYCLING_PATIENCE = 0.2;

  /** An error that keeps this share of its mean from one quarter to the next is steady. */
  private static final double STEADY = 0.97;

  /**
   * A steady error that is not jitter may be a slow transient, and gets this many times as long.
   */
  private static final double BIASED_PATIENCE = 10;

  static StoppingRule of(Leg leg, Timeline timeline) {
    Settings settings = leg.settings();
    boolean exact = settings.find(Common.ROUNDS).isPresent();
    boolean limited = exact || settings.find(Common.MAX_ROUNDS).isPresent();
    long lastRound = limited ? settings.lastRound() : Long.MAX_VALUE;
    double never = Double.POSITIVE_INFINITY;
    double lastChange = Math.max(timeline.lastChange(), leg.began());
    if (leg.dynamics() instanceof Continuous fluid) {
      Pace pace = fluid.pace();
      double patience = limited ? never : lastChange + pace.patience();
      double lastTime = settings.find(TcpMethod.DURATION).orElse(patience);
      boolean early = !exact && settings.find(TcpMethod.DURATION).isEmpty();
      return new StoppingRule(
          lastRound, lastTime, early, pace.hold(), pace.patience() * CYCLING_PATIENCE);
    }
    Signalling signalling = settings.signalling();
    return new StoppingRule(
        lastRound,
        limited ? never : lastChange + settings.lastRound(),
        !exact,
        hold(signalling),
        signalling.noise() > 0 ? NOISY_ROUNDS * Math.sqrt(loop(signalling)) : never);
  }

  /** With stale news in the pipes, one good round may be just a swing passing through. */
  static double hold(Signalling signalling) {
    return signalling.perfect() ? 0 : loop(signalling) + (signalling.noise() > 0 ? NOISY_HOLD : 5);
  }

  /** The rounds that news takes to go round. */
  private static double loop(Signalling signalling) {
    return 1 / (signalling.stableGain() * signalling.updateProbability());
  }

  boolean ends(Leg leg, Timeline timeline) {
    Snapshot now = leg.snapshot();
    if (now.round() >= lastRound || now.time() >= lastTime || leg.broken()) {
      return true;
    }
    if (!early || Double.isFinite(timeline.nextChange(now.time()))) {
      return false;
    }
    return (held(leg) && leg.rateCheck().finished()) || leg.spent() || steady(leg);
  }

  private boolean steady(Leg leg) {
    double age = leg.snapshot().time() - leg.began();
    return age >= steadyAfter
        && leg.trend().atFloor(STEADY)
        && (age >= BIASED_PATIENCE * steadyAfter || !leg.biased());
  }

  /** Whether the certificate has held for long enough to be no accident. */
  boolean held(Leg leg) {
    return leg.snapshot().time() - leg.certifiedSince() >= hold;
  }

  /** How far the run is towards its limit, from 0 to 1. */
  double progress(Snapshot now) {
    double done = Math.max((double) now.round() / lastRound, now.time() / lastTime);
    return done < 1 ? done : 1;
  }
}
