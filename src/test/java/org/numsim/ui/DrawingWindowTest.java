package org.numsim.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Point;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import javax.swing.AbstractButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.numsim.chart.Item;
import org.numsim.io.ImportOptions;
import org.numsim.io.Scenarios;
import org.numsim.network.Network;
import org.numsim.network.Node;
import org.numsim.network.Progress;
import org.numsim.simulation.Status;
import org.numsim.ui.panel.DrawingCanvas;
import org.numsim.ui.presenter.document.NetworkEditor;
import org.numsim.ui.presenter.document.OpenRequest;
import org.numsim.ui.presenter.playback.RunState;

/** Draws with the real mouse pointer, so the events come from the display as a user's do. */
@EnabledIfSystemProperty(
    named = "numsim.window",
    matches = "true",
    disabledReason = "needs a display: pass -Dnumsim.window=true")
class DrawingWindowTest extends WindowTestBase {
  private static final double[] OPTIMUM = {2, 3.2, 4.8};

  private Robot mouse;

  @BeforeEach
  void takeTheMouse() throws AWTException {
    mouse = new Robot();
  }

  @Test
  void drawsRunsChecksSavesAndReopensTheThreeFlows() {
    user.menu("File", "New");
    user.awaitText("Hint", "add a node");
    drawThreeFlows();
    Network bundled =
        Scenarios.open("three-flows", ImportOptions.DEFAULTS, Progress.NONE).network();
    assertThat(network().links()).isEqualTo(bundled.links());
    assertThat(network().flows()).isEqualTo(bundled.flows());

    press("Done");
    user.named(Component.class, "Charts");
    press("Play");
    long last = reachesTheOptimum().now().round();
    press("Previous round");
    user.awaitState("the round before", state -> state.now().round() == last - 1);

    user.menu("Run", "Check an answer…");
    check("3", "3", "5");
    user.awaitText("Findings", "Not right yet.");
    user.awaitText("Findings", "L1");
    check("2", "3.2", "4.8");
    user.awaitText("Findings", "Right.");
    user.press("Close");

    List<Node> nodes = network().topology().nodes();
    Path file = folder.resolve("mine.yaml");
    user.menu("File", "Save");
    user.chooseFile(file);
    WindowDriver.await("the save", () -> user.window().getTitle().equals("mine.yaml – numsim"));
    user.menu("File", "Lessons");
    WindowDriver.await("the start screen", () -> user.workbench().document().isEmpty());
    user.menu("File", "Open…");
    user.chooseFile(file);
    reachesTheOptimum();
    assertThat(network().topology().nodes()).isEqualTo(nodes);
    assertThat(network().links()).isEqualTo(bundled.links());
    assertThat(network().flows()).isEqualTo(bundled.flows());
  }

  private void drawThreeFlows() {
    int[][] places = {{150, 330}, {380, 150}, {640, 150}, {860, 330}};
    for (int node = 0; node < places.length; node++) {
      click(canvas(), new Point(places[node][0], places[node][1]));
      user.awaitText("Selection", "Node " + "ABCD".charAt(node));
    }
    press("Link");
    draw("Link L1", "B", "C");
    draw("Link L2", "A", "B");
    user.enter("Capacity", "8");
    awaitEditor("the capacity", editor -> editor.network().capacity(1) == 8);
    drag(placeOf("C"), placeOf("D"));
    user.awaitText("Selection", "Link L3");
    press("Flow");
    draw("Flow x1", "A", "C", "C");
    draw("Flow x2", "A", "D", "D");
    user.enter("Weight", "2");
    draw("Flow x3", "B", "D", "D");
    user.enter("Weight", "3");
    awaitEditor("the weight", editor -> editor.network().utility(2).weight() == 3);
  }

  @Test
  void movesAndDeletesNodesOfAnOpenScenario() {
    WindowDriver.run(() -> user.workbench().open(OpenRequest.of("three-flows")));
    reachesTheOptimum();
    user.click("Map", Item.flow("x1"));
    user.press("Properties");
    user.enter("Max rate", "1");
    awaitEditor("the bound", editor -> editor.network().max(0) == 1);

    press("Draw");
    Point target = placeOf("D");
    target.translate(-20, -150);
    drag(placeOf("D"), target);
    DrawingCanvas canvas = canvas();
    WindowDriver.await("the move", () -> canvas.placeOf("D").distance(target) < 20);
    press("Delete");
    awaitEditor("the deletion", editor -> editor.network().flowCount() == 1);
    press("Done");
    user.named(Component.class, "Charts");
    press("Undo");
    awaitEditor("the undo", editor -> editor.network().flowCount() == 3);
    user.awaitPictures();
  }

  private RunState reachesTheOptimum() {
    RunState state = user.awaitState("convergence", each -> each.status() == Status.CONVERGED);
    assertThat(state.now().rates()).containsExactly(OPTIMUM, within(1e-3));
    return state;
  }

  private void check(String... rates) {
    for (int flow = 0; flow < rates.length; flow++) {
      user.type("Rate of x" + (flow + 1), rates[flow]);
    }
    user.press("Check");
  }

  private NetworkEditor editor() {
    return user.workbench().document().orElseThrow().editor();
  }

  private Network network() {
    return WindowDriver.get(() -> editor().network());
  }

  private void awaitEditor(String what, Predicate<NetworkEditor> test) {
    WindowDriver.await(what, () -> test.test(editor()));
  }

  private DrawingCanvas canvas() {
    return user.named(DrawingCanvas.class, "Drawing");
  }

  private Point placeOf(String node) {
    DrawingCanvas canvas = canvas();
    Point2D place = WindowDriver.get(() -> canvas.placeOf(node));
    return new Point((int) place.getX(), (int) place.getY());
  }

  /** Clicks nodes, and waits until the new part is selected. */
  private void draw(String selection, String... nodes) {
    for (String node : nodes) {
      click(canvas(), placeOf(node));
    }
    user.awaitText("Selection", selection);
  }

  private void press(String text) {
    AbstractButton button =
        user.find(text, AbstractButton.class, b -> b.isEnabled() && text.equals(b.getText()));
    click(button, new Point(10, 10));
  }

  private void click(Component target, Point place) {
    point(target, place);
    mouse.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    mouse.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  private void drag(Point from, Point to) {
    point(canvas(), from);
    mouse.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    point(canvas(), to);
    mouse.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  private void point(Component target, Point place) {
    Point corner =
        WindowDriver.get(
            () -> {
              user.window().validate();
              return target.getLocationOnScreen();
            });
    mouse.mouseMove(corner.x + place.x, corner.y + place.y);
  }
}
