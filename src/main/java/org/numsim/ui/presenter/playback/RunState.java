package org.numsim.ui.presenter.playback;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Figures;
import org.numsim.optimum.Certificate;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Status;
import org.numsim.simulation.Trace;
import org.numsim.ui.presenter.edit.Draft;
import org.numsim.ui.presenter.message.UserText;

/**
 * The state of a run at one moment, which the simulation thread sends to the window. Immutable.
 *
 * @param draft the scenario and the settings with all edits, even while an earlier round is shown
 * @param shown the round that the map, the tables and the explanation show
 * @param latest the last round that has been computed, where the trace ends
 * @param status the verdict at the finish; before it, null unless the run is oscillating
 * @param advice what to do about the verdict; may be empty
 * @param undo the edit that undo would take back, if any
 */
public record RunState(
    Draft draft,
    PlayedRound shown,
    Snapshot latest,
    Trace trace,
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

  /** The round that is shown. */
  public Snapshot now() {
    return shown.now();
  }

  /** The round before the one that is shown, unless something changed between them. */
  public @Nullable Snapshot previous() {
    return shown.previous();
  }

  /** The numbers that the method ran with in the round that is shown. */
  public Map<String, Double> parameters() {
    return shown.parameters();
  }

  /** Whether the user has gone back, so that the round shown is not the latest. */
  public boolean showsEarlierRound() {
    return now().round() < latest.round();
  }

  /** Whether the rates were solved for and have no rounds, as under max-min fairness. */
  public boolean solvedDirectly() {
    return !trace.inSeconds() && now().network().mix().maxMin();
  }

  /** The verdict, or else the phase, in a word or two. */
  public String headline() {
    if (now().network().flowCount() == 0) {
      return "No flows yet";
    }
    if (status == null) {
      return phase == PlaybackPhase.PLAYING ? "Running" : "Paused";
    }
    if (status == Status.CONVERGED && solvedDirectly()) {
      return "Solved";
    }
    return status == Status.SLOW ? "Not converged" : UserText.capitalised(status.toString());
  }

  /** The time that is shown and, if it is an earlier one, the time that the run has reached. */
  public String clock() {
    if (solvedDirectly()) {
      return "Max-min fairness";
    }
    if (trace.inSeconds()) {
      return showsEarlierRound()
          ? String.format(Locale.ROOT, "%,.3f s of %,.1f s", now().time(), latest.time())
          : String.format(Locale.ROOT, "%,.1f s", now().time());
    }
    return String.format(Locale.ROOT, "Round %,d", now().round())
        + (showsEarlierRound() ? String.format(Locale.ROOT, " of %,d", latest.round()) : "");
  }

  /** The certificate as text. The gap would tell the optimal utility, so it is hidden with it. */
  public String proof(boolean optimumHidden) {
    if (now().network().flowCount() == 0) {
      return "";
    }
    Certificate proof = now().certificate();
    String utility =
        (solvedDirectly() ? "least rate " : "utility ") + Figures.brief(proof.utility());
    String errors =
        "gap %s   residual %s   "
            .formatted(Figures.rounded(proof.gap(), 2), Figures.rounded(proof.residual(), 2));
    return ((optimumHidden ? "" : errors) + utility).replace("inf", "∞");
  }
}
