package org.numsim.ui.dialog;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;
import org.numsim.ui.presenter.message.UserText;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.VerticalStack;
import org.numsim.ui.widget.Widgets;

/** A dialog of labelled fields. It stays open until the input is accepted or the user cancels. */
final class FormDialog {
  private final JPanel grid = new JPanel(new GridBagLayout());
  private final List<JComponent> controls = new ArrayList<>();

  <T extends JComponent> T add(String caption, T control, String help) {
    JLabel label = Widgets.label(caption);
    label.setLabelFor(control);
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridy = controls.size();
    controls.add(control);
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(SwingTheme.px(2), 0, SwingTheme.px(2), SwingTheme.px(10));
    grid.add(label, cell);
    grid.add(control, cell);
    cell.weightx = 1;
    JTextArea hint = Widgets.paragraph(help);
    hint.setForeground(SwingTheme.StatusColour.MUTED.foreground());
    VerticalStack wrapped =
        new VerticalStack(0, hint) {
          @Override
          public Dimension getMinimumSize() {
            return getPreferredSize();
          }
        };
    wrapped.setSize(SwingTheme.px(help.length() > 50 ? 470 : 300), 1);
    grid.add(wrapped, cell);
    return control;
  }

  JTextField field(String caption, @Nullable String text, String help) {
    JTextField field = Widgets.field(caption, 12);
    field.setText(text);
    field.putClientProperty(FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY, "always");
    return add(caption, field, help);
  }

  /** What was typed, or null for nothing. */
  static @Nullable String typed(JTextField field) {
    return field.getText().isBlank() ? null : field.getText().strip();
  }

  /** Shows the form until {@code take} returns without refusing, or the user cancels. */
  void ask(Dialogs dialogs, String title, String verb, Runnable take) {
    JTextArea refusal = Widgets.named(Widgets.paragraph(""), "Refusal");
    refusal.setForeground(SwingTheme.StatusColour.BAD.foreground());
    refusal.setVisible(false);
    // A grid that is one pixel short of room gives everything its minimum size.
    controls.forEach(control -> control.setMinimumSize(control.getPreferredSize()));
    VerticalStack content = new VerticalStack(8, grid, refusal);
    content.setSize(grid.getPreferredSize());
    while (dialogs.choose(title, content, controls.get(0), verb, "Cancel") == 0) {
      try {
        take.run();
        return;
      } catch (IllegalArgumentException e) {
        refusal.setText(UserText.failure(e));
        refusal.setVisible(true);
      }
    }
  }
}
