package org.numsim.ui.presenter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.numsim.ui.presenter.edit.NetworkPart.flow;
import static org.numsim.ui.presenter.edit.NetworkPart.link;
import static org.numsim.ui.presenter.edit.NetworkPart.node;
import static org.numsim.ui.presenter.playback.RunFixtures.LINE;

import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.numsim.io.Scenarios;
import org.numsim.network.Flow;
import org.numsim.network.Node;
import org.numsim.network.Route;
import org.numsim.ui.presenter.document.NetworkEditor;
import org.numsim.ui.presenter.document.NetworkEditor.DrawingTool;
import org.numsim.ui.presenter.document.OpenRequest;
import org.numsim.ui.presenter.edit.Edit;
import org.numsim.ui.presenter.edit.NetworkPart;
import org.numsim.ui.presenter.message.Notice.NoticeKind;
import org.numsim.ui.presenter.playback.PropertyEditsTest;

class DrawingTest extends WorkbenchTestBase {
  private final List<String> refused = new ArrayList<>();

  private NetworkEditor editor() {
    return user.document().editor();
  }

  private void drawNodes(int count) {
    user.open(OpenRequest.BLANK);
    for (int x = 0; x < count; x++) {
      editor().clickBackground(new Point2D.Double(x, 0));
    }
    user.synced();
  }

  private void click(DrawingTool tool, String... nodes) {
    editor().choose(tool);
    List.of(nodes).forEach(editor()::clickNode);
    user.synced();
  }

  private void set(NetworkPart part, String key, String text) {
    editor()
        .set(
            part,
            PropertyEditsTest.property(editor().network(), part, key),
            text,
            () -> refused.add(text));
    user.synced();
  }

  @Test
  void eachStepOfADrawingHintsAtTheNext() {
    drawNodes(0);
    assertThat(editor().drawing()).isTrue();
    assertThat(editor().hint()).contains("add a node");
    drawNodes(3);
    assertThat(editor().hint()).contains("choose Link");
    click(DrawingTool.LINK, "A", "B", "B", "C");
    assertThat(editor().selected()).isEqualTo(link("L2"));
    assertThat(editor().hint()).contains("choose Flow");
    editor().setDrawing(false);
    assertThat(editor().drawing()).as("there are no charts without a flow").isTrue();
    click(DrawingTool.FLOW, "A", "C", "C", "A", "B", "B", "B", "C", "C");
    assertThat(editor().hint()).contains("press Done");
    user.presenter().player().play();
    assertThat(user.finished().now().rates())
        .containsExactly(new double[] {10 / 3.0, 20 / 3.0, 20 / 3.0}, within(1e-3));
    assertThat(user.workbench.notices().all()).isEmpty();
  }

  @Test
  void aFlowKeepsTheDetourThatWasClicked() {
    drawNodes(3);
    click(DrawingTool.LINK, "A", "B", "B", "C", "A", "C");
    click(DrawingTool.FLOW, "A", "B", "C", "C");
    assertThat(editor().network().flow(0).route()).isEqualTo(new Route.Over(List.of("L1", "L2")));
  }

  @Test
  void aFlowAgainstTheArrowsIsRefusedAtThatClick() {
    drawNodes(2);
    click(DrawingTool.LINK, "A", "B");
    click(DrawingTool.FLOW, "B", "A");
    assertThat(user.notice(NoticeKind.REFUSED)).startsWith("No links lead from B to A.");
    assertThat(editor().stops()).containsExactly("B");
  }

  @Test
  void anUnfinishedDrawingReopensButCommandsRefuseIt() {
    drawNodes(2);
    Path file = folder.resolve("half.yaml");
    user.target = Optional.of(file);
    user.document().save(() -> {});
    user.notice(NoticeKind.DONE);
    user.open(OpenRequest.of(file));
    assertThat(user.questions).containsExactly("where untitled.yaml");
    assertThat(editor().network().topology().nodes())
        .containsExactly(new Node("A", "A", 0, 0), new Node("B", "B", 1, 0));
    assertThatThrownBy(() -> Scenarios.read(file)).hasMessageContaining("it has no links");
  }

  @Test
  void deletingANodeSaysWhatWentWithIt() {
    user.open(
        "square.yaml",
        """
        links:
          - {id: a, from: A, to: B, capacity: 1}
          - {id: b, from: B, to: D, capacity: 1}
          - {id: c, from: A, to: C, capacity: 1}
          - {id: d, from: C, to: D, capacity: 1}
        flows:
          - {id: free, from: A, to: D}
          - {id: fixed, path: [a, b]}
          - {id: split, paths: [[a, b], [c, d]]}
          - {id: short, from: A, to: B}
        events: [{at: 9, link: a, capacity: 2}]
        """);
    editor().select(node("B"));
    editor().deleteSelected();
    assertThat(user.notice(NoticeKind.DONE))
        .isEqualTo(
            "Deleted B. Also deleted links a, b. Also deleted 1 event. Also deleted flows fixed,"
                + " short, which had no other route. Changed the route of flows free, split. Undo"
                + " brings everything back.");
    user.synced();
    assertThat(editor().network().flows()).extracting(Flow::id).containsExactly("free", "split");
  }

  @Test
  void aRenamedPartStaysSelectedUnlessTheNameIsTaken() {
    user.open("line.yaml", LINE);
    editor().select(flow("long"));
    set(flow("long"), "id", "left");
    assertThat(user.notice(NoticeKind.REFUSED)).isEqualTo("Two flows have the id 'left'.");
    assertThat(editor().selected()).isEqualTo(flow("long"));
    set(flow("long"), "id", "far");
    assertThat(editor().selected()).isEqualTo(flow("far"));
    assertThat(refused).containsExactly("left");
    user.presenter().player().undo();
    user.synced();
    assertThat(editor().selected()).isEqualTo(flow("long"));

    editor().select(node("A"));
    set(node("A"), "id", "Start");
    assertThat(editor().selected()).isEqualTo(node("Start"));
  }

  @Test
  void undoingANewLinkLeavesNothingSelected() {
    drawNodes(2);
    click(DrawingTool.LINK, "A", "B");
    user.presenter().player().undo();
    user.synced();
    assertThat(editor().hasSelection()).isFalse();
  }

  @Test
  void aDragIsOneEditThatKeepsTheRunAndTheOtherNodes() {
    user.open("line.yaml", LINE);
    long rounds = user.finished().now().round();
    Point2D placeOfC = user.presenter().displayState().layout().points().get(2);
    Object drag = new Object();
    editor().move("A", new Point2D.Double(7, 7), drag);
    user.synced();
    editor().move("A", new Point2D.Double(8, 9), drag);
    assertThat(user.finished().now().round()).isEqualTo(rounds);
    List<Point2D> points = user.presenter().displayState().layout().points();
    assertThat(points.get(0)).isEqualTo(new Point2D.Double(8, 9));
    assertThat(points.get(2).distance(placeOfC)).isLessThan(1e-3);
    user.presenter().player().undo();
    assertThat(user.synced().undo()).isNull();
  }

  @Test
  void aLessonAsksAboutUnsavedEditsOnlyAfterDrawing() {
    user.open(OpenRequest.of("lesson-01-one-link"));
    user.presenter().edit(() -> Edit.setting("alpha", "2"));
    user.open(OpenRequest.of("lesson-02-three-flows"));
    assertThat(user.questions).isEmpty();
    editor().choose(DrawingTool.NODE);
    editor().clickBackground(new Point2D.Double(9, 9));
    user.open(OpenRequest.of("lesson-01-one-link"));
    assertThat(user.questions).hasSize(1);
  }
}
