package org.numsim.ui.panel;

import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.numsim.network.Figures;
import org.numsim.network.Lesson;
import org.numsim.network.Scenario;
import org.numsim.ui.presenter.message.UserText;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.SwingTheme.StatusColour;
import org.numsim.ui.widget.VerticalStack;
import org.numsim.ui.widget.Widgets;

/** Shows the scenario's description, its lesson, and the warnings from reading the file. */
public final class LessonPanel extends VerticalStack {
  public LessonPanel(Scenario scenario, Action importOptions) {
    super(6);
    setBorder(Widgets.padding(10, 12));
    add(Widgets.bold(Widgets.paragraph(scenario.name()), 1.2));
    if (!scenario.description().isBlank()) {
      add(Widgets.paragraph(scenario.description().strip()));
    }
    Lesson lesson = scenario.lesson();
    if (lesson != null) {
      section("Watch", StatusColour.ACCENT, Widgets.paragraph(lesson.watch().strip()));
      section("Try", StatusColour.ACCENT, Widgets.paragraph(lesson.attempt().strip()));
      answer(lesson.answer().strip());
    }
    if (!scenario.warnings().isEmpty()) {
      heading(
          Figures.count(scenario.warnings().size(), "warning") + " from the file",
          StatusColour.WARNING);
      scenario
          .warnings()
          .forEach(warning -> add(Widgets.paragraph("• " + UserText.withoutOptionDashes(warning))));
      add(Widgets.row(Widgets.button(importOptions)));
    }
  }

  private void answer(String text) {
    if (text.isEmpty()) {
      return;
    }
    JTextArea answer = Widgets.named(Widgets.paragraph(text), "Answer");
    answer.setVisible(false);
    JButton reveal =
        Widgets.button("Show the answer", () -> answer.setVisible(!answer.isVisible()));
    reveal.addChangeListener(
        event -> reveal.setText(answer.isVisible() ? "Hide the answer" : "Show the answer"));
    JPanel row = Widgets.row(reveal);
    row.setBorder(BorderFactory.createEmptyBorder(SwingTheme.px(6), 0, 0, 0));
    add(row);
    add(answer);
    answer.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentShown(ComponentEvent event) {
            SwingUtilities.invokeLater(
                () -> scrollRectToVisible(row.getBounds().union(answer.getBounds())));
          }

          @Override
          public void componentResized(ComponentEvent event) {
            if (answer.isVisible()) {
              componentShown(event);
            }
          }
        });
  }

  private void section(String title, StatusColour colour, JTextArea text) {
    if (!text.getText().isEmpty()) {
      heading(title, colour);
      add(text);
    }
  }

  private void heading(String title, StatusColour colour) {
    JLabel heading = Widgets.bold(Widgets.label(title, colour), 1);
    heading.setBorder(BorderFactory.createEmptyBorder(SwingTheme.px(6), 0, 0, 0));
    add(heading);
  }
}
