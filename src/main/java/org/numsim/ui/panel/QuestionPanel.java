package org.numsim.ui.panel;

import java.awt.BorderLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import org.numsim.grade.Answer;
import org.numsim.grade.Attempt;
import org.numsim.grade.Grade;
import org.numsim.grade.Grader;
import org.numsim.network.Network;
import org.numsim.network.Question;
import org.numsim.network.Question.ExpectedChoice;
import org.numsim.network.Question.ExpectedNumber;
import org.numsim.network.Question.ExpectedOptimum;
import org.numsim.network.RefusedException;
import org.numsim.network.Timeline;
import org.numsim.ui.presenter.display.StudentWork;
import org.numsim.ui.presenter.edit.Draft;
import org.numsim.ui.presenter.message.UserText;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.SwingTheme.StatusColour;
import org.numsim.ui.widget.VerticalStack;
import org.numsim.ui.widget.Widgets;

/** One question of a lesson: its text, the fields for an answer, and what the check found. */
final class QuestionPanel extends VerticalStack {
  private static final int MOST_FIELDS = 60;

  private final Question question;
  private final StudentWork work;
  private final Consumer<JComponent> tried;
  private final JButton check = Widgets.button("Check", () -> {});
  private final JTextArea feedback;

  /**
   * Makes the panel.
   *
   * @param name what screen readers call it, such as "Question 2"
   * @param posed the scenario that the question is about
   * @param tried is given this panel after each answer has been checked
   */
  QuestionPanel(
      String name, Question question, Draft posed, StudentWork work, Consumer<JComponent> tried) {
    super(4);
    this.question = question;
    this.work = work;
    this.tried = tried;
    Widgets.named(this, name);
    feedback = Widgets.named(Widgets.paragraph(""), name + " feedback");
    feedback.setVisible(false);
    add(Widgets.paragraph(question.text()));
    if (question.expected() instanceof ExpectedNumber number) {
      askNumber(name, number);
    } else if (question.expected() instanceof ExpectedChoice choice) {
      askChoice(choice);
    } else if (question.expected() instanceof ExpectedOptimum optimum) {
      askOptimum(optimum, posed);
    }
    add(feedback);
    // Several fields are not filled in again, so the feedback says what it is about.
    String earlier =
        question.expected() instanceof ExpectedOptimum
            ? "Your last answer:\n" + lastAnswer() + "\n"
            : "";
    work.answerTo(question.text()).ifPresent(attempt -> showFeedback(earlier, attempt));
  }

  private String lastAnswer() {
    return work.answerTo(question.text()).map(Attempt::answer).orElse("");
  }

  private JTextField field(String name, int columns) {
    JTextField field = Widgets.field(name, columns);
    field.setMinimumSize(field.getPreferredSize());
    field.addActionListener(event -> check.doClick(0));
    return field;
  }

  private void askNumber(String name, ExpectedNumber expected) {
    JTextField field = field(name + " answer", 7);
    field.setText(lastAnswer());
    add(Widgets.row(field, check));
    check.addActionListener(
        event -> {
          String typed = field.getText().strip();
          if (typed.isEmpty()) {
            say("Type a number first.", StatusColour.MUTED);
          } else {
            record(typed, Grader.number(typed, expected.value(), expected.within()));
          }
        });
  }

  private void askChoice(ExpectedChoice expected) {
    ButtonGroup group = new ButtonGroup();
    for (String choice : expected.choices()) {
      JRadioButton button = Widgets.unfocused(Widgets.named(new JRadioButton(), choice));
      button.setActionCommand(choice);
      button.setOpaque(false);
      group.add(button);
      button.setSelected(choice.equals(lastAnswer()));
      add(choiceRow(button, choice));
    }
    add(Widgets.row(check));
    check.addActionListener(
        event -> {
          if (group.getSelection() == null) {
            say("Choose an answer first.", StatusColour.MUTED);
          } else {
            String chosen = group.getSelection().getActionCommand();
            record(chosen, new Grade(chosen.equals(expected.right()), List.of()));
          }
        });
  }

  /** A radio button beside text that wraps, which the button's own label would not. */
  private static JComponent choiceRow(JRadioButton button, String choice) {
    JTextArea text = Widgets.paragraph(choice);
    text.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            button.setSelected(true);
          }
        });
    JPanel row = new JPanel(new BorderLayout());
    row.setOpaque(false);
    row.add(button, BorderLayout.WEST);
    row.add(new VerticalStack(0, text));
    button.setVerticalAlignment(SwingConstants.TOP);
    button.setMargin(new Insets(1, 2, 1, SwingTheme.px(6)));
    return row;
  }

  private void askOptimum(ExpectedOptimum expected, Draft posed) {
    Network network = new Timeline(posed.scenario()).at(0);
    List<String> ids = expected.prices() ? Grader.askedLinks(network) : Grader.askedFlows(network);
    if (ids.size() > MOST_FIELDS) {
      say(
          "This question has too many values to type here. Use numsim grade.",
          StatusColour.WARNING);
      return;
    }
    Map<String, JTextField> fields = new LinkedHashMap<>();
    ids.forEach(
        id -> fields.put(id, field((expected.prices() ? "Price of " : "Rate of ") + id, 5)));
    add(Widgets.row(grid(fields)));
    add(Widgets.row(check));
    check.addActionListener(
        event -> {
          Map<String, String> typed = new LinkedHashMap<>();
          fields.forEach((id, field) -> typed.put(id, field.getText().strip()));
          if (typed.containsValue("")) {
            say("Type a number in every field first.", StatusColour.MUTED);
            fields.values().stream()
                .filter(field -> field.getText().isBlank())
                .findFirst()
                .ifPresent(JTextField::requestFocusInWindow);
          } else {
            Answer answer =
                expected.prices() ? new Answer(Map.of(), typed) : new Answer(typed, Map.of());
            ViewContext.<Runnable>workQueue(Runnable::run)
                .post(() -> graded(answer, expected, posed));
          }
        });
  }

  /** Solves the problem, which may be slow, and returns what to do next on the window's thread. */
  private Runnable graded(Answer answer, ExpectedOptimum expected, Draft posed) {
    try {
      Grade grade = Grader.of(posed.scenario(), posed.settings()).grade(answer, expected.within());
      return () -> record(answer.describe(), grade);
    } catch (RefusedException e) {
      return () -> say("This cannot be checked. " + UserText.failure(e), StatusColour.WARNING);
    }
  }

  private static JComponent grid(Map<String, JTextField> fields) {
    JPanel grid = new JPanel(new GridBagLayout());
    grid.setOpaque(false);
    GridBagConstraints cell = new GridBagConstraints();
    cell.anchor = GridBagConstraints.WEST;
    cell.insets = new Insets(0, 0, SwingTheme.px(2), SwingTheme.px(6));
    cell.gridy = 0;
    fields.forEach(
        (id, field) -> {
          grid.add(Widgets.label(id), cell);
          grid.add(field, cell);
          cell.gridy++;
        });
    return grid;
  }

  private void record(String answer, Grade grade) {
    Attempt attempt = new Attempt(question.text(), answer, grade);
    work.record(attempt);
    showFeedback("", attempt);
    if (grade.correct() && isShowing()) {
      Widgets.dropFocus(this);
    }
    tried.accept(this);
  }

  private void showFeedback(String opening, Attempt attempt) {
    Grade grade = attempt.grade();
    StringBuilder text = new StringBuilder(opening + grade.verdict());
    grade.findings().forEach(finding -> text.append(' ').append(finding));
    if (!grade.correct() && !question.hint().isEmpty()) {
      text.append("\nHint: ").append(question.hint());
    }
    say(text.toString(), grade.correct() ? StatusColour.GOOD : StatusColour.WARNING);
  }

  private void say(String text, StatusColour colour) {
    feedback.setText(UserText.unbroken(text));
    feedback.setForeground(colour.foreground());
    feedback.setVisible(true);
    revalidate();
  }
}
