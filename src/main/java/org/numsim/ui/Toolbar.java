package org.numsim.ui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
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

  private final Workbench workbench;
  private final JSlider speed = Widgets.named(new JSlider(0, SPEEDS.size() - 1), "Speed");
  private final JLabel factor = Widgets.label("");

  private final JButton undo;

  /**
   * The controls that a narrow window may hide, as they are in the menus too; the most useful
   * first.
   */
  private final List<JComponent> optional = new ArrayList<>();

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
    JPanel speedControls =
        Widgets.row(Widgets.label("Speed", SwingTheme.StatusColour.MUTED), speed, factor);
    undo = Widgets.button(commands.undo);
    JToggleButton draw = toggle(commands.drawing.draw);
    draw.setVisible(commands.holds(state -> state.scenario().lesson() == null).getAsBoolean());
    JToggleButton logValues = toggle(commands.logValues);
    optional.addAll(
        draw.isVisible()
            ? List.of(speedControls, draw, logValues, undo)
            : List.of(speedControls, logValues, undo));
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
            undo,
            Box.createHorizontalStrut(SwingTheme.px(6)),
            draw,
            Widgets.button(commands.pin),
            logValues),
        BorderLayout.EAST);
  }

  @Override
  public void doLayout() {
    showWhatFits();
    super.doLayout();
  }

  /** Undo is also hidden until there is something to undo. */
  private void showWhatFits() {
    int free = getWidth() - getPreferredSize().width;
    free += optional.stream().filter(JComponent::isVisible).mapToInt(Toolbar::room).sum();
    for (JComponent control : optional) {
      free -= room(control);
      control.setVisible(free >= 0 && (!control.equals(undo) || undo.isEnabled()));
    }
  }

  private static int room(JComponent control) {
    return control.getPreferredSize().width + SwingTheme.px(6);
  }

  private static JToggleButton toggle(Command command) {
    return Widgets.unfocused(new JToggleButton(command));
  }

  void refresh() {
    showWhatFits();
    speed.setValue(SPEEDS.indexOf(workbench.speed()));
    factor.setText(workbench.speed().label());
  }
}
