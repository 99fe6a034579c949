package org.numsim.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numsim.io.Element.Shape;
import org.numsim.io.Fields.Kind;
import org.numsim.method.Settings;
import org.numsim.network.Event;
import org.numsim.network.Lesson;
import org.numsim.network.Network;
import org.numsim.network.Node;
import org.numsim.network.Scenario;
import org.numsim.network.Topology;

/** The scenario file, as docs/scenario.md describes it. */
final class ScenarioReader {
  static final int FORMAT = 1;

  static final Kind KIND =
      new Kind(
          "scenario",
          "'links:' and then a list of links",
          "format name description alpha duplex packet nodes links flows events settings lesson");
  private static final Kind NODE = new Kind("node", "{id: A, x: 0, y: 0}", "id label x y");
  private static final Kind EVENT =
      new Kind("timed event", "{at: 400, link: L1, capacity: 5}", "at link capacity");
  private static final Kind LESSON =
      new Kind("lesson", "{watch: ..., try: ..., answer: ...}", "watch try answer");

  private final Reading reading;
  private final Source source;
  private final Fields top;

  private ScenarioReader(Reading reading, Source source, Element document) {
    this.reading = reading;
    this.source = source;
    this.top = new Fields(source, document, KIND);
  }

  static Scenario read(Reading reading, Source source, Element document) {
    requireKnownFormat(source, document);
    return new ScenarioReader(reading, source, document).scenario();
  }

  /** This comes before the keys are checked, since a newer format may have new ones. */
  static void requireKnownFormat(Source source, Element document) {
    Element format = document.find("format");
    double version = format == null ? FORMAT : Numbers.orNaN(format.text());
    if (format != null && version != FORMAT) {
      throw source.error(
          format.line(),
          version > FORMAT
              ? "it is in format %s, and this numsim reads only format 1. Use a newer numsim."
                  .formatted(format.text())
              : "'format' must be 1, not '" + format.text() + "'.");
    }
  }

  private Scenario scenario() {
    Map<String, String> settings = settings();
    Topology topology = topology();
    Network network = flows(topology, top.alpha(1));
    List<Event> events = new ArrayList<>();
    for (Element entry : entries("events", EVENT)) {
      events.add(event(new Fields(source, entry, EVENT), topology));
    }
    return new Scenario(
        top.text("name", source.stem()).strip(),
        top.text("description", "").strip(),
        network,
        events,
        reading.mbps(),
        top.number("packet", Numbers::bytes, Scenario.DEFAULT_PACKET_BYTES),
        settings,
        lesson(),
        reading.warnings());
  }

  private List<Element> entries(String key, Kind kind) {
    Element list = top.element(key);
    if (list != null && list.shape() != Shape.LIST) {
      throw top.error(
          key, "'" + key + "' takes a list. Start each entry with a dash: - " + kind.example());
    }
    return list == null ? List.of() : list.children();
  }

  private Topology topology() {
    LinkEntries links = new LinkEntries(reading, top.flag("duplex", false));
    List<Element> entries = entries("links", LinkEntries.KIND);
    if (entries.isEmpty()) {
      throw top.error(
          "links", "it has no links. Under 'links:' add one: - " + LinkEntries.KIND.example());
    }
    entries.forEach(entry -> links.add(source, entry));
    return new Topology(List.copyOf(nodes().values()), links.finish());
  }

  private Map<String, Node> nodes() {
    Map<String, Node> nodes = new LinkedHashMap<>();
    for (Element entry : entries("nodes", NODE)) {
      Node node =
          entry.shape() == Shape.TEXT && !entry.isEmpty() ? new Node(entry.text()) : node(entry);
      if (nodes.put(node.id(), node) != null) {
        throw source.error(entry.line(), "two nodes have the id '" + node.id() + "'. Rename one.");
      }
    }
    return nodes;
  }

  private Node node(Element entry) {
    Fields fields = new Fields(source, entry, NODE);
    String id = fields.text("id");
    if (id == null) {
      throw fields.error("a node needs an 'id'.");
    }
    if (fields.has("x") != fields.has("y")) {
      throw fields.error("node '" + id + "' needs both 'x' and 'y', or neither.");
    }
    return new Node(
        id,
        fields.text("label", id),
        fields.number("x", Numbers::plain, Double.NaN),
        fields.number("y", Numbers::plain, Double.NaN));
  }

  private Network flows(Topology topology, double alpha) {
    if (reading.options().flows() != null || !top.has("flows")) {
      return Pairs.connect(reading, source, topology, alpha);
    }
    FlowEntries flows = new FlowEntries(reading, source, topology, alpha);
    entries("flows", FlowEntries.KIND).forEach(flows::add);
    return flows.finish(top.line("flows"));
  }

  private Event event(Fields fields, Topology topology) {
    String link = fields.text("link");
    if (link == null || !fields.has("at") || !fields.has("capacity")) {
      throw fields.error(
          "an event needs 'at', 'link' and 'capacity', as in " + EVENT.example() + ".");
    }
    try {
      Walks.link(topology, link);
    } catch (IllegalArgumentException e) {
      throw fields.error("link", "an event " + e.getMessage());
    }
    try {
      return new Event(
          fields.number("at", Numbers::moment, Double.NaN),
          link,
          fields.rate("capacity", reading, Double.NaN));
    } catch (IllegalArgumentException e) {
      throw source.error(fields.line(), e);
    }
  }

  private Map<String, String> settings() {
    Element given = top.element("settings");
    Map<String, String> settings = new LinkedHashMap<>();
    if (given == null) {
      return settings;
    }
    if (given.shape() != Shape.MAP
        || given.children().stream().anyMatch(setting -> setting.shape() != Shape.TEXT)) {
      throw top.error("settings", "'settings' is written like {method: gradient, step: 1/363}.");
    }
    for (Element setting : given.children()) {
      String name = setting.name().toLowerCase(Locale.ROOT);
      try {
        Settings.DEFAULTS.with(name, setting.text());
      } catch (IllegalArgumentException e) {
        throw source.error(setting.line(), e);
      }
      if (settings.put(name, setting.text().strip()) != null) {
        throw source.error(setting.line(), "the setting '" + name + "' is given twice. Keep one.");
      }
    }
    return settings;
  }

  private @Nullable Lesson lesson() {
    Element given = top.element("lesson");
    if (given == null) {
      return null;
    }
    Fields fields = new Fields(source, given, LESSON);
    return new Lesson(
        fields.text("watch", "").strip(),
        fields.text("try", "").strip(),
        fields.text("answer", "").strip());
  }
}
