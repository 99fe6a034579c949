package org.numsim.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.numsim.ui.presenter.playback.RunFixtures.GRAPHML;
import static org.numsim.ui.presenter.playback.RunFixtures.LINE;
import static org.numsim.ui.presenter.playback.RunFixtures.PAIR;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JToolTip;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler.TransferSupport;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.numsim.chart.Item;
import org.numsim.io.Scenarios;
import org.numsim.simulation.Status;
import org.numsim.ui.panel.LessonPanel;
import org.numsim.ui.panel.MapView;
import org.numsim.ui.presenter.display.ChartPage;
import org.numsim.ui.presenter.document.OpenRequest;
import org.numsim.ui.presenter.playback.PlaybackSpeed;
import org.numsim.ui.presenter.playback.RunState;
import org.numsim.ui.presenter.playback.RunState.PlaybackPhase;

@EnabledIfSystemProperty(
    named = "numsim.window",
    matches = "true",
    disabledReason = "needs a display: pass -Dnumsim.window=true")
class WindowTest extends WindowTestBase {
  private void reachesOptimum(double capacity, double... rates) {
    RunState runState =
        user.awaitState(
            "the optimum at capacity " + capacity,
            f -> f.phase() == PlaybackPhase.FINISHED && f.now().network().capacity(0) == capacity);
    assertThat(runState.status()).isEqualTo(Status.CONVERGED);
    assertThat(runState.now().rates()).containsExactly(rates, within(1e-3));
    user.awaitText("Verdict", "Converged");
  }

  private void awaitTitle(String title) {
    WindowDriver.await(title, () -> user.window().getTitle().equals(title + " – numsim"));
  }

  @Test
  void playsPausesAndSteps() throws IOException {
    open("line.yaml", LINE + "settings: {rounds: 1e12}");
    user.press("Pause");
    user.awaitText("Verdict", "Paused");
    user.press("Reset");
    user.awaitText("Clock", "Round 0");
    user.press("Next round");
    assertThat(user.awaitState("a step", f -> f.now().round() > 0).now().round()).isEqualTo(1);
    user.press("Play");
    user.awaitState("more rounds", runState -> runState.now().round() > 100);
    user.awaitText("Verdict", "Running");
  }

  @Test
  void editsUndoesSavesAndReopens() throws IOException {
    Path file = open("pair.yaml", PAIR);
    reachesOptimum(12, 3, 9);
    user.click("Map", Item.link("L"));
    user.awaitText("Capacity or weight", "12");
    user.enter("Capacity or weight", "20");
    reachesOptimum(20, 5, 15);
    awaitTitle("pair.yaml (edited)");
    user.press("Undo");
    reachesOptimum(12, 3, 9);
    awaitTitle("pair.yaml");
    user.menu("Edit", "Redo");
    reachesOptimum(20, 5, 15);
    user.menu("File", "Save");
    user.awaitText("Notice", "Saved");
    assertThat(Scenarios.read(file).network().capacity(0)).isEqualTo(20);
    user.press("Lessons");
    user.press("pair.yaml");
    reachesOptimum(20, 5, 15);
  }

  @Test
  void exportsAChartInEachFormatAndTheReport() throws IOException {
    open("line.yaml", LINE);
    reachesOptimum(6, 2, 4, 4);
    for (String item : List.of("as PNG", "as SVG", "data as CSV")) {
      Path file = folder.resolve("rates." + item.substring(item.length() - 3));
      user.menu("File", "Export chart", "Rates", "Export " + item + "…");
      user.chooseFile(file);
      user.awaitText("Notice", file.toString());
    }
    assertThat(ImageIO.read(folder.resolve("rates.PNG").toFile()).getWidth()).isGreaterThan(1000);
    assertThat(folder.resolve("rates.SVG")).content().contains("<svg", "long");
    assertThat(folder.resolve("rates.CSV")).content().startsWith("Round,long");
    user.menu("File", "Export report…");
    user.chooseFile(folder.resolve("mine"));
    user.awaitText("Notice", "mine.html");
    assertThat(folder.resolve("mine.html")).content().contains("<td>long</td>");
  }

  @Test
  void showsTheErrorInABadFileAndOpensItOnceFixed() throws IOException {
    Path file = open("bad.yaml", PAIR.replace("capacity", "capcity"));
    user.awaitText("Notice", "bad.yaml:2:");
    Files.writeString(file, PAIR);
    reachesOptimum(12, 3, 9);
  }

  @Test
  void asksBeforeClosingOnUnsavedEdits() throws IOException {
    open("pair.yaml", PAIR);
    JSlider delay = user.named(JSlider.class, "Delay slider");
    WindowDriver.run(() -> delay.setValue(2));
    user.awaitState("the delay", runState -> "delay 2".equals(runState.undo()));
    SwingUtilities.invokeLater(
        () ->
            user.window()
                .dispatchEvent(new WindowEvent(user.window(), WindowEvent.WINDOW_CLOSING)));
    user.press("Cancel");
    user.press("Lessons");
    user.press("Save");
    user.named(JComponent.class, "One link and its price");
    assertThat(Scenarios.read(folder.resolve("pair.yaml")).settings()).containsEntry("delay", "2");
  }

  @Test
  void sharesTheSelectionBetweenChartsTablesAndTheMap() throws IOException {
    open("pair.yaml", PAIR);
    reachesOptimum(12, 3, 9);
    user.click("Rates", Item.flow("heavy"));
    JTable flows = user.named(JTable.class, "Flows");
    WindowDriver.await("the row", () -> flows.getSelectedRow() == 1);
    user.sort("Flows", 2);
    WindowDriver.await(
        "the fastest first",
        () -> flows.getValueAt(0, 0).equals("heavy") && flows.getSelectedRow() == 0);
    WindowDriver.run(() -> flows.setRowSelectionInterval(1, 1));
    user.awaitText("Capacity or weight", "1");
    assertThat(WindowDriver.get(() -> user.presenter().displayState().map().selected()))
        .isEqualTo(Item.flow("light"));
    MapView map = user.named(MapView.class, "Map");
    user.zoom("Map");
    assertThat(WindowDriver.get(() -> map.displayState().viewport().zoom())).isGreaterThan(1);
  }

  @Test
  void aTypedValueCountsWithoutEnterOnceAButtonIsPressed() throws IOException {
    open("pair.yaml", PAIR);
    reachesOptimum(12, 3, 9);
    user.type("Step size", "0.5");
    user.press("Reset");
    user.awaitState("the step", f -> f.now().round() == 0 && f.parameters().get("step") == 0.5);
  }

  @Test
  void addsAFlowAndChangesSettingsThroughTheForms() throws IOException {
    open("pair.yaml", PAIR);
    user.menu("Edit", "Add flow…");
    user.type("Weight", "heavy");
    user.press("Add");
    user.awaitText("Refusal", "must be a number");
    user.type("Weight", "2");
    user.press("Add");
    user.awaitState("the flow", runState -> runState.now().rates().length == 3);
    reachesOptimum(12, 2, 6, 4);
    user.press("More…");
    user.type("Tolerance", "1e-9");
    user.press("Apply");
    user.awaitState("the tolerance", runState -> "tolerance 1e-9".equals(runState.undo()));
    JComboBox<?> methods = user.named(JComboBox.class, "Method");
    WindowDriver.run(() -> methods.setSelectedIndex(methods.getItemCount() - 1));
    user.named(JComboBox.class, "Protocol");
    user.press("More…");
    user.type("Duration", "2");
    user.press("Apply");
    user.awaitState("the duration", runState -> "duration 2".equals(runState.undo()));
  }

  @Test
  void opensADroppedFileAndReadsItAgainWithOtherOptions() throws IOException {
    Path file = Files.writeString(folder.resolve("net.graphml"), GRAPHML);
    WindowDriver.run(
        () ->
            user.window()
                .getTransferHandler()
                .importData(new TransferSupport(user.window(), new DroppedFile(file))));
    user.find("the warning", JTextArea.class, text -> text.getText().contains("no capacity"));
    user.press("Import options…");
    user.type("Default capacity", "40 Mbps");
    user.press("Read again");
    reachesOptimum(40, 40, 40);
  }

  @Test
  void letsTheUserChooseTheFormatOfAnAmbiguousFile() throws IOException {
    open("bare.dat", "1 1 10\n1 0 4\n0 1 7\n");
    user.find("the refusal", JTextArea.class, text -> text.getText().contains("ambiguous"));
    user.press("Import options…");
    JComboBox<?> format = user.named(JComboBox.class, "Format");
    WindowDriver.run(() -> format.setSelectedItem("routing-matrix"));
    user.press("Read again");
    reachesOptimum(10, 4, 6);
  }

  @Test
  void hidesALessonsAnswerUntilAsked() {
    JComponent card = user.named(JComponent.class, "One link and its price");
    WindowDriver.await(
        "a click on the card's text to reach the card",
        () -> SwingUtilities.getDeepestComponentAt(card, 40, 12) == card);
    user.press("One link and its price");
    user.find("the lesson", LessonPanel.class, panel -> true);
    assertThat(
            WindowDriver.get(
                () -> WindowDriver.showing(JTextArea.class, t -> "Answer".equals(t.getName()))))
        .isEmpty();
    user.press("Skip");
    user.press("Show the questions");
    user.press("Show the answer");
    user.awaitText("Answer", user.runState().draft().scenario().lesson().answer().strip());
  }

  @Test
  void hidesTheSidePanelsAndShowsThemAgain() throws IOException {
    open("pair.yaml", PAIR);
    JTable flows = user.named(JTable.class, "Flows");

    user.menu("View", "Charts only");
    WindowDriver.await("the table to be hidden", () -> !flows.isShowing());
    user.menu("View", "Charts only");
    WindowDriver.await("the table to be shown", flows::isShowing);
  }

  @Test
  void paintsEveryPageInBothThemes() {
    for (String lesson : List.of("lesson-08-bounds", "lesson-12-reno-round-trips")) {
      WindowDriver.run(() -> user.workbench().open(OpenRequest.of(lesson)));
      awaitTitle(lesson);
      user.awaitState("the lesson", runState -> runState.draft().scenario().lesson() != null);
      WindowDriver.run(() -> user.workbench().play(PlaybackSpeed.TOP, false));
      WindowDriver.run(() -> user.presenter().player().play());
      user.awaitState("the finish", runState -> runState.phase() == PlaybackPhase.FINISHED);
      user.menu("View", "Dark theme");
      for (ChartPage page : WindowDriver.get(() -> ChartPage.of(user.presenter().displayState()))) {
        user.menu("View", page.title());
        WindowDriver.await(page.title(), () -> user.presenter().page() == page);
        user.awaitPictures();
      }
    }
  }

  @Test
  void namesFromFilesStayText() throws IOException {
    String name = "<html><b>x";
    open(
        "tags.yaml",
        LINE.replace("id: long", "id: '" + name + "'").replace("id: M", "id: '" + name + "M'"));
    reachesOptimum(6, 2, 4, 4);
    user.menu("View", "Price path");
    user.named(JComboBox.class, "Across");
    JTable flows = user.named(JTable.class, "Flows");
    WindowDriver.await("the rows", () -> flows.getRowCount() == 3);
    WindowDriver.run(() -> flows.setRowSelectionInterval(0, 0));
    user.find("the path", JLabel.class, label -> label.getText().startsWith(name));
    WindowDriver.run(
        () -> {
          JToolTip tip = flows.createToolTip();
          tip.setTipText(name);
          JComponent cell = (JComponent) flows.prepareRenderer(flows.getCellRenderer(0, 0), 0, 0);
          assertThat(List.of(tip, cell)).noneMatch(WindowTest::rendersHtml);
          assertThat(WindowDriver.showing(JComponent.class, WindowTest::rendersHtml)).isEmpty();
        });
  }

  private static boolean rendersHtml(JComponent component) {
    return component.getClientProperty(BasicHTML.propertyKey) != null;
  }

  private record DroppedFile(Path file) implements Transferable {
    @Override
    public DataFlavor[] getTransferDataFlavors() {
      return new DataFlavor[] {DataFlavor.javaFileListFlavor};
    }

    @Override
    public boolean isDataFlavorSupported(DataFlavor flavor) {
      return flavor.equals(DataFlavor.javaFileListFlavor);
    }

    @Override
    public Object getTransferData(DataFlavor flavor) {
      return List.of(file.toFile());
    }
  }
}
