package org.numsim.ui.presenter.document;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Item;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.ui.presenter.display.ScenarioPresenter;
import org.numsim.ui.presenter.edit.DrawingEdits;
import org.numsim.ui.presenter.edit.Edit;
import org.numsim.ui.presenter.edit.NetworkPart;
import org.numsim.ui.presenter.edit.NetworkPart.PartKind;
import org.numsim.ui.presenter.edit.PartProperty;
import org.numsim.ui.presenter.edit.PropertyEdits;
import org.numsim.ui.presenter.message.Notice.NoticeKind;
import org.numsim.ui.presenter.message.Notices;

/**
 * The presenter for drawing: it turns clicks on the map and typed properties into edits. Use it
 * from the window's thread.
 */
public final class NetworkEditor {
  /** What a click on the map does. */
  public enum DrawingTool {
    SELECT,
    NODE,
    LINK,
    FLOW
  }

  private final ScenarioPresenter presenter;
  private final Executor ui;
  private final Notices notices;
  private final Runnable changed;
  private boolean drawing;
  private boolean drew;
  private boolean duplex;
  private DrawingTool tool;
  private @Nullable String selectedNode;
  private List<String> stops = List.of();

  public NetworkEditor(
      ScenarioPresenter presenter, Executor ui, Notices notices, Runnable changed) {
    this.presenter = presenter;
    this.ui = ui;
    this.notices = notices;
    this.changed = changed;
    this.tool = network().linkCount() == 0 ? DrawingTool.NODE : DrawingTool.SELECT;
  }

  /** The network as edited. */
  public Network network() {
    return presenter.displayState().runState().draft().scenario().network();
  }

  /** Whether every link has two ends. If not, the map is a list, and there are no nodes to draw. */
  public boolean isGraph() {
    return network().links().stream().allMatch(link -> link.from() != null);
  }

  /** Whether the drawing view is on. A network with no flows has no charts, which turns it on. */
  public boolean drawing() {
    drawing |= network().flowCount() == 0;
    return drawing;
  }

  /** Switches between the drawing view and the charts. */
  public void setDrawing(boolean on) {
    drawing = on;
    selectedNode = null;
    choose(drawing() ? tool : DrawingTool.SELECT);
  }

  /** Whether the user has added, moved or deleted something in the drawing view. */
  boolean drew() {
    return drew;
  }

  /** The chosen tool. Where the map is a list, one can only select. */
  public DrawingTool tool() {
    return isGraph() ? tool : DrawingTool.SELECT;
  }

  /** Chooses a tool, and drops an unfinished link or flow. */
  public void choose(DrawingTool chosen) {
    tool = chosen;
    setStops(List.of());
  }

  /** Whether a new link also gets its reverse. */
  public boolean duplex() {
    return duplex;
  }

  public void setDuplex(boolean bothWays) {
    duplex = bothWays;
    changed.run();
  }

  /** The nodes that were clicked for an unfinished link or flow; none if undo has removed one. */
  public List<String> stops() {
    return stops.stream().allMatch(this::isDrawn) ? stops : List.of();
  }

  private boolean isDrawn(String node) {
    return network().topology().nodeNumber(node) >= 0 && isGraph();
  }

  private void setStops(List<String> clicked) {
    stops = clicked;
    changed.run();
  }

  /** The selected part, or the whole network. O(flows). */
  public NetworkPart selected() {
    Item item = presenter.displayState().view().selected();
    NetworkPart part =
        item == null
            ? selectedNode().map(NetworkPart::node).orElse(NetworkPart.WHOLE)
            : NetworkPart.of(item);
    return part.numberIn(network()) < 0 ? NetworkPart.WHOLE : part;
  }

  /** The id of the selected node, if the selection is a node. */
  public Optional<String> selectedNode() {
    return Optional.ofNullable(selectedNode)
        .filter(id -> presenter.displayState().view().selected() == null)
        .filter(this::isDrawn);
  }

  /** Whether a node, a link or a flow has been selected. It does not search the flows. */
  public boolean hasSelection() {
    return selectedNode().isPresent() || presenter.displayState().view().selected() != null;
  }

  public void select(NetworkPart part) {
    selectedNode = part.kind() == PartKind.NODE ? part.id() : null;
    presenter.select(part.item().orElse(null));
  }

  /** Drops an unfinished link or flow or, if there is none, the selection. */
  public void cancel() {
    if (stops().isEmpty()) {
      select(NetworkPart.WHOLE);
    }
    setStops(List.of());
  }

  /** A click on the background, at a position in the scenario's coordinates. */
  public void clickBackground(Point2D at) {
    if (tool() == DrawingTool.NODE) {
      add(DrawingEdits.addNode(at), PartKind.NODE);
    } else if (tool() != DrawingTool.FLOW || stops().isEmpty()) {
      cancel();
    }
  }

  /** A click on a node. A second click on the last node finishes a flow. */
  public void clickNode(String id) {
    List<String> earlier = stops();
    if (tool() == DrawingTool.SELECT || tool() == DrawingTool.NODE) {
      select(NetworkPart.node(id));
    } else if (earlier.isEmpty()) {
      select(NetworkPart.WHOLE);
      setStops(List.of(id));
    } else if (id.equals(earlier.get(earlier.size() - 1))) {
      finishFlow();
    } else if (tool() == DrawingTool.LINK) {
      addLink(earlier.get(0), id);
    } else {
      extendFlow(Stream.concat(earlier.stream(), Stream.of(id)).toList());
    }
  }

  private void extendFlow(List<String> longer) {
    notices.dismiss(NoticeKind.REFUSED);
    try {
      DrawingEdits.pathThrough(network(), longer);
      setStops(longer);
    } catch (RefusedException e) {
      notices.refuse(e);
    }
  }

  /** Adds the flow whose nodes were clicked, if there are at least two. */
  public void finishFlow() {
    if (stops().size() > 1) {
      add(DrawingEdits.addFlow(stops()), PartKind.FLOW);
    }
    setStops(List.of());
  }

  /** Adds a link between two nodes, or with no ends if both are null. */
  public void addLink(@Nullable String from, @Nullable String to) {
    add(DrawingEdits.addLink(from, to, duplex && from != null), PartKind.LINK);
    setStops(List.of());
  }

  private void add(Edit edit, PartKind kind) {
    drew = true;
    apply(
        () -> edit,
        (before, after) -> {
          Network old = before.network();
          int number =
              switch (kind) {
                case NODE -> old.topology().nodes().size();
                case LINK -> old.linkCount();
                default -> old.flowCount();
              };
          select(NetworkPart.numbered(kind, after.network(), number));
        },
        () -> {});
  }

  /** Moves a node. All moves with the same {@code drag} are undone together. */
  public void move(String node, Point2D to, Object drag) {
    drew = true;
    presenter.edit(() -> DrawingEdits.move(node, to).during(drag));
  }

  /** Deletes the selection, and says what else that changed. */
  public void deleteSelected() {
    NetworkPart part = selected();
    drew |= drawing;
    apply(
        () -> DrawingEdits.delete(network(), part),
        (before, after) -> {
          select(NetworkPart.WHOLE);
          String others =
              part.kind() == PartKind.FLOW ? "" : Deletions.describe(part, before, after);
          if (!others.isEmpty()) {
            notices.post(NoticeKind.DONE, others);
          }
        },
        () -> {});
  }

  /**
   * Sets a property to what the user typed. A renamed part stays selected.
   *
   * @param refused is run if the text is not accepted
   */
  public void set(NetworkPart part, PartProperty property, String typed, Runnable refused) {
    apply(
        () -> PropertyEdits.set(network(), part, property, typed),
        (before, after) -> {
          if (part.kind() == PartKind.NODE && part.id().equals(selectedNode)) {
            int number = part.numberIn(before.network());
            selectedNode = NetworkPart.numbered(PartKind.NODE, after.network(), number).id();
            changed.run();
          }
        },
        refused);
  }

  /** Queues an edit. If it is accepted, {@code then} gets the scenario before it and after it. */
  @SuppressWarnings("FutureReturnValueIgnored") // The player reports an edit's failure.
  private void apply(Supplier<Edit> edit, BiConsumer<Scenario, Scenario> then, Runnable refused) {
    notices.dismiss(NoticeKind.DONE);
    CompletableFuture<Scenario> old = present();
    presenter.edit(edit);
    old.thenAcceptBothAsync(
        present(),
        (before, after) -> {
          if (!before.equals(after)) {
            then.accept(before, after);
          } else if (notices.has(NoticeKind.REFUSED)) {
            refused.run();
          }
        },
        ui);
  }

  private CompletableFuture<Scenario> present() {
    return presenter.player().query(run -> run.history().present().scenario());
  }

  /** What to do next, for the present tool and the state of the drawing. */
  public String hint() {
    return DrawingHints.of(this);
  }
}
