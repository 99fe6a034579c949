package org.numsim.ui;

import java.awt.BorderLayout;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.numsim.simulation.Status;
import org.numsim.ui.Look.Tone;
import org.numsim.ui.presenter.Frame;

/** The verdict, the time and the certificate, with the advice under them when there is any. */
final class StatusBar extends Column {
  private final JLabel headline = Widgets.named(Widgets.bold(Widgets.label(""), 1), "Verdict");
  private final JLabel clock = Widgets.named(Widgets.bold(Widgets.label(""), 1), "Clock");
  private final JLabel proof = Widgets.label("", Tone.MUTED);
  private final JTextArea advice = Widgets.named(Widgets.paragraph(""), "Advice");

  StatusBar() {
    super(4);
    setBorder(Widgets.ruled(true, 4, 10));
    headline.setBorder(Widgets.padding(2, 10));
    headline.putClientProperty("FlatLaf.style", "arc: 999");
    proof.setToolTipText(
        "A run has converged when the gap and the residual are both within the tolerance.");
    JPanel line = new JPanel(new BorderLayout(Look.px(12), 0));
    line.add(headline, BorderLayout.WEST);
    line.add(Widgets.beside(clock, proof));
    add(line);
    add(advice);
  }

  void show(Frame frame, boolean busy) {
    Tone tone = busy ? Tone.MUTED : tone(frame);
    headline.setText(busy ? "Applying the edit…" : frame.headline());
    headline.setForeground(tone.ink());
    headline.setBackground(tone.wash());
    clock.setText(frame.clock());
    proof.setText(frame.proof());
    Widgets.text(advice, frame.advice());
    advice.setVisible(!frame.advice().isEmpty());
  }

  private static Tone tone(Frame frame) {
    Status status = frame.status();
    if (status == null) {
      return frame.phase() == Frame.Phase.PLAYING ? Tone.ACCENT : Tone.MUTED;
    }
    return switch (status) {
      case CONVERGED -> Tone.GOOD;
      case SLOW, OSCILLATING, CANCELLED -> Tone.WARNING;
      case DIVERGED, INFEASIBLE -> Tone.BAD;
    };
  }
}
