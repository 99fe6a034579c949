package org.numsim.ui.panel;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.numsim.method.Setting;
import org.numsim.network.RefusedException;
import org.numsim.ui.presenter.display.ScenarioPresenter;
import org.numsim.ui.presenter.edit.Edit;
import org.numsim.ui.presenter.message.WindowWording;
import org.numsim.ui.presenter.playback.RunState;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.ValueField;
import org.numsim.ui.widget.Widgets;

/** A field for a formula. One with a mistake stays in the field, so that it can be corrected. */
final class RuleField extends JPanel {
  private final ScenarioPresenter presenter;
  private final Setting<?> setting;
  private final String unset;
  private final ValueField field;

  /**
   * Makes the field.
   *
   * @param unset the formula that applies if none is given; empty if there is none
   * @param hint what an empty field shows
   */
  RuleField(ScenarioPresenter presenter, Setting<?> setting, String unset, String hint) {
    super(new BorderLayout(SwingTheme.px(6), 0));
    this.presenter = presenter;
    this.setting = setting;
    this.unset = unset;
    String title = WindowWording.label(setting.name());
    field = new ValueField(title, 10, this::entered);
    field.setHorizontalAlignment(JTextField.LEADING);
    field.setToolTipText(WindowWording.of(setting.help()));
    field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, hint);
    JLabel label = Widgets.label(title, SwingTheme.StatusColour.MUTED);
    label.setLabelFor(field);
    add(label, BorderLayout.WEST);
    add(field);
  }

  private void entered(String typed) {
    presenter.edit(
        () -> {
          try {
            if (!typed.isBlank()) {
              setting.parse(typed);
            }
          } catch (RefusedException mistake) {
            field.keepRefused(typed);
            throw mistake;
          }
          return Edit.setting(setting.name(), typed);
        });
  }

  void show(RunState runState) {
    field.follow(runState.draft().settings().given().getOrDefault(setting.name(), unset));
  }
}
