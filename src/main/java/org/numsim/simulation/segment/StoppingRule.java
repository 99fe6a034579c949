package org.numsim.simulation.segment;

import org.apiguardian.api.API;
import org.numsim.method.Common;
import org.numsim.method.Settings;
import org.numsim.network.Timeline;
import org.numsim.simulation.Snapshot;

/**
 * Decides when a segment ends the run.
 *
 * @param lastRound the round at which it ends whatever happens
 * @param lastTime likewise, in rounds or seconds
 * @param early whether it may end sooner, once it is past the last change and has settled
 * @param hold how long the certificate must have held
 * @param steadyAfter an oscillation or a noise floor that lasts this long is taken to be permanent
 */
@API(status = API.Status.INTERNAL)
public record StoppingRule(
    long lastRound, double lastTime, boolean early, double hold, double steadyAfter) {

  /** An error that keeps this share of its mean from one quarter to the next is steady. */
  private static final double STEADY = 0.97;

  /**
   * A steady error that is not random may be a slow transient, so the run waits this many times as
   * long.
   */
  private static final double BIASED_PATIENCE = 10;

  /** An average wanders ever more slowly, so its certificate must hold for this share of a run. */
  public static final double HELD_SHARE = 0.2;

  /**
   * The rule that the settings ask for.
   *
   * @param defaultEnd the time at which the run ends if they give no number of rounds
   */
  static StoppingRule of(Settings settings, double defaultEnd, double hold, double steadyAfter) {
    boolean exact = settings.find(Common.ROUNDS).isPresent();
    return exact || settings.find(Common.MAX_ROUNDS).isPresent()
        ? new StoppingRule(
            settings.lastRound(), Double.POSITIVE_INFINITY, !exact, hold, steadyAfter)
        : new StoppingRule(Long.MAX_VALUE, defaultEnd, true, hold, steadyAfter);
  }

  /** This rule for a run that must go on until exactly this time. */
  StoppingRule exactlyUntil(double time) {
    return new StoppingRule(lastRound, time, false, hold, steadyAfter);
  }

  public boolean ends(RunSegment segment, Timeline timeline) {
    Snapshot now = segment.snapshot();
    if (now.round() >= lastRound || now.time() >= lastTime || segment.broken()) {
      return true;
    }
    if (!early || Double.isFinite(timeline.nextChange(now.time()))) {
      return false;
    }
    return (held(segment) && segment.rateCheck().finished())
        || segment.exhausted()
        || steady(segment);
  }

  private boolean steady(RunSegment segment) {
    double age = segment.snapshot().time() - segment.began();
    return age >= steadyAfter
        && segment.trend().atFloor(STEADY)
        && (age >= BIASED_PATIENCE * steadyAfter || !segment.biased());
  }

  /** Whether the certificate has held for long enough to be no accident. */
  public boolean held(RunSegment segment) {
    return segment.heldFor(hold);
  }

  /** How far the run is towards its limit, from 0 to 1. */
  public double progress(Snapshot now) {
    double done = Math.max((double) now.round() / lastRound, now.time() / lastTime);
    return done < 1 ? done : 1;
  }
}
