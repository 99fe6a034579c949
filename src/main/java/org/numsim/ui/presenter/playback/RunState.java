package org.numsim.ui.presenter.playback;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Figures;
import org.numsim.optimum.Certificate;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Status;
import org.numsim.simulation.Trace;
import org.numsim.ui.presenter.message.UserText;

/**
 * The state of a run at one moment, which the simulation thread sends to the window. Immutable.
 *
 * @param previous the round before, unless something has changed since
 * @param status the verdict at the finish; before it, null unless the run is oscillating
 * @param advice what to do about the verdict; may be empty
 * @param undo the edit that undo would take back, if any
 */
public record RunState(
    Draft draft,
    Snapshot now,
    @Nullable Snapshot previous,
    Trace trace,
    Map<String, Double> parameters,
    PlaybackPhase phase,
    @Nullable Status status,
    String advice,
    @Nullable String undo,
    @Nullable String redo) {

  /** Whether the run is playing, was paused by the user, or has finished. */
  public enum PlaybackPhase {
    PLAYING,
    PAUSED,
    FINISHED
  }

  /** The verdict, or else the phase, in a word or two. */
  public String headline() {
    if (status == null) {
      return phase == PlaybackPhase.PLAYING ? "Running" : "Paused";
    }
    return status == Status.SLOW ? "Not converged" : UserText.capitalised(status.toString());
  }

  /** The time that the run has reached. */
  public String clock() {
    return trace.inSeconds()
        ? String.format(Locale.ROOT, "%,.1f s", now.time())
        : String.format(Locale.ROOT, "Round %,d", now.round());
  }

  /** The certificate's gap, residual and utility, as text. */
  public String proof() {
    Certificate proof = now.certificate();
    return "gap %s   residual %s   utility %s"
        .formatted(
            Figures.rounded(proof.gap(), 2),
            Figures.rounded(proof.residual(), 2),
            Figures.brief(proof.utility()));
  }
}
