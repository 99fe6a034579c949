package org.numsim.ui.presenter.edit;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.numsim.method.Common;
import org.numsim.method.CustomRules;
import org.numsim.method.Setting;
import org.numsim.method.Settings;
import org.numsim.network.Network;
import org.numsim.network.Scenario;

/** A scenario and the settings that it runs with. This is what the user edits and saves. */
public record Draft(Scenario scenario, Settings settings) {
  Draft with(Scenario changed) {
    return new Draft(changed, settings);
  }

  Draft with(Network changed) {
    return with(scenario.withNetwork(changed));
  }

  Draft with(Settings changed) {
    return new Draft(scenario, changed);
  }

  /** Whether two networks have the same nodes and links, apart from positions and numbers. */
  private static boolean sameNodesAndLinks(Network one, Network other) {
    return one.topology().equals(other.topology()) || outline(one).equals(outline(other));
  }

  private static List<String> outline(Network network) {
    return Stream.concat(
            network.topology().nodes().stream().flatMap(node -> Stream.of(node.id(), node.label())),
            network.links().stream()
                .flatMap(link -> Stream.of(link.id(), link.from() + "", link.to() + "")))
        .toList();
  }

  /** Whether a run of this draft can go on with another one, from its present prices. */
  public boolean continuesAs(Draft next) {
    return sameNodesAndLinks(scenario.network(), next.scenario.network())
        && scenario.mbps() == next.scenario.mbps()
        && scenario.packetBytes() == next.scenario.packetBytes()
        && (scenario.network().flowCount() == 0) == (next.scenario.network().flowCount() == 0)
        && sameDynamics(settings, next.settings);
  }

  /** Whether the method, its rules, its start, its average and its model are the same. */
  private static boolean sameDynamics(Settings one, Settings other) {
    return one.method().equals(other.method())
        && one.average() == other.average()
        && one.find(Common.PACKETS).orElse(false).equals(other.find(Common.PACKETS).orElse(false))
        && Stream.of(CustomRules.RULE, CustomRules.RATE_RULE, Common.START_PRICE)
            .map(Setting::name)
            .allMatch(name -> Objects.equals(one.given().get(name), other.given().get(name)));
  }

  /**
   * Given {@link #continuesAs}, whether only the nodes' positions or the scenario's text differ.
   */
  public boolean sameProblemAs(Draft next) {
    Network one = scenario.network();
    Network other = next.scenario.network();
    boolean moved = !one.topology().nodes().equals(other.topology().nodes());
    return settings.equals(next.settings)
        && scenario.events().equals(next.scenario.events())
        && (one.equals(other)
            || (moved && one.links().equals(other.links()) && one.flows().equals(other.flows())));
  }

  /** The scenario with these settings stored in it. */
  public Scenario stored() {
    return scenario.withSettings(settings.given());
  }
}
