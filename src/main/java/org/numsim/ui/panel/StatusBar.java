package org.numsim.ui.panel;

import java.awt.BorderLayout;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.numsim.simulation.Status;
import org.numsim.ui.presenter.display.DisplayState;
import org.numsim.ui.presenter.playback.RunState;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.SwingTheme.StatusColour;
import org.numsim.ui.widget.Widgets;

/** The verdict, the time and the certificate. */
public final class StatusBar extends JPanel {
  private final JLabel headline = Widgets.named(Widgets.bold(Widgets.label(""), 1), "Verdict");
  private final JLabel clock = Widgets.named(Widgets.bold(Widgets.label(""), 1), "Clock");
  private final JLabel proof = Widgets.label("", StatusColour.MUTED);

  public StatusBar() {
    super(new BorderLayout(SwingTheme.px(12), 0));
    setBorder(Widgets.paddingWithLine(true, 4, 10));
    headline.setBorder(Widgets.padding(2, 10));
    headline.putClientProperty("FlatLaf.style", "arc: 999");
    proof.setToolTipText(
        "A run has converged when the gap and the residual are both within the tolerance.");
    add(headline, BorderLayout.WEST);
    add(Widgets.beside(clock, proof));
  }

  public void show(DisplayState state, boolean busy) {
    RunState runState = state.runState();
    StatusColour colour = busy ? StatusColour.MUTED : colour(runState);
    headline.setText(busy ? "Applying the edit…" : runState.headline());
    headline.setForeground(colour.foreground());
    headline.setBackground(colour.background());
    clock.setText(runState.clock());
    proof.setText(runState.proof(state.view().optimumHidden()));
  }

  /** The colour of a run's verdict. */
  public static StatusColour colour(RunState runState) {
    Status status = runState.status();
    if (status == null) {
      return runState.phase() == RunState.PlaybackPhase.PLAYING
          ? StatusColour.ACCENT
          : StatusColour.MUTED;
    }
    return switch (status) {
      case CONVERGED -> StatusColour.GOOD;
      case SLOW, OSCILLATING, CANCELLED -> StatusColour.WARNING;
      case DIVERGED, INFEASIBLE -> StatusColour.BAD;
    };
  }
}
