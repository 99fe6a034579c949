package org.numsim.ui.panel;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Insets;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import org.numsim.ui.presenter.display.ScenarioPresenter;
import org.numsim.ui.presenter.display.SliderModel;
import org.numsim.ui.presenter.message.WindowWording;
import org.numsim.ui.presenter.playback.RunState;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.ValueField;
import org.numsim.ui.widget.Widgets;

/** A slider for one setting, with a field for an exact value. An empty field means the default. */
final class SettingSlider extends JPanel {
  /** Arrow keys pressed closer together than this count as one drag. */
  private static final long SAME_DRAG_NANOS = 1_000_000_000;

  private final ScenarioPresenter presenter;
  private final SliderModel model;
  private final JLabel title;
  private final JSlider slider;
  private final ValueField value;
  private Object drag = new Object();
  private long lastMoved = System.nanoTime() - SAME_DRAG_NANOS;
  private boolean held;
  private boolean updating;
  private int position;

  SettingSlider(ScenarioPresenter presenter, SliderModel model) {
    super(new BorderLayout());
    this.presenter = presenter;
    this.model = model;
    title = Widgets.label(model.title(), SwingTheme.StatusColour.MUTED);
    slider = Widgets.named(new JSlider(0, model.lastPosition(), 0), model.title() + " slider");
    slider.setToolTipText(WindowWording.of(model.setting().help()));
    slider.addChangeListener(event -> moved());
    value =
        new ValueField(
            model.title(),
            6,
            typed -> presenter.edit(() -> presenter.settingEdit(model.setting(), typed)));
    value.setToolTipText("Type a value, or leave it empty for the default.");
    value.setMargin(new Insets(0, 4, 0, 4));
    title.setLabelFor(value);
    title.setBorder(BorderFactory.createEmptyBorder(0, SwingTheme.px(5), 0, 0));
    JPanel heading = new JPanel(new BorderLayout(SwingTheme.px(6), 0));
    heading.add(title, BorderLayout.WEST);
    heading.add(value);
    add(heading, BorderLayout.NORTH);
    add(slider);
    // The sliders share the room so that their fields, and not their tracks, are equally wide.
    slider.setPreferredSize(new Dimension(0, slider.getPreferredSize().height));
  }

  private void moved() {
    if (!updating && slider.getValue() != position) {
      position = slider.getValue();
      if (!held && System.nanoTime() - lastMoved > SAME_DRAG_NANOS) {
        drag = new Object();
      }
      lastMoved = System.nanoTime();
      held = slider.getValueIsAdjusting();
      presenter.edit(
          () -> presenter.settingEdit(model.setting(), model.text(position)).during(drag));
    } else if (held && !slider.getValueIsAdjusting()) {
      held = false;
      lastMoved -= SAME_DRAG_NANOS;
    }
  }

  void show(RunState runState) {
    boolean enabled = model.enabled(runState);
    title.setEnabled(enabled);
    slider.setEnabled(enabled);
    value.setEnabled(enabled);
    value.follow(enabled ? model.given(runState) : "");
    value.putClientProperty(
        FlatClientProperties.PLACEHOLDER_TEXT, enabled ? model.current(runState) : "");
    if (!slider.getValueIsAdjusting() && !presenter.player().busy()) {
      updating = true;
      position = model.position(runState);
      slider.setValue(position);
      updating = false;
    }
  }
}
