package org.numsim.ui.panel;

import java.awt.Insets;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.numsim.network.Figures;
import org.numsim.network.Lesson;
import org.numsim.network.Question;
import org.numsim.network.Scenario;
import org.numsim.ui.presenter.Workbench;
import org.numsim.ui.presenter.display.ChartPage;
import org.numsim.ui.presenter.display.ScenarioPresenter;
import org.numsim.ui.presenter.document.Course;
import org.numsim.ui.presenter.document.OpenRequest;
import org.numsim.ui.presenter.edit.Draft;
import org.numsim.ui.presenter.message.UserText;
import org.numsim.ui.presenter.message.WindowWording;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.SwingTheme.StatusColour;
import org.numsim.ui.widget.VerticalStack;
import org.numsim.ui.widget.Widgets;

/**
 * Shows the scenario's description, its lesson, and the warnings from reading the file. A lesson
 * appears in parts: its predictions, then what to watch and try, and then its other questions.
 */
public final class LessonPanel extends VerticalStack {
  /** Wrapped text needs several layouts to find its height, so scrolling waits this long. */
  private static final int LAYOUT_MILLIS = 80;

  private final ScenarioPresenter presenter;
  private final Draft posed;

  /** The lesson's number in the course, or 0. */
  private final int number;

  private final JTextArea title = Widgets.named(Widgets.bold(Widgets.paragraph(""), 1.2), "Title");
  private final JTextArea description = Widgets.paragraph("");
  private final VerticalStack tasks = new VerticalStack(6);
  private final JPanel skip = spaced(Widgets.row(link("Skip", this::showTasks)));

  public LessonPanel(Workbench workbench, ViewContext context, Action importOptions) {
    super(6);
    presenter = context.presenter();
    posed = presenter.work().posed(presenter.displayState().runState().draft());
    Scenario scenario = posed.scenario();
    Lesson lesson = scenario.lesson();
    setBorder(Widgets.padding(10, 12));
    number = lesson == null ? 0 : Course.number(context.document().request().name());
    if (lesson != null) {
      chapter(workbench, lesson.chapter());
    }
    add(title);
    add(description);
    if (lesson != null) {
      predictions(lesson);
      tasks(lesson, opener(workbench, "Next lesson", number > 0 ? number + 1 : 0));
      checkChart(lesson.chart());
    } else {
      JTextArea hint =
          Widgets.paragraph("Click a flow or a link to see how its rate or price is computed.");
      hint.setForeground(StatusColour.MUTED.foreground());
      add(hint);
    }
    if (!scenario.warnings().isEmpty()) {
      String count = Figures.count(scenario.warnings().size(), "warning");
      add(heading(count + " from the file", StatusColour.WARNING));
      scenario
          .warnings()
          .forEach(warning -> add(Widgets.paragraph("• " + WindowWording.of(warning))));
      add(Widgets.row(Widgets.button(importOptions)));
    }
  }

  /** Follows edits of the name and the description. */
  public void show(Scenario edited) {
    Widgets.text(title, (number > 0 ? number + ". " : "") + edited.name());
    Widgets.text(description, UserText.unbroken(edited.description().strip()));
    description.setVisible(!edited.description().isBlank());
  }

  private void chapter(Workbench workbench, String chapter) {
    JLabel label = Widgets.label(chapter, StatusColour.MUTED);
    if (number > 0) {
      add(
          Widgets.beside(
              label,
              Widgets.row(
                  opener(workbench, "Back", number - 1), opener(workbench, "Next", number + 1))));
    } else if (!chapter.isEmpty()) {
      add(label);
    }
  }

  private static JButton opener(Workbench workbench, String text, int number) {
    Optional<String> name = Course.lesson(number);
    JButton button = link(text, () -> name.map(OpenRequest::of).ifPresent(workbench::open));
    button.setEnabled(name.isPresent());
    button.setToolTipText(name.isPresent() ? "Open lesson " + number : null);
    return button;
  }

  private static JButton link(String text, Runnable action) {
    JButton link = Widgets.button(text, action);
    link.putClientProperty("JButton.buttonType", "borderless");
    link.setForeground(StatusColour.ACCENT.foreground());
    link.setMargin(new Insets(0, 2, 0, 2));
    return link;
  }

  private void predictions(Lesson lesson) {
    if (!lesson.asksFirst()) {
      return;
    }
    add(heading("Predict", StatusColour.ACCENT));
    questions(lesson, true, this);
    boolean waiting = presenter.optimumHidden() && !presenter.work().hasPredicted(lesson);
    skip.setVisible(waiting);
    tasks.setVisible(!waiting);
    add(skip);
  }

  private void questions(Lesson lesson, boolean predictions, JPanel parent) {
    List<Question> questions = lesson.questions();
    for (int k = 0; k < questions.size(); k++) {
      if (questions.get(k).predict() == predictions) {
        parent.add(
            new QuestionPanel(
                "Question " + (k + 1),
                questions.get(k),
                posed,
                presenter.work(),
                panel -> tried(lesson, panel)));
      }
    }
  }

  private void tried(Lesson lesson, JComponent question) {
    if (!tasks.isVisible() && presenter.work().hasPredicted(lesson)) {
      showTasks();
    } else {
      scrollTo(question);
    }
  }

  private void showTasks() {
    presenter.setOptimumHidden(false);
    skip.setVisible(false);
    tasks.setVisible(true);
    scrollTo(tasks);
  }

  private void tasks(Lesson lesson, JButton next) {
    section("Watch", lesson.watch().strip());
    section("Try", lesson.attempt().strip());
    add(tasks);
    if (lesson.questions().stream().allMatch(Question::predict)) {
      answer(lesson.answer().strip(), tasks);
      return;
    }
    VerticalStack rest = new VerticalStack(10, heading("Questions", StatusColour.ACCENT));
    questions(lesson, false, rest);
    answer(lesson.answer().strip(), rest);
    // By now the student has scrolled past the buttons at the top.
    if (next.isEnabled()) {
      rest.add(Widgets.row(next));
    }
    JButton open = Widgets.button("Show the questions", () -> rest.setVisible(true));
    JPanel row = spaced(Widgets.row(open));
    open.addActionListener(
        event -> {
          row.setVisible(false);
          scrollTo(rest);
        });
    rest.setVisible(
        lesson.questions().stream()
            .anyMatch(
                each -> !each.predict() && presenter.work().answerTo(each.text()).isPresent()));
    row.setVisible(!rest.isVisible());
    tasks.add(row);
    tasks.add(rest);
  }

  private void answer(String text, JPanel parent) {
    if (text.isEmpty()) {
      return;
    }
    JTextArea answer = Widgets.named(Widgets.paragraph(text), "Answer");
    answer.setVisible(false);
    JButton reveal = Widgets.button("Show the answer", () -> {});
    JPanel both = new VerticalStack(6, spaced(Widgets.row(reveal)), answer);
    reveal.addActionListener(
        event -> {
          answer.setVisible(!answer.isVisible());
          reveal.setText(answer.isVisible() ? "Hide the answer" : "Show the answer");
          scrollTo(both);
        });
    parent.add(both);
  }

  /** The file reader does not know the window's tabs, so a wrong title is reported here. */
  private void checkChart(String chart) {
    List<String> titles = Arrays.stream(ChartPage.values()).map(ChartPage::title).toList();
    if (!chart.isEmpty() && titles.stream().noneMatch(chart::equalsIgnoreCase)) {
      JTextArea warning =
          Widgets.paragraph(
              "The lesson's chart '%s' does not exist. The charts are %s."
                  .formatted(chart, String.join(", ", titles)));
      warning.setForeground(StatusColour.WARNING.foreground());
      add(warning);
    }
  }

  /** Scrolls to a part that has just appeared, or to its top if it is too tall. */
  private void scrollTo(JComponent part) {
    revalidate();
    Timer later =
        new Timer(
            LAYOUT_MILLIS,
            event -> {
              Rectangle bounds =
                  SwingUtilities.convertRectangle(part.getParent(), part.getBounds(), this);
              bounds.height = Math.min(bounds.height + SwingTheme.px(8), getVisibleRect().height);
              scrollRectToVisible(bounds);
            });
    later.setRepeats(false);
    later.start();
  }

  private void section(String name, String text) {
    if (!text.isEmpty()) {
      tasks.add(heading(name, StatusColour.ACCENT));
      tasks.add(Widgets.paragraph(text));
    }
  }

  private static JLabel heading(String title, StatusColour colour) {
    return spaced(Widgets.bold(Widgets.label(title, colour), 1));
  }

  private static <T extends JComponent> T spaced(T part) {
    part.setBorder(BorderFactory.createEmptyBorder(SwingTheme.px(4), 0, 0, 0));
    return part;
  }
}
