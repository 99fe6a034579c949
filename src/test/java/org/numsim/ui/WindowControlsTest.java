package org.numsim.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numsim.ui.presenter.playback.RunFixtures.LINE;
import static org.numsim.ui.presenter.playback.RunFixtures.PAIR;

import com.formdev.flatlaf.FlatLaf;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Point;
import java.awt.Robot;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JSplitPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JViewport;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.numsim.chart.Item;
import org.numsim.ui.panel.LessonPanel;
import org.numsim.ui.presenter.edit.Edit;
import org.numsim.ui.widget.SwingTheme;

/** The keyboard, the menus for pins and help, and what must stay in its place. */
@EnabledIfSystemProperty(
    named = "numsim.window",
    matches = "true",
    disabledReason = "needs a display: pass -Dnumsim.window=true")
class WindowControlsTest extends WindowTestBase {
  private static void keys(int... codes) throws AWTException {
    Robot robot = new Robot();
    for (int code : codes) {
      robot.keyPress(code);
      robot.keyRelease(code);
    }
  }

  private void focus(Component component) {
    WindowDriver.await(
        "the focus",
        () -> {
          component.requestFocus();
          return component.hasFocus();
        });
  }

  @Test
  void typingInAnOpenListFindsAnEntryAndFiresNoShortcut() throws IOException, AWTException {
    open("line.yaml", LINE);
    user.awaitText("Verdict", "Converged");
    JComboBox<?> methods = user.named(JComboBox.class, "Method");
    focus(user.window().getContentPane());
    WindowDriver.run(methods::showPopup);
    WindowDriver.await("the list to take the keys", methods::hasFocus);

    keys('F', 'I', 'S', 'T', 'A', KeyEvent.VK_ENTER);

    user.awaitState("fista", runState -> "method fista".equals(runState.undo()));
    assertThat(WindowDriver.get(() -> user.presenter().chartsOnly())).isFalse();
    assertThat(WindowDriver.get(() -> user.presenter().displayState().view().logTime())).isFalse();
    WindowDriver.await("the list to give the keys back", () -> !methods.hasFocus());
  }

  @Test
  void tabLeavesTheTable() throws IOException, AWTException {
    open("line.yaml", LINE);
    JTable flows = user.named(JTable.class, "Flows");
    focus(flows);

    keys(KeyEvent.VK_TAB);

    WindowDriver.await("the focus to move on", () -> !flows.hasFocus());
    assertThat(WindowDriver.get(flows::getSelectedRow)).isEqualTo(-1);
  }

  @Test
  void aButtonTakesTheKeysBackFromALessonsField() throws IOException {
    open("pair.yaml", PAIR + "lesson: {questions: [{ask: Which rate, answer: 3, predict: true}]}");
    JTextField answer = user.named(JTextField.class, "Question 1 answer");
    focus(answer);
    user.press("Next round");
    WindowDriver.await("the field to give the keys back", () -> !answer.hasFocus());
  }

  @Test
  void messagesAndASelectionMoveNoControlAndLeaveTheLessonInSight() throws IOException {
    open(
        "pair.yaml",
        PAIR + "settings: {method: gradient, step: 0.01}\nlesson: {watch: The price.}");
    user.awaitText("Verdict", "Converged");
    List<JComponent> fixed =
        List.of("Method", "Speed", "Charts", "Tables", "Map").stream()
            .map(name -> user.named(JComponent.class, name))
            .toList();
    List<Point> before =
        WindowDriver.get(() -> fixed.stream().map(Component::getLocationOnScreen).toList());

    WindowDriver.run(() -> user.presenter().edit(() -> Edit.setting("step", "5")));
    user.awaitText("Advice", "Step size");
    user.enter("Delay", "soon");
    user.awaitText("Notice", "soon");
    user.click("Map", Item.link("L"));
    user.named(JComponent.class, "Selection");
    user.awaitPictures();

    assertThat(WindowDriver.get(() -> fixed.stream().map(Component::getLocationOnScreen).toList()))
        .isEqualTo(before);
    LessonPanel lesson = user.find("the lesson", LessonPanel.class, panel -> true);
    assertThat(WindowDriver.get(lesson::getVisibleRect).height).isPositive();
  }

  @Test
  void goesBackARoundAndRenamesAndRemovesAPin() throws IOException, AWTException {
    open("line.yaml", LINE + "settings: {rounds: 8}");
    user.awaitText("Clock", "Round 8");
    user.press("Previous round");
    user.awaitText("Clock", "Round 7 of 8");

    user.press("Pin");
    user.menu("Run", "Pinned runs", "adaptive", "Rename…");
    JTextField name = user.named(JTextField.class, "Name");
    WindowDriver.await("the field to take the keys", name::hasFocus);
    keys('B', 'E', 'F', 'O', 'R', 'E', KeyEvent.VK_ENTER);
    user.menu("Run", "Pinned runs", "before", "Remove");

    WindowDriver.await("no pins", () -> user.presenter().displayState().view().pins().isEmpty());
  }

  @Test
  void helpListsTheShortcutsAndTheTerms() {
    user.menu("Help", "Shortcuts");
    user.find("a shortcut", JLabel.class, label -> "Previous round".equals(label.getText()));
    user.menu("Help", "Terms");
    user.find("a term", JTextArea.class, text -> text.getText().contains("no prices"));
  }

  @Test
  void largeTypeLeavesRoomForTheStepSize() throws IOException {
    user.menu("View", "Large type");
    open("line.yaml", LINE + "settings: {method: gradient, step: 0.00125, rounds: 1}");
    user.awaitText("Step size", "0.00125");
    user.awaitPictures();
    JTextField step = user.named(JTextField.class, "Step size");
    WindowDriver.run(
        () ->
            assertThat(SwingUtilities.calculateInnerArea(step, null).width)
                .isGreaterThan(step.getFontMetrics(step.getFont()).stringWidth(step.getText())));
  }

  @Test
  void aNarrowTableHidesThePathPricesAndNotTheNames() throws IOException {
    open("pair.yaml", PAIR.replace("light", "a flow with a long name"));
    JTable flows = user.named(JTable.class, "Flows");
    WindowDriver.await("the rows", () -> flows.getRowCount() == 2 && flows.getColumnCount() == 5);
    JSplitPane columns = user.find("the divider", JSplitPane.class, pane -> pane.getWidth() > 1300);
    WindowDriver.run(() -> columns.setDividerLocation(280));
    WindowDriver.await("four columns", () -> flows.getColumnCount() == 4);
    WindowDriver.run(() -> columns.setDividerLocation(500));
    WindowDriver.await("five columns", () -> flows.getColumnCount() == 5);
  }

  @Test
  void theDialogForAnswersFollowsTheThemeAndKeepsWhatWasTyped() throws IOException {
    open("pair.yaml", PAIR);
    user.menu("Run", "Check an answer…");
    user.type("Rate of light", "3");
    user.menu("View", "Dark theme");
    WindowDriver.await("the theme", FlatLaf::isLafDark);
    JTextField rate = user.named(JTextField.class, "Rate of light");
    WindowDriver.await(
        "a dark background",
        () ->
            SwingUtilities.getAncestorOfClass(JViewport.class, rate)
                .getBackground()
                .equals(SwingTheme.contentBackground()));
    WindowDriver.run(() -> assertThat(rate.getText()).isEqualTo("3"));
  }

  @Test
  void aRefusedPropertyStaysInItsFieldUntilSomethingElseIsSelected() throws IOException {
    open("pair.yaml", PAIR);
    user.awaitText("Title", "pair");
    user.menu("Edit", "Draw");
    user.enter("Name", "Second try");
    user.enter("Packet size", "big");
    user.awaitText("Notice", "big");
    user.awaitText("Packet size", "big");
    user.press("Done");
    user.awaitText("Title", "Second try");

    user.click("Map", Item.flow("light"));
    user.press("Properties");
    user.enter("Utility", "log(1 + x");
    user.awaitText("Notice", "bracket");
    user.awaitText("Utility", "log(1 + x");
    WindowDriver.run(() -> user.presenter().select(Item.flow("heavy")));
    user.awaitText("Name", "heavy");
    JTextField utility = user.named(JTextField.class, "Utility");
    WindowDriver.run(() -> assertThat(utility.getText()).isEmpty());
  }
}
