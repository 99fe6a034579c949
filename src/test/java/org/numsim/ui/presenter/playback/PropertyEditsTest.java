package org.numsim.ui.presenter.playback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numsim.io.EntryText;
import org.numsim.io.Scenarios;
import org.numsim.io.scenario.FlowEntries;
import org.numsim.io.scenario.LinkEntries;
import org.numsim.method.Settings;
import org.numsim.network.Network;
import org.numsim.network.Scenario;
import org.numsim.ui.presenter.edit.Draft;
import org.numsim.ui.presenter.edit.Edit;
import org.numsim.ui.presenter.edit.NetworkPart;
import org.numsim.ui.presenter.edit.NetworkPart.PartKind;
import org.numsim.ui.presenter.edit.PartProperties;
import org.numsim.ui.presenter.edit.PartProperty;
import org.numsim.ui.presenter.edit.PropertyEdits;

/** Typing a property must give the scenario that the same change to its file gives. */
public class PropertyEditsTest {
  private static final String FILE =
      """
      nodes: [{id: A, x: 0, y: 0}, {id: B, x: 1, y: 1}, {id: C, x: 2, y: 0}]
      links:
        - {id: up, from: A, to: B, capacity: 10 Mbps, queue: {kind: red, min_th: 5}}
        - {id: down, from: B, to: C, capacity: {values: [9 Mbps, 3 Mbps], hold: 4}}
        - {id: direct, from: A, to: C, capacity: 20 Mbps}
      flows:
        - {id: web, from: A, to: C, alpha: 2}
        - {id: bulk, path: [up, down], tcp: cubic}
      events: [{at: 5, link: up, capacity: 2 Mbps}]
      """;

  public static PartProperty property(Network network, NetworkPart part, String key) {
    return PartProperties.of(network, part).stream()
        .filter(property -> property.key().equals(key))
        .findFirst()
        .orElseThrow();
  }

  /** Everything that a saved file holds about the network. */
  static List<Object> contents(Scenario scenario) {
    Network network = scenario.network();
    return List.of(
        network.topology().nodes(),
        network.links(),
        List.copyOf(network.flows()),
        scenario.events());
  }

  private static Scenario typed(String file, String target, String key, String text) {
    Scenario scenario = Scenarios.parse("test.yaml", file);
    String[] words = target.split(" ");
    NetworkPart part =
        new NetworkPart(PartKind.valueOf(words[0].toUpperCase(Locale.ROOT)), words[1]);
    Edit edit =
        PropertyEdits.set(scenario.network(), part, property(scenario.network(), part, key), text);
    return edit.change().apply(new Draft(scenario, Settings.DEFAULTS), 0).scenario();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          node B;      id;       Hub;         B;                   Hub
          node B;      label;    Bern;        id: B;               id: B, label: Bern
          node B;      x;        -3;          x: 1;                x: -3
          link up;     id;       first hop;   up;                  first hop
          link direct; capacity; 2.5G;        20 Mbps;             2500 Mbps
          link direct; capacity; 7;           20 Mbps;             7 Mbps
          link direct; delay;    5 ms;        id: direct;          id: direct, delay: 5 ms
          link direct; cost;     3;           id: direct;          id: direct, cost: 3
          link direct; shared;   true;        id: direct;          id: direct, shared: true
          link direct; buffer;   40;          id: direct;          id: direct, buffer: 40
          link direct; from;     B;           direct, from: A;     direct, from: B
          link up;     queue;    codel;       {kind: red, min_th: 5}; codel
          link up;     queue.max_th; 15;      min_th: 5;           min_th: 5, max_th: 15
          link up;     queue.min_th; '';      {kind: red, min_th: 5}; red
          link up;     events;   7: 0, 9: 1G; 5, link: up, capacity: 2 Mbps; 7, link: up, capacity: 0}, {at: 9, link: up, capacity: 1G
          link direct; capacity.values; 4, 8; 20 Mbps;             {values: [4M, 8M]}
          link down;   capacity.values; 1,2,3; 9 Mbps, 3 Mbps;     1M, 2M, 3M
          link down;   capacity.values; '';   {values: [9 Mbps, 3 Mbps], hold: 4}; 6M
          link down;   capacity.probabilities; 1/4, 3/4; hold: 4;  hold: 4, probabilities: [0.25, 0.75]
          link down;   capacity.hold; 9;      hold: 4;             hold: 9
          link down;   capacity; 12;          9 Mbps, 3 Mbps;      18M, 6M
          flow web;    weight;   3;           id: web;             id: web, weight: 3
          flow web;    utility;  log(1 + x);  alpha: 2;            utility: log(1 + x)
          flow web;    alpha;    '';          alpha: 2;            alpha: 1
          flow web;    min;      500 kbps;    id: web;             id: web, min: 0.5M
          flow web;    max;      4;           id: web;             id: web, max: 4M
          flow web;    start;    10;          id: web;             id: web, start: 10
          flow web;    stop;     20;          id: web;             id: web, stop: 20
          flow web;    paths;    any;         id: web;             id: web, paths: any
          flow web;    path;     up down | direct; web, from: A, to: C; web, paths: [[up, down], [direct]]
          flow bulk;   path;     '';          path: [up, down];    from: A, to: C
          flow bulk;   to;       B;           path: [up, down];    from: A, to: B
          flow bulk;   rtt;      80 ms;       id: bulk;            id: bulk, rtt: 80 ms
          flow bulk;   tcp.beta; 0.5;         cubic;               {kind: cubic, beta: 0.5}
          flow bulk;   tcp;      vegas;       cubic;               vegas
          flow bulk;   backlog;  3;           id: bulk;            id: bulk, backlog: 3
          """)
  void equalsTheSameChangeToTheFile(String part, String key, String text, String old, String with) {
    assertThat(contents(typed(FILE, part, key, text)))
        .isEqualTo(contents(Scenarios.parse("test.yaml", FILE.replace(old, with))))
        .isNotEqualTo(contents(Scenarios.parse("test.yaml", FILE)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          node B;    id;       A;         two nodes have the id 'A'
          node B;    id;       "";        name cannot be empty
          link up;   id;       down;      two links have the id 'down'
          link up;   capacity; 10 MB/s;   may mean bytes or bits
          link up;   delay;    5;         link 'up': delay
          link up;   to;       C;         break the path of flow 'bulk'
          link up;   to;       Z;         node 'Z', which does not exist
          link up;   events;   soon;      time: capacity
          link up;   queue.max_th; 2;     min_th is 5, which is above max_th
          link down; capacity.probabilities; 0.5, 0.2; add up to 0.7
          link down; capacity.values; 1, [2; must be a list
          flow web;  path;     down, up;  broken path
          flow web;  path;     dwon;      link 'dwon', which does not exist
          flow web;  from;     C;         starts and ends at 'C'
          flow web;  weight;   0;         flow 'web'
          flow web;  utility;  log(;      not a usable formula
          """)
  void refusesWithTheReason(String part, String key, String text, String reason) {
    assertThatThrownBy(() -> typed(FILE, part, key, text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(reason)
        .hasMessageNotContaining("entry");
  }

  @Test
  void partsThatAreNamedAfterANodeFollowItsNewName() {
    String file =
        """
        nodes: [{id: A, x: 0, y: 0}, {id: B, x: 1, y: 1}]
        links: [{from: A, to: B, capacity: 1}]
        flows: [{from: A, to: B}, {id: fixed, path: [A->B]}]
        events: [{at: 5, link: A->B, capacity: 2}]
        """;
    assertThat(contents(typed(file, "node B", "id", "New York")))
        .isEqualTo(contents(Scenarios.parse("test.yaml", file.replace("B", "New York"))));
  }

  @Test
  void everyKeyOfAFileHasAField() {
    Network network = Scenarios.parse("test.yaml", FILE).network();
    // These three keys are short ways to write other links, paths and flows.
    List<String> shorthand = List.of("duplex", "via", "count");
    assertThat(keys(network, NetworkPart.link("up"), shorthand))
        .containsAll(LinkEntries.KIND.keys());
    assertThat(keys(network, NetworkPart.flow("web"), shorthand))
        .containsAll(FlowEntries.KIND.keys());
  }

  private static List<String> keys(Network network, NetworkPart part, List<String> more) {
    return Stream.concat(
            PartProperties.of(network, part).stream().map(PartProperty::key), more.stream())
        .toList();
  }

  @Test
  void anEndIsShownAndTypedAsItsLabelOnTheMap() {
    String file = FILE.replace("id: B", "id: B, label: Bern").replace("id: C", "id: C, label: A");
    Scenario moved = typed(file, "link direct", "from", "Bern");
    assertThat(moved.network().links().get(2).from()).isEqualTo("B");
    EntryText shown = PropertyEdits.shown(moved, NetworkPart.link("direct"));
    assertThat(shown.get("from")).isEqualTo("Bern");
    assertThat(shown.get("to")).as("its label is the id of another node").isEqualTo("C");
  }
}
