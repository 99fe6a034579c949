package org.numsim.ui.presenter.display;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Item;
import org.numsim.chart.MapLayout;
import org.numsim.chart.PricePath;
import org.numsim.chart.View;
import org.numsim.chart.Viewport;
import org.numsim.grade.Attempt;
import org.numsim.method.Common;
import org.numsim.method.Setting;
import org.numsim.method.Settings;
import org.numsim.network.Lesson;
import org.numsim.network.Network;
import org.numsim.simulation.Snapshot;
import org.numsim.ui.presenter.edit.Edit;
import org.numsim.ui.presenter.message.Notice;
import org.numsim.ui.presenter.message.Notices;
import org.numsim.ui.presenter.playback.AlphaEdit;
import org.numsim.ui.presenter.playback.RunPlayer;
import org.numsim.ui.presenter.playback.RunState;
import org.numsim.ui.presenter.task.LatestValueQueue;

/**
 * The presenter of one open scenario. It holds the run's player and the state that the map, the
 * tables and the charts share, such as the selection. Use it from the window's thread.
 */
public final class ScenarioPresenter {

  private final RunPlayer player;
  private final Notices notices;
  private final Runnable changed;
  private final ItemPresenter items = new ItemPresenter(this);
  private RunState runState;
  private View view;
  private MapLayout layout;
  private final StudentWork work = new StudentWork();
  private final Pins pins = new Pins(this::showPins);
  private final Executor ui;

  private List<String> pair;
  private ChartPage page;
  private boolean chartsOnly;

  public ScenarioPresenter(PreparedRun prepared, Executor ui, Notices notices, Runnable changed) {
    this.layout = prepared.layout();
    this.runState = prepared.first();
    this.ui = ui;
    this.notices = notices;
    this.changed = changed;
    this.pair = prepared.pair();
    Lesson lesson = runState.draft().scenario().lesson();
    this.view = prepared.view().hidingOptimum(lesson != null && lesson.asksFirst());
    this.page = firstPage(runState);
    LatestValueQueue<RunState> states = new LatestValueQueue<>(ui, this::show);
    Consumer<String> failures =
        text -> ui.execute(() -> notices.post(Notice.NoticeKind.REFUSED, text));
    this.player = new RunPlayer(prepared.run(), states::post, failures);
    scalePrices();
  }

  /** Rates that were solved for have no history to chart, so they are shown on the map. */
  private static ChartPage firstPage(RunState state) {
    if (state.solvedDirectly()) {
      return ChartPage.MAP;
    }
    Lesson lesson = state.draft().scenario().lesson();
    Settings settings = state.draft().settings();
    return Arrays.stream(ChartPage.values())
        .filter(page -> lesson != null && page.title().equalsIgnoreCase(lesson.chart()))
        .findFirst()
        .orElse(settings.find(Common.BOUNDS).orElse(false) ? ChartPage.BOUNDS : ChartPage.OVERVIEW);
  }

  private void show(RunState newest) {
    if (newest.solvedDirectly() != runState.solvedDirectly()) {
      page = firstPage(newest);
    }
    Network before = runState.draft().scenario().network();
    runState = newest;
    view = view.showingTime(newest.showsEarlierRound() ? newest.now().time() : Double.NaN);
    Network network = newest.draft().scenario().network();
    keepSelection(before, network);
    layout = layout.following(network);
    scalePrices();
    if (pair.size() < 2 || pair.stream().anyMatch(id -> network.topology().linkNumber(id) < 0)) {
      pair = PricePath.suggested(newest.latest(), newest.trace());
    }
    changed.run();
  }

  /** The map's colour scale must not give a hidden optimum away. */
  private void scalePrices() {
    Snapshot latest = runState.latest();
    layout = layout.withPricesOf(view.optimumHidden() ? latest.withoutOptimum() : latest);
  }

  /** A selection that is renamed stays selected, and one that is deleted is dropped. */
  private void keepSelection(Network before, Network after) {
    Item item = view.selected();
    if (item == null || before.equals(after) || item.numberIn(after) >= 0) {
      return;
    }
    int number = item.numberIn(before);
    if (number < 0) {
      return;
    }
    if (before.flowCount() != after.flowCount() || before.linkCount() != after.linkCount()) {
      select(null);
    } else {
      select(
          item.isFlow()
              ? Item.flow(after.flowId(number))
              : Item.link(after.links().get(number).id()));
    }
  }

  /** The answers that the student has had checked. */
  public StudentWork work() {
    return work;
  }

  /** Whether the optimum is hidden, so that a student can work it out first. */
  public boolean optimumHidden() {
    return view.optimumHidden();
  }

  /** Hides the optimum everywhere in the window, or shows it again. */
  public void setOptimumHidden(boolean hidden) {
    view = view.hidingOptimum(hidden);
    scalePrices();
    changed.run();
  }

  /** The player, which plays, pauses, steps, resets and undoes. */
  public RunPlayer player() {
    return player;
  }

  /** What to draw now. */
  public DisplayState displayState() {
    return new DisplayState(runState, view, layout, Viewport.WHOLE, pair);
  }

  /** Keeps the view, the pins and the answers from before the scenario was reloaded. */
  public void copyViewFrom(ScenarioPresenter earlier) {
    page = earlier.page;
    chartsOnly = earlier.chartsOnly;
    view = earlier.view.showingTime(Double.NaN);
    earlier.pins.all().forEach(pins::add);
    earlier.work.answers().forEach(work::record);
    select(view.selected());
  }

  /** Goes on from a student's earlier answers. The optimum shows if it has been predicted. */
  public void resume(List<Attempt> answers) {
    answers.forEach(work::record);
    Lesson lesson = runState.draft().scenario().lesson();
    if (lesson != null && work.hasPredicted(lesson)) {
      view = view.hidingOptimum(false);
    }
  }

  /** The chosen tab, or the overview while that has nothing to show. */
  public ChartPage page() {
    return ChartPage.of(displayState()).contains(page) ? page : ChartPage.OVERVIEW;
  }

  /** Chooses a tab. */
  public void showPage(ChartPage chosen) {
    page = chosen;
    changed.run();
  }

  /** Whether the panels beside the charts are hidden. */
  public boolean chartsOnly() {
    return chartsOnly;
  }

  /** Hides the panels on both sides of the charts, or brings them back. */
  public void setChartsOnly(boolean chartsOnly) {
    this.chartsOnly = chartsOnly;
    changed.run();
  }

  /** Selects a flow or a link everywhere, or nothing. */
  public void select(@Nullable Item item) {
    if (item != null) {
      player.follow(item);
    }
    setView(view.selecting(item));
  }

  /** Chooses between linear and logarithmic axes. */
  public void axes(boolean logTime, boolean logValues) {
    setView(view.withAxes(logTime, logValues));
  }

  /** The edits of single links and flows. */
  public ItemPresenter items() {
    return items;
  }

  /** The pinned runs. */
  public Pins pins() {
    return pins;
  }

  /** Pins the run so far. */
  @SuppressWarnings("FutureReturnValueIgnored") // Both outcomes are dealt with here.
  public void pinRun() {
    player
        .query(run -> PinnedRun.of(run.history().present(), run.result()))
        .whenCompleteAsync(
            (run, failure) -> {
              if (failure == null) {
                addPin(run);
              } else {
                notices.refuse(failure);
              }
            },
            ui);
  }

  /** Pins a run. If there is no room for it, a notice says so. */
  public void addPin(PinnedRun run) {
    try {
      pins.add(run);
    } catch (IllegalArgumentException e) {
      notices.refuse(e);
    }
  }

  private void showPins(List<View.Pinned> runs) {
    setView(view.withPins(runs));
  }

  private void setView(View chosen) {
    view = chosen;
    changed.run();
  }

  /**
   * Puts a link on the first or second axis of the price path. If the link is already on the other
   * axis, the two are swapped.
   */
  public void plotPrice(int axis, String link) {
    String other = pair.get(pair.get(1 - axis).equals(link) ? axis : 1 - axis);
    pair = axis == 0 ? List.of(link, other) : List.of(other, link);
    player.follow(Item.link(link));
    changed.run();
  }

  /** Makes an edit from what the user typed. A refusal shows as a notice. */
  public void edit(Supplier<Edit> edit) {
    notices.dismiss(Notice.NoticeKind.REFUSED);
    try {
      player.edit(edit.get());
    } catch (IllegalArgumentException e) {
      notices.refuse(e);
    }
    changed.run();
  }

  /** The edit that a slider or its field makes. */
  public Edit settingEdit(Setting<?> setting, String typed) {
    return setting.equals(Common.ALPHA)
        ? AlphaEdit.of(typed, text -> ui.execute(() -> notices.post(Notice.NoticeKind.DONE, text)))
        : Edit.setting(setting.name(), typed);
  }
}
