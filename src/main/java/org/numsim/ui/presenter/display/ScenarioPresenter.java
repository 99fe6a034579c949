package org.numsim.ui.presenter.display;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Item;
import org.numsim.chart.MapLayout;
import org.numsim.chart.View;
import org.numsim.chart.Viewport;
import org.numsim.io.Scenarios;
import org.numsim.method.Common;
import org.numsim.method.Methods;
import org.numsim.method.Settings;
import org.numsim.network.Flow;
import org.numsim.network.Network;
import org.numsim.network.Scenario;
import org.numsim.ui.presenter.message.Notice;
import org.numsim.ui.presenter.message.Notices;
import org.numsim.ui.presenter.message.UserText;
import org.numsim.ui.presenter.playback.Edit;
import org.numsim.ui.presenter.playback.NewFlow;
import org.numsim.ui.presenter.playback.RunPlayer;
import org.numsim.ui.presenter.playback.RunState;
import org.numsim.ui.presenter.task.LatestValueQueue;

/**
 * One open scenario: its session, and what the map, the tables and the charts share, the selection
 * above all. Use it from the window's thread.
 */
public final class ScenarioPresenter {

  private final RunPlayer session;
  private final MapLayout layout;
  private final Notices notices;
  private final Runnable changed;
  private final Map<Integer, Double> capacitiesBeforeFailure = new HashMap<>();
  private RunState frame;
  private View view;

  private List<String> pair;
  private ChartPage page;
  private boolean wide;

  public ScenarioPresenter(PreparedRun opening, Executor ui, Notices notices, Runnable changed) {
    this.layout = opening.layout();
    this.frame = opening.first();
    this.notices = notices;
    this.changed = changed;
    this.pair = opening.pair();
    this.view = opening.view();
    this.page =
        frame.draft().settings().find(Common.BOUNDS).orElse(false)
            ? ChartPage.BOUNDS
            : ChartPage.OVERVIEW;
    LatestValueQueue<RunState> frames = new LatestValueQueue<>(ui, this::show);
    Consumer<String> failures =
        text -> ui.execute(() -> notices.post(Notice.NoticeKind.REFUSED, text));
    this.session = new RunPlayer(opening.run(), frames::post, failures);
  }

  private void show(RunState newest) {
    frame = newest;
    changed.run();
  }

  /** Plays, pauses, steps, resets and undoes. */
  public RunPlayer session() {
    return session;
  }

  /** What to draw now. */
  public DisplayState scene() {
    return new DisplayState(frame, view, layout, Viewport.WHOLE, pair);
  }

  /** Looks at this scenario as the user was looking at its earlier version. */
  public void resemble(ScenarioPresenter earlier) {
    page = earlier.page;
    wide = earlier.wide;
    view = earlier.view;
    select(view.selected());
  }

  /** The chosen tab, or the overview while that has nothing to show. */
  public ChartPage page() {
    return ChartPage.of(scene()).contains(page) ? page : ChartPage.OVERVIEW;
  }

  /** Chooses a tab. */
  public void turnTo(ChartPage chosen) {
    page = chosen;
    changed.run();
  }

  /** Whether the charts have the window to themselves. */
  public boolean wide() {
    return wide;
  }

  /** Hides the panels on both sides of the charts, or brings them back. */
  public void widen(boolean chartsOnly) {
    wide = chartsOnly;
    changed.run();
  }

  /** Selects a flow or a link everywhere, or nothing. */
  public void select(@Nullable Item item) {
    if (item != null) {
      session.follow(item);
    }
    see(view.selecting(item));
  }

  /** Chooses between linear and logarithmic axes. */
  public void axes(boolean logTime, boolean logValues) {
    see(view.withAxes(logTime, logValues));
  }

  /** Keeps the run so far on the charts, or takes the pinned one off them. */
  public void togglePin() {
    pin(view.pinned() == null ? new View.Pinned(pinName(), frame.trace()) : null);
  }

  public void pin(View.@Nullable Pinned run) {
    see(view.pinning(run));
  }

  private String pinName() {
    Settings settings = frame.draft().settings();
    List<String> told = List.of(Methods.METHOD.name(), Common.BOUNDS.name(), Common.ROUNDS.name());
    return settings.given().entrySet().stream()
        .filter(entry -> !told.contains(entry.getKey()))
        .map(entry -> ", " + entry.getKey() + " " + entry.getValue())
        .collect(Collectors.joining("", settings.method().label(), ""));
  }

  private void see(View chosen) {
    view = chosen;
    changed.run();
  }

  /**
   * Puts a link on the first or the second axis of the price path; if it is on the other, swaps.
   */
  public void plotPrice(int axis, String link) {
    String other = pair.get(pair.get(1 - axis).equals(link) ? axis : 1 - axis);
    pair = axis == 0 ? List.of(link, other) : List.of(other, link);
    session.follow(Item.link(link));
    changed.run();
  }

  /** Makes an edit from what the user typed. A refusal shows as a notice. */
  public void edit(Supplier<Edit> edit) {
    notices.dismiss(Notice.NoticeKind.REFUSED);
    try {
      session.edit(edit.get());
    } catch (IllegalArgumentException e) {
      notices.post(Notice.NoticeKind.REFUSED, UserText.failure(e));
    }
    changed.run();
  }

  /** Sets a link's capacity, typed as a scenario file would have it. */
  public void resize(int link, String typed) {
    Scenario scenario = frame.draft().scenario();
    edit(() -> Edit.capacity(frame.now().network(), link, Scenarios.rate(typed, scenario)));
  }

  /** Sets the weight of a flow, by its number in {@code network}. */
  public void weigh(Network network, int flow, String typed) {
    edit(() -> Edit.weight(network, flow, UserText.number("weight", typed)));
  }

  /** Fails a link, or brings a failed one back. */
  public void toggleFailure(int link) {
    Network network = frame.now().physical();
    if (network.capacity(link) > 0) {
      capacitiesBeforeFailure.put(link, network.capacity(link));
    }
    edit(() -> Edit.capacity(network, link, network.capacity(link) > 0 ? 0 : healthy(link)));
  }

  /** A link that was saved in its failed state has no capacity of its own to return to. */
  private double healthy(int link) {
    Network declared = frame.draft().scenario().network();
    double widest = Arrays.stream(declared.capacities()).filter(c -> c > 0).max().orElse(1);
    return capacitiesBeforeFailure.getOrDefault(
        link, declared.capacity(link) > 0 ? declared.capacity(link) : widest);
  }

  /**
   * Adds a flow and selects it.
   *
   * @throws IllegalArgumentException if it has no name or no proper weight
   */
  public void add(NewFlow typed) {
    Flow flow = typed.in(frame.draft().scenario().network());
    edit(() -> Edit.add(flow));
    select(Item.flow(flow.id()));
  }

  /** Removes a flow, by its number in {@code network}. */
  public void remove(Network network, int flow) {
    edit(() -> Edit.remove(network, flow));
  }
}
