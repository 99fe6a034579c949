package org.numsim.simulation;

import org.numsim.agents.Signalling;
import org.numsim.method.Common;
import org.numsim.method.Settings;
import org.numsim.network.Timeline;

/**
 * Decides when a run ends.
 *
 * @param exact whether it goes on to the last round even when converged
 * @param hold how long the certificate must have held
 */
record StoppingRule(long lastRound, boolean exact, double hold) {
  static StoppingRule of(Settings settings) {
    // With stale news in the pipes, one good round may be just a swing passing through.
    Signalling signalling = settings.signalling();
    double hold = signalling.perfect() ? 0 : 5 + 1 / signalling.stableGain();
    return new StoppingRule(settings.lastRound(), settings.find(Common.ROUNDS).isPresent(), hold);
  }

  boolean ends(Leg leg, Timeline timeline) {
    Snapshot now = leg.snapshot();
    if (now.round() >= lastRound || leg.broken()) {
      return true;
    }
    boolean changesAhead = Double.isFinite(timeline.nextChange(now.time()));
    boolean settled = now.time() - leg.certifiedSince() >= hold || leg.dynamics().exhausted();
    return !exact && !changesAhead && settled;
  }
}
