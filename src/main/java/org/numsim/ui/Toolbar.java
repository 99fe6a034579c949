package org.numsim.ui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JToggleButton;
import org.numsim.ui.presenter.Workbench;
import org.numsim.ui.presenter.playback.PlaybackSpeed;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.Widgets;

/** The playback buttons, the speed slider and the toggles for the charts. */
final class Toolbar extends JPanel {
  private static final List<PlaybackSpeed> SPEEDS = List.of(PlaybackSpeed.values());
  private static final int ROOM_FOR_UNDO = 1060;
  private static final int ROOM_FOR_SPEED = 980;

  private final Workbench workbench;
  private final JSlider speed = Widgets.named(new JSlider(0, SPEEDS.size() - 1), "Speed");
  private final JLabel factor = Widgets.label("");

  private final JPanel speedControls;
  private final JButton undo;

  Toolbar(Workbench workbench, Commands commands) {
    super(new BorderLayout());
    this.workbench = workbench;
    setBorder(Widgets.paddingWithLine(false, 5, 10));
    JButton play = Widgets.bold(Widgets.button(commands.play), 1);
    play.setBackground(SwingTheme.StatusColour.ACCENT.foreground());
    play.setForeground(SwingTheme.contentBackground());
    play.setPreferredSize(new Dimension(SwingTheme.px(104), play.getPreferredSize().height));
    play.setToolTipText("Play or pause (Space)");
    speed.setValue(SPEEDS.indexOf(workbench.speed()));
    speed.setPreferredSize(new Dimension(SwingTheme.px(110), speed.getPreferredSize().height));
    speed.setToolTipText("A run starts slowly, speeds up, and slows down again at each change.");
    speed.addChangeListener(
        event -> workbench.play(SPEEDS.get(speed.getValue()), workbench.pastFinish()));
    speedControls =
        Widgets.row(Widgets.label("Speed", SwingTheme.StatusColour.MUTED), speed, factor);
    undo = Widgets.button(commands.undo);
    JToggleButton draw = toggle(commands.drawing.draw);
    draw.setVisible(commands.holds(state -> state.scenario().lesson() == null).getAsBoolean());
    add(
        Widgets.row(
            Widgets.button(commands.home),
            Box.createHorizontalStrut(SwingTheme.px(6)),
            play,
            Widgets.button(commands.stepBack),
            Widgets.button(commands.step),
            Widgets.button(commands.reset),
            Box.createHorizontalStrut(SwingTheme.px(6)),
            speedControls),
        BorderLayout.WEST);
    add(
        Widgets.row(
            draw,
            undo,
            Box.createHorizontalStrut(SwingTheme.px(6)),
            Widgets.button(commands.pin),
            toggle(commands.logValues)),
        BorderLayout.EAST);
  }

  /** A narrow window hides Undo and the speed slider, which are also in the menus. */
  @Override
  public void doLayout() {
    undo.setVisible(showsUndo());
    speedControls.setVisible(getWidth() > SwingTheme.px(ROOM_FOR_SPEED));
    super.doLayout();
  }

  private boolean showsUndo() {
    return undo.isEnabled() && getWidth() > SwingTheme.px(ROOM_FOR_UNDO);
  }

  private static JToggleButton toggle(Command command) {
    return Widgets.unfocused(new JToggleButton(command));
  }

  void refresh() {
    if (undo.isVisible() != showsUndo()) {
      revalidate();
    }
    speed.setValue(SPEEDS.indexOf(workbench.speed()));
    factor.setText(workbench.speed().label());
  }
}
