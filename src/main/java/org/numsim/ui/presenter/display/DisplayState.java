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
import org.numsim.method.Common;
import org.numsim.method.Settings;
import org.numsim.network.Network;
import org.numsim.network.Scenario;
import org.numsim.network.Transport.Protocol;
import org.numsim.ui.presenter.playback.RunState;

/**
 * A frame, and how the user wants to see it. It is immutable, so its pictures, which can be slow to
 * work out, are made off the event thread.
 *
 * @param pair the ids of the two links whose prices are plotted against each other, or fewer
 */
public record DisplayState(
    RunState frame, View view, MapLayout layout, Viewport viewport, List<String> pair) {
  /**
   * The selection and why it is as it is.
   *
   * @param number its number in the scene's network
   */
  public record ExplainedSelection(
      DisplayState scene, Item item, int number, Explanation explanation) {}

  /** This scene with the map zoomed or panned. */
  public DisplayState through(Viewport chosen) {
    return new DisplayState(frame, view, layout, chosen, pair);
  }

  /** The scenario as edited. */
  public Scenario scenario() {
    return frame.draft().scenario();
  }

  /** The settings as edited. */
  public Settings settings() {
    return frame.draft().settings();
  }

  /** The network at this moment. */
  public Network network() {
    return frame.now().network();
  }

  /** Whether a flow's weight counts; the other TCP protocols imply a utility of their own. */
  public boolean weighs(int flow) {
    Protocol stated = scenario().network().flow(flow).transport().protocol();
    Protocol protocol = settings().find(Common.PROTOCOL).orElse(stated);
    return protocol == null ? !frame.trace().inSeconds() : protocol == Protocol.KELLY;
  }

  /** One chart against time. */
  public Plot plot(Chart chart) {
    return new RunCharts(scenario(), settings(), frame.now(), frame.trace(), view).plot(chart);
  }

  /** The map. */
  public NetworkMap map() {
    return new NetworkMap(
        layout, scenario(), frame.now(), Colours.of(frame.trace()), view.selected(), viewport);
  }

  /** The path of the pair's prices over the dual function's contours. */
  public Plot pricePath() {
    return PricePath.plot(scenario(), frame.now(), frame.trace(), pair.get(0), pair.get(1));
  }

  /** The selection's explanation, unless there is none or it has been removed. */
  public Optional<ExplainedSelection> why() {
    Item item = view.selected();
    int number = item == null ? -1 : item.numberIn(network());
    if (item == null || number < 0) {
      return Optional.empty();
    }
    Colours colours = Colours.of(frame.trace());
    Explanation explanation =
        Explanation.of(scenario(), settings(), frame.now(), frame.previous(), item, colours);
    return Optional.of(new ExplainedSelection(this, item, number, explanation));
  }
}
