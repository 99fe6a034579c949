package org.numsim.ui.presenter.display;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.numsim.chart.Item;
import org.numsim.io.Scenarios;
import org.numsim.network.Flow;
import org.numsim.network.Network;
import org.numsim.network.Scenario;
import org.numsim.ui.presenter.edit.Edit;
import org.numsim.ui.presenter.edit.NewFlow;
import org.numsim.ui.presenter.message.UserText;
import org.numsim.ui.presenter.playback.RunState;

/**
 * The edits of one link or flow that are made beside the charts. Use it from the window's thread.
 */
public final class ItemPresenter {
  private final ScenarioPresenter presenter;
  private final Map<String, Double> capacitiesBeforeFailure = new HashMap<>();

  ItemPresenter(ScenarioPresenter presenter) {
    this.presenter = presenter;
  }

  private RunState runState() {
    return presenter.displayState().runState();
  }

  /** Sets a link's capacity from text in the syntax of a scenario file, such as {@code 2.5G}. */
  public void setCapacity(int link, String typed) {
    Scenario scenario = runState().draft().scenario();
    presenter.edit(
        () -> Edit.capacity(runState().now().network(), link, Scenarios.rate(typed, scenario)));
  }

  /** Sets the weight of a flow, by its number in {@code network}. */
  public void setWeight(Network network, int flow, String typed) {
    presenter.edit(() -> Edit.weight(network, flow, UserText.number("weight", typed)));
  }

  /** Fails a link, or brings a failed one back. */
  public void toggleFailure(int link) {
    Network network = runState().now().physical();
    if (network.capacity(link) > 0) {
      capacitiesBeforeFailure.put(network.links().get(link).id(), network.capacity(link));
    }
    presenter.edit(
        () ->
            Edit.capacity(network, link, network.capacity(link) > 0 ? 0 : restoredCapacity(link)));
  }

  /**
   * The capacity to restore. A link that was saved as failed has none, so it gets the largest in
   * the network.
   */
  private double restoredCapacity(int link) {
    Network declared = runState().draft().scenario().network();
    double largest = Arrays.stream(declared.capacities()).filter(c -> c > 0).max().orElse(1);
    return capacitiesBeforeFailure.getOrDefault(
        declared.links().get(link).id(),
        declared.capacity(link) > 0 ? declared.capacity(link) : largest);
  }

  /**
   * Adds a flow and selects it.
   *
   * @throws IllegalArgumentException if it has no name or no proper weight
   */
  public void add(NewFlow typed) {
    Flow flow = typed.in(runState().draft().scenario().network());
    presenter.edit(() -> Edit.add(flow));
    presenter.select(Item.flow(flow.id()));
  }

  /** Removes a flow, by its number in {@code network}. */
  public void remove(Network network, int flow) {
    presenter.edit(() -> Edit.remove(network, flow));
  }
}
