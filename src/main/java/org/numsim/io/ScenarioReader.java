package org.numsim.io;

import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numsim.io.Element.Shape;
import org.numsim.io.Fields.Kind;
import org.numsim.io.Formats.Content;
import org.numsim.io.Formats.Document;
import org.numsim.io.Formats.Tabular;
import org.numsim.io.Table.Layout;
import org.numsim.method.Settings;
import org.numsim.network.Event;
import org.numsim.network.Lesson;
import org.numsim.network.Link;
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
    reading.store(Settings.of(settings));
    Network network = network();
    List<Event> events = new ArrayList<>();
    for (Element entry : entries("events", EVENT)) {
      events.add(event(new Fields(source, entry, EVENT), network.topology()));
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

  private Network network() {
    double alpha = top.alpha(1);
    boolean duplex = top.flag("duplex", false);
    LinkEntries links = new LinkEntries(reading, duplex);
    Source file = file("links");
    if (file == null) {
      entries("links", LinkEntries.KIND).forEach(entry -> links.add(source, entry));
    } else {
      Content content = Formats.read(reading, file);
      if (content instanceof Document document) {
        return borrowing(file, document.root(), alpha);
      }
      if (!(content instanceof Tabular tabular && isLinkTable(tabular.table()))) {
        return importing(Assembly.sketch(reading, content), duplex, alpha);
      }
      Columns.read(
          reading, tabular.table(), LinkEntries.KIND.keys(), true, row -> links.add(file, row));
    }
    List<Link> all = links.finish();
    if (all.isEmpty()) {
      throw top.error(
          "links", "it has no links. Under 'links:' add one: - " + LinkEntries.KIND.example());
    }
    ImportOptions options = reading.options();
    if (options.capacityAttribute() != null
        || options.defaultCapacity() != null
        || options.links() != ImportOptions.Links.DUPLEX) {
      reading.warn(
          "--links, --capacity-attribute and --default-capacity do not change a scenario's own links");
    }
    List<Node> listed = List.copyOf(nodes().values());
    Topology topology = new Topology(listed, all);
    if (topology.nodes().size() > listed.size()) {
      reading.warnOfTwins(topology.nodes());
    }
    return flows(topology, alpha, null);
  }

  /** A table with other tools' words for the ends is an edge list, unless 'duplex' is stated. */
  private boolean isLinkTable(Table table) {
    return table.layout() == Layout.COLUMNS
        && (top.has("duplex")
            || !table.has("from")
            || table.headings().stream().anyMatch(h -> h.typed().equalsIgnoreCase("from")));
  }

  private Network importing(Sketch sketch, boolean duplex, double alpha) {
    ImportedLinks links = new ImportedLinks(reading, sketch, duplex);
    Topology topology = placed(links.topology());
    return flows(topology, alpha, Assembly.ownDemands(reading, sketch, links, topology, alpha));
  }

  /** The links, and if need be the flows, of a routing matrix, a result or another scenario. */
  private Network borrowing(Source file, Element document, double alpha) {
    if (!document.get("links").isEmpty()) {
      throw top.error(
          "links", file.name() + " names a file for its own links. Name that one here.");
    }
    requireKnownFormat(file, document);
    ScenarioReader other = new ScenarioReader(reading, file, document);
    LinkEntries links =
        new LinkEntries(reading, top.flag("duplex", other.top.flag("duplex", false)));
    other.entries("links", LinkEntries.KIND).forEach(entry -> links.add(file, entry));
    Topology topology = placed(new Topology(List.copyOf(other.nodes().values()), links.finish()));
    double theirs = top.alpha(other.top.alpha(1));
    return flows(
        topology, alpha, other.top.has("flows") ? () -> other.ownFlows(topology, theirs) : null);
  }

  /** Another file's topology with the labels and positions that this one gives. */
  private Topology placed(Topology topology) {
    if (!top.has("nodes")) {
      return topology;
    }
    Map<String, Node> all = new LinkedHashMap<>();
    topology.nodes().forEach(node -> all.put(node.id(), node));
    nodes().forEach((id, node) -> all.merge(id, node, ScenarioReader::overlaid));
    return new Topology(List.copyOf(all.values()), topology.links());
  }

  private static Node overlaid(Node under, Node over) {
    Node place = over.placed() ? over : under;
    String label = over.label().equals(over.id()) ? under.label() : over.label();
    return new Node(over.id(), label, place.x(), place.y());
  }

  /** The file that a key names in place of a list, or null. */
  private @Nullable Source file(String key) {
    Element value = top.element(key);
    if (value == null || value.shape() != Shape.TEXT) {
      return null;
    }
    try {
      return reading.open(source.sibling(value.text().strip()));
    } catch (InputException | InvalidPathException e) {
      throw top.error(key, "'" + key + "' must be a list or a file's name: " + e.getMessage());
    }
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

  private Network flows(Topology topology, double alpha, @Nullable Supplier<Network> imported) {
    Supplier<Network> own = top.has("flows") ? () -> ownFlows(topology, alpha) : imported;
    return Assembly.flows(reading, source, topology, alpha, own);
  }

  private Network ownFlows(Topology topology, double alpha) {
    Element given = top.element("flows");
    if (given != null && ImportOptions.namesPairs(given.text())) {
      return Assembly.pairs(reading, source, topology, alpha, given.text());
    }
    Source file = file("flows");
    if (file != null) {
      return Assembly.flowsOf(reading, file, topology, alpha, true);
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
