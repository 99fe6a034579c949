package org.numsim.ui.presenter.edit;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.numsim.io.EntryText;
import org.numsim.io.Scenarios;
import org.numsim.io.build.PathChecker;
import org.numsim.io.text.Numbers;
import org.numsim.network.Event;
import org.numsim.network.Figures;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Node;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.network.Topology;

/**
 * Reads and changes one property of a part, by its key in a scenario file. Setting a key removes
 * the keys that a file may not have together with it, such as {@code alpha} and {@code utility}.
 */
public final class PropertyEdits {
  private static final String VALUES = "capacity.values";
  private static final String PROBABILITIES = "capacity.probabilities";

  private static final List<String> ENDS = List.of("from", "to");

  private PropertyEdits() {}

  /**
   * A part's properties as text. Unlike in a file, a flow always has its ends, its fixed paths are
   * under {@code path}, and a link has its mean capacity and its {@code events}.
   */
  public static EntryText shown(Scenario scenario, NetworkPart part) {
    Network network = scenario.network();
    int number = part.requireIn(network);
    return switch (part.kind()) {
      case NETWORK ->
          new EntryText(scenario)
              .set("name", scenario.name())
              .set("description", scenario.description())
              .set("unit", Objects.toString(scenario.unit(), ""))
              .set("packet", Numbers.exact(scenario.packetBytes(), 0) + " B");
      case NODE -> EntryText.of(scenario, network.topology().nodes().get(number));
      case LINK -> withLabels(network, shown(scenario, network.links().get(number)));
      case FLOW -> {
        Flow flow = network.flow(number);
        List<List<String>> paths = NetworkLists.fixedPaths(flow.route());
        yield withLabels(network, betweenItsEnds(scenario, flow))
            .set("path", paths.isEmpty() ? "" : paths);
      }
    };
  }

  /** Names the two ends as the map does, unless such a name would mean another node. */
  private static EntryText withLabels(Network network, EntryText entry) {
    for (String end : ENDS) {
      String id = entry.get(end);
      String label = id.isEmpty() ? "" : NetworkPart.node(id).labelIn(network);
      entry.set(end, nodeId(network.topology(), label).equals(id) ? label : id);
    }
    return entry;
  }

  /** The id of the only node that has this label, unless the text is an id itself. */
  private static String nodeId(Topology topology, String text) {
    List<Node> labelled =
        topology.nodes().stream().filter(node -> node.label().equals(text)).toList();
    return topology.nodeNumber(text) < 0 && labelled.size() == 1 ? labelled.get(0).id() : text;
  }

  private static EntryText shown(Scenario scenario, Link link) {
    String unit = scenario.mbps() ? " Mbps" : "";
    EntryText entry = EntryText.of(scenario, link);
    if (entry.get("capacity").isEmpty()) {
      entry.set("capacity", Figures.brief(link.capacity()) + unit);
    }
    return entry.set(
        "events",
        scenario.events().stream()
            .filter(event -> event.link().equals(link.id()))
            .map(e -> Numbers.exact(e.at(), 0) + ": " + Numbers.exact(e.capacity(), 0))
            .collect(Collectors.joining(", ")));
  }

  /** A flow's entry, with the two ends of its fixed paths in place of those paths. */
  private static EntryText betweenItsEnds(Scenario scenario, Flow flow) {
    EntryText entry = EntryText.of(scenario, flow);
    List<List<String>> paths = NetworkLists.fixedPaths(flow.route());
    if (paths.isEmpty()) {
      return entry;
    }
    Topology topology = scenario.network().topology();
    List<Link> path = paths.get(0).stream().map(id -> PathChecker.link(topology, id)).toList();
    entry.remove("path", "paths");
    if (path.stream().anyMatch(link -> link.from() == null)) {
      return entry;
    }
    // A path may cross its first link backwards, if that link is shared.
    String from = String.valueOf(path.get(0).from());
    from = endOf(path, from).isEmpty() ? String.valueOf(path.get(0).to()) : from;
    return entry.set("from", from).set("to", endOf(path, from));
  }

  /** The node that a path reaches from this start, or "" if it cannot start there. */
  private static String endOf(List<Link> path, String start) {
    String at = start;
    for (Link link : path) {
      boolean backwards = link.shared() && at.equals(link.to());
      at = String.valueOf(at.equals(link.from()) ? link.to() : backwards ? link.from() : "");
    }
    return at;
  }

  /** Sets a property to what the user typed. Blank text puts it back to its default. */
  public static Edit set(Network shown, NetworkPart part, PartProperty property, String typed) {
    String key = property.key();
    String text = typed.strip();
    if (text.isEmpty() && (key.equals("id") || key.equals("name"))) {
      throw new RefusedException("The name cannot be empty.");
    }
    return new Edit(
        property.describe(part.labelIn(shown), text),
        (draft, time) -> {
          boolean same = shown(draft.scenario(), part).get(key).equals(text);
          return same ? draft : draft.with(with(draft.scenario(), part, key, text));
        });
  }

  private static Scenario with(Scenario scenario, NetworkPart part, String key, String typed) {
    String text = ENDS.contains(key) ? nodeId(scenario.network().topology(), typed) : typed;
    int number = part.requireIn(scenario.network());
    try {
      return switch (part.kind()) {
        case NETWORK -> withTopLevel(scenario, key, text);
        case NODE -> withNode(scenario, number, key, text);
        case LINK -> withLink(scenario, number, key, text);
        case FLOW -> withFlow(scenario, number, key, text);
      };
    } catch (IllegalArgumentException e) {
      // Some of the reader's advice can be followed only in a file.
      throw new RefusedException(
          String.valueOf(e.getMessage())
              .replace("'duplex: true' would give it one", "draw one in the other direction")
              .replace(" 'duplex: true' on the forward link would add it.", "")
              .replace("'path' lists links, and 'via' lists nodes", "Fixed path lists links")
              .replaceFirst(", or a list such as .*", ". List links under Fixed path."));
    }
  }

  private static Scenario withTopLevel(Scenario old, String key, String text) {
    double packet = old.packetBytes();
    if (key.equals("packet")) {
      packet = text.isEmpty() ? Scenario.DEFAULT_PACKET_BYTES : Numbers.bytes(text);
    }
    return new Scenario(
        key.equals("name") ? text : old.name(),
        key.equals("description") ? text : old.description(),
        old.network(),
        old.events(),
        key.equals("unit") ? !text.isEmpty() : old.mbps(),
        packet,
        old.settings(),
        old.lesson(),
        old.warnings());
  }

  private static Scenario withNode(Scenario scenario, int number, String key, String text) {
    NetworkLists lists = new NetworkLists(scenario).placed();
    Node node = EntryText.of(scenario, lists.nodes.get(number)).set(key, text).node();
    lists.setNode(number, node);
    return lists.build();
  }

  private static Scenario withLink(Scenario scenario, int number, String key, String text) {
    NetworkLists lists = new NetworkLists(scenario);
    Link link = lists.links.get(number);
    switch (key) {
      case "events" -> {
        lists.events.removeIf(event -> event.link().equals(link.id()));
        for (String event : text.isEmpty() ? new String[0] : text.split("[,;]", -1)) {
          lists.events.add(event(scenario, link, event));
        }
        return scenario.withEvents(lists.events);
      }
      case "capacity" -> {
        // This scales a random capacity. A file cannot hold one with mean 0, so 0 replaces it.
        Link scaled = link.withCapacity(Scenarios.rate(text, scenario));
        if (scaled.random() != null && scaled.capacity() > 0) {
          lists.links.set(number, scaled.withRandomCapacity(scaled.random()));
          return lists.build();
        }
      }
      case "from", "to" -> {
        requireNode(scenario, link, text);
        lists.placed();
      }
      default -> {}
    }
    lists.setLink(number, edited(scenario, link, key, text).link());
    return lists.build();
  }

  private static void requireNode(Scenario scenario, Link link, String id) {
    try {
      PathChecker.node(scenario.network().topology(), id);
    } catch (IllegalArgumentException e) {
      throw new RefusedException("link '" + link.id() + "' " + e.getMessage());
    }
  }

  private static EntryText edited(Scenario scenario, Link link, String key, String text) {
    EntryText entry = EntryText.of(scenario, link);
    if (key.equals(VALUES) && text.isEmpty()) {
      return entry.remove("capacity").set("capacity", Numbers.exact(link.capacity(), 0));
    }
    if (key.equals(VALUES)) {
      List<String> values = EntryText.list(text);
      if (values.size() != EntryText.list(entry.get(PROBABILITIES)).size()) {
        entry.remove(PROBABILITIES);
      }
      return entry.set("capacity", "").set(key, values);
    }
    boolean list = key.equals(PROBABILITIES) && !text.isEmpty();
    return entry.remove(key).set(key, list ? EntryText.list(text) : text);
  }

  private static Event event(Scenario scenario, Link link, String typed) {
    String[] halves = typed.split(":", -1);
    if (halves.length != 2) {
      throw new RefusedException(
          "Write each event as time: capacity, with commas between, as in 100: 0, 200: 10.");
    }
    return new EntryText(scenario)
        .set("link", link.id())
        .set("at", halves[0].strip())
        .set("capacity", halves[1].strip())
        .event();
  }

  private static Scenario withFlow(Scenario scenario, int number, String key, String text) {
    NetworkLists lists = new NetworkLists(scenario);
    Flow flow = lists.flows.remove(number);
    boolean reroutes = List.of("from", "to", "paths", "path").contains(key);
    EntryText entry = reroutes ? betweenItsEnds(scenario, flow) : EntryText.of(scenario, flow);
    if (key.equals("path") && !text.isEmpty()) {
      List<List<String>> paths = entry.paths(text);
      entry.remove("from", "to", "paths");
      entry.set(paths.size() == 1 ? "path" : "paths", paths.size() == 1 ? paths.get(0) : paths);
    } else {
      if (key.equals("alpha") || key.equals("utility")) {
        entry.remove("alpha", "utility");
      }
      if (reroutes && flow.id().equals(Flow.pairId(entry.get("from"), entry.get("to")))) {
        entry.remove("id");
      }
      entry.remove(key).set(key, text);
    }
    lists.flows.addAll(number, entry.flows());
    return scenario.withNetwork(scenario.network().withFlows(lists.flows));
  }
}
