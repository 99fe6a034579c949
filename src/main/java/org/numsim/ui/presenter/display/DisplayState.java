package org.numsim.ui.presenter.display;

import java.util.List;
import java.util.Optional;
import org.numsim.chart.Chart;
import org.numsim.chart.Colours;
import org.numsim.chart.Explanation;
import org.numsim.chart.Item;
import org.numsim.chart.MapLayout;
import org.numsim.chart.NetworkMap;
import org.numsim.chart.Plot;
import org.numsim.chart.PricePath;
import org.numsim.chart.RunCharts;
import org.numsim.chart.View;
import org.numsim.chart.Viewport;
import org.numsim.method.Settings;
import org.numsim.network.Network;
import org.numsim.network.Scenario;
import org.numsim.network.Transport.Protocol;
import org.numsim.tcp.TcpModel;
import org.numsim.ui.presenter.playback.RunState;

/**
 * Everything that the window draws: a run's state and the user's choices of how to view it. It is
 * immutable, so its pictures, which can be slow to compute, are made off the event thread.
 *
 * @param pair the ids of the two links whose prices are plotted against each other, or fewer
 */
public record DisplayState(
    RunState runState, View view, MapLayout layout, Viewport viewport, List<String> pair) {
  /**
   * The selected flow or link, with the explanation of its rate or price.
   *
   * @param number the item's number in the current network
   */
  public record ExplainedSelection(
      DisplayState displayState, Item item, int number, Explanation explanation) {}

  /** This state with the map zoomed or panned. */
  public DisplayState withViewport(Viewport chosen) {
    return new DisplayState(runState, view, layout, chosen, pair);
  }

  /** The scenario as it was in the round that is shown. */
  public Scenario scenario() {
    return runState.shown().draft().scenario();
  }

  /** The settings as they were in the round that is shown. */
  public Settings settings() {
    return runState.shown().draft().settings();
  }

  /** The network in the round that is shown. */
  public Network network() {
    return runState.now().network();
  }

  /**
   * Whether a flow's weight has an effect. TCP protocols other than Kelly's imply their own utility
   * and ignore it.
   */
  public boolean usesWeight(int flow) {
    TcpModel tcp = runState.now().tcp();
    return tcp == null || tcp.protocol(flow) == Protocol.KELLY;
  }

  /** What to do about the verdict. It may quote the optimum, so it is hidden with it. */
  public String advice() {
    return view.optimumHidden() && runState.status() != null && !runState.solvedDirectly()
        ? ""
        : runState.advice();
  }

  /** One chart against time. */
  public Plot plot(Chart chart) {
    return new RunCharts(scenario(), settings(), runState.now(), runState.trace(), view)
        .plot(chart);
  }

  /** The map. */
  public NetworkMap map() {
    return new NetworkMap(
        layout,
        scenario(),
        view.optimumHidden() ? runState.now().withoutOptimum() : runState.now(),
        Colours.of(runState.trace()),
        view.selected(),
        viewport);
  }

  /** The path of the pair's prices over the dual function's contours. */
  public Plot pricePath() {
    return PricePath.plot(
        scenario(), runState.now(), runState.trace(), pair.get(0), pair.get(pair.size() - 1), view);
  }

  /** The selection's explanation, unless there is none or it has been removed. */
  public Optional<ExplainedSelection> explainSelection() {
    Item item = view.selected();
    int number = item == null ? -1 : item.numberIn(network());
    if (item == null || number < 0) {
      return Optional.empty();
    }
    Colours colours = Colours.of(runState.trace());
    Explanation explanation =
        Explanation.of(
            scenario(),
            settings(),
            runState.now(),
            runState.previous(),
            item,
            colours,
            view.optimumHidden());
    return Optional.of(new ExplainedSelection(this, item, number, explanation));
  }
}
