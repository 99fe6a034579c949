package org.numsim.ui;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Rectangle;
import java.util.function.IntConsumer;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingUtilities;
import org.numsim.ui.panel.ExplanationPanel;
import org.numsim.ui.panel.LessonPanel;
import org.numsim.ui.panel.ProblemPanel;
import org.numsim.ui.panel.ViewContext;
import org.numsim.ui.presenter.Workbench;
import org.numsim.ui.presenter.display.DisplayState;
import org.numsim.ui.widget.ProportionalSplitPane;
import org.numsim.ui.widget.Widgets;

/**
 * The lesson and the problem. The explanation of a selection opens below them, so they stay in
 * sight.
 */
final class Sidebar extends JPanel {
  private final JTabbedPane texts = Widgets.tabs("Sidebar");
  private final JTabbedPane selection = Widgets.tabs("Selection");
  private final LessonPanel lesson;
  private final ProblemPanel problem = new ProblemPanel();
  private final ExplanationPanel explanation;
  private final ProportionalSplitPane split;

  Sidebar(Workbench workbench, Commands commands, ViewContext context) {
    super(new BorderLayout());
    boolean isLesson = context.presenter().displayState().scenario().lesson() != null;
    lesson = new LessonPanel(workbench, context, commands.importOptions);
    JScrollPane lessonPane = Widgets.scrolling(lesson);
    // A bar that came and went would make the text wrap differently.
    lessonPane.setVerticalScrollBarPolicy(ScrollPaneConstants.VERTICAL_SCROLLBAR_ALWAYS);
    texts.addTab(isLesson ? "Lesson" : "About", lessonPane);
    texts.addTab("Problem", Widgets.scrolling(problem));
    explanation = new ExplanationPanel(context);
    selection.addTab("Explanation", Widgets.scrolling(explanation));
    IntConsumer close = tab -> context.presenter().select(null);
    selection.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_CLOSABLE, true);
    selection.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_CLOSE_CALLBACK, close);
    selection.putClientProperty(
        FlatClientProperties.TABBED_PANE_TAB_CLOSE_TOOLTIPTEXT, "Select nothing (Esc)");
    split = new ProportionalSplitPane(JSplitPane.VERTICAL_SPLIT, texts, selection, share(isLesson));
    texts.addChangeListener(
        event -> split.setShare(share(isLesson || texts.getSelectedIndex() > 0)));
    add(split);
  }

  /** A description needs less room beside the explanation than a lesson or the problem does. */
  private static double share(boolean longText) {
    return longText ? 0.4 : 0.2;
  }

  void show(DisplayState state) {
    boolean selected = state.view().selected() != null;
    if (selected && !selection.isVisible() && state.scenario().lesson() != null) {
      keepLastLinesInSight();
    }
    split.showBoth(selected, selection);
    lesson.show(state.runState().draft().scenario());
    problem.show(state);
    explanation.show(state);
  }

  /** The lesson is about to get less room, and its tasks come after its introduction. */
  private void keepLastLinesInSight() {
    Rectangle visible = lesson.getVisibleRect();
    int bottom = visible.y + visible.height;
    SwingUtilities.invokeLater(
        () -> {
          validate();
          validate();
          lesson.scrollRectToVisible(
              new Rectangle(0, Math.min(bottom, lesson.getHeight()) - 1, 1, 1));
        });
  }
}
