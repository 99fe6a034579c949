package org.numsim.ui.panel;

import java.awt.BorderLayout;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.numsim.simulation.Status;
import org.numsim.ui.presenter.playback.RunState;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.SwingTheme.StatusColour;
import org.numsim.ui.widget.VerticalStack;
import org.numsim.ui.widget.Widgets;

/** The verdict, the time and the certificate, with the advice under them when there is any. */
public final class StatusBar extends VerticalStack {
  private final JLabel headline = Widgets.named(Widgets.bold(Widgets.label(""), 1), "Verdict");
  private final JLabel clock = Widgets.named(Widgets.bold(Widgets.label(""), 1), "Clock");
  private final JLabel proof = Widgets.label("", StatusColour.MUTED);
  private final JTextArea advice = Widgets.named(Widgets.paragraph(""), "Advice");

  public StatusBar() {
    super(4);
    setBorder(Widgets.paddingWithLine(true, 4, 10));
    headline.setBorder(Widgets.padding(2, 10));
    headline.putClientProperty("FlatLaf.style", "arc: 999");
    proof.setToolTipText(
        "A run has converged when the gap and the residual are both within the tolerance.");
    JPanel line = new JPanel(new BorderLayout(SwingTheme.px(12), 0));
    line.add(headline, BorderLayout.WEST);
    line.add(Widgets.beside(clock, proof));
    add(line);
    add(advice);
  }

  public void show(RunState runState, boolean busy) {
    StatusColour colour = busy ? StatusColour.MUTED : colour(runState);
    headline.setText(busy ? "Applying the edit…" : runState.headline());
    headline.setForeground(colour.foreground());
    headline.setBackground(colour.background());
    clock.setText(runState.clock());
    proof.setText(runState.proof(false));
    Widgets.text(advice, runState.advice());
    advice.setVisible(!runState.advice().isEmpty());
  }

  private static StatusColour colour(RunState runState) {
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
