package org.numsim.io.scenario;

import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.io.InputException;
import org.numsim.io.build.PathChecker;
import org.numsim.io.scenario.EntryFields.EntryKind;
import org.numsim.io.syntax.Element;
import org.numsim.io.syntax.Element.ElementShape;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.ReadContext;
import org.numsim.method.Methods;
import org.numsim.method.Settings;
import org.numsim.network.Event;
import org.numsim.network.Lesson;
import org.numsim.network.Network;
import org.numsim.network.Node;
import org.numsim.network.Scenario;
import org.numsim.network.Topology;
import org.numsim.network.Utility;

/**
 * Reads and checks the keys of one scenario file, as docs/scenario.md describes them. It does not
 * read the other files that the scenario names.
 */
@API(status = API.Status.INTERNAL)
public final class ScenarioReader {
  public static final int FORMAT = 1;

  private static final EntryKind KIND =
      new EntryKind(
          "scenario",
          "'links:' and then a list of links",
          "format name description alpha utility paths duplex packet nodes links flows events settings lesson");
  private static final EntryKind NODE =
      new EntryKind("node", "{id: A, x: 0, y: 0}", "id label x y");
  private static final EntryKind EVENT =
      new EntryKind("timed event", "{at: 400, link: L1, capacity: 5}", "at link capacity");

  private final ReadContext context;
  private final InputFile input;
  private final EntryFields top;

  /** Checks the format version and the keys at the top level. */
  public ScenarioReader(ReadContext context, InputFile input, Element document) {
    requireKnownFormat(input, document);
    this.context = context;
    this.input = input;
    this.top = new EntryFields(input, document, KIND);
  }

  /**
   * Checks the format version. Do this before checking the keys, because a newer format may have
   * new ones.
   */
  public static void requireKnownFormat(InputFile input, Element document) {
    Element format = document.find("format");
    double version = format == null ? FORMAT : Numbers.orNaN(format.text());
    if (format != null && version != FORMAT) {
      throw input.error(
          format.line(),
          version > FORMAT
              ? "it is in format %s, and this numsim reads only format 1. Use a newer numsim."
                  .formatted(format.text())
              : "'format' must be 1, not '" + format.text() + "'.");
    }
  }

  /**
   * Reads the whole scenario.
   *
   * @param loadNetwork gives the links and flows; it is called once the settings are known, because
   *     they hold the seed
   */
  public Scenario scenario(Supplier<Network> loadNetwork) {
    Map<String, String> settings = settings();
    context.setScenarioSettings(Settings.of(settings));
    Network network = loadNetwork.get();
    List<Event> events = new ArrayList<>();
    for (Element entry : top.entries("events", EVENT)) {
      events.add(event(new EntryFields(input, entry, EVENT), network.topology()));
    }
    return new Scenario(
        top.text("name", input.stem()).strip(),
        top.text("description", "").strip(),
        network,
        events,
        context.mbps(),
        top.number("packet", Numbers::bytes, Scenario.DEFAULT_PACKET_BYTES),
        settings,
        lesson(),
        context.warnings());
  }

  /** Another file's topology with the labels and positions that this one gives. */
  public Topology withOwnNodes(Topology topology) {
    if (!top.has("nodes")) {
      return topology;
    }
    Map<String, Node> all = new LinkedHashMap<>();
    topology.nodes().forEach(node -> all.put(node.id(), node));
    nodes().forEach((id, node) -> all.merge(id, node, ScenarioReader::merged));
    return new Topology(List.copyOf(all.values()), topology.links());
  }

  private static Node merged(Node under, Node over) {
    Node place = over.placed() ? over : under;
    String label = over.label().equals(over.id()) ? under.label() : over.label();
    return new Node(over.id(), label, place.x(), place.y());
  }

  /** Opens the file that a key names in place of a list. Returns null if the key names no file. */
  public @Nullable InputFile namedFile(String key) {
    Element value = top.element(key);
    if (value == null || value.shape() != ElementShape.TEXT) {
      return null;
    }
    try {
      return context.open(input.sibling(value.text().strip()));
    } catch (InputException | InvalidPathException e) {
      throw top.error(key, "'" + key + "' must be a list or a file's name: " + e.getMessage());
    }
  }

  /** The nodes that the file lists under {@code nodes}, by id. */
  public Map<String, Node> nodes() {
    Map<String, Node> nodes = new LinkedHashMap<>();
    for (Element entry : top.entries("nodes", NODE)) {
      Node node =
          entry.shape() == ElementShape.TEXT && !entry.isEmpty()
              ? new Node(entry.text())
              : node(entry);
      if (nodes.put(node.id(), node) != null) {
        throw input.error(entry.line(), "two nodes have the id '" + node.id() + "'. Rename one.");
      }
    }
    return nodes;
  }

  private Node node(Element entry) {
    EntryFields fields = new EntryFields(input, entry, NODE);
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

  private Event event(EntryFields fields, Topology topology) {
    String link = fields.text("link");
    if (link == null || !fields.has("at") || !fields.has("capacity")) {
      throw fields.error(
          "an event needs 'at', 'link' and 'capacity', as in " + EVENT.example() + ".");
    }
    try {
      PathChecker.link(topology, link);
    } catch (IllegalArgumentException e) {
      throw fields.error("link", "an event " + e.getMessage());
    }
    try {
      return new Event(
          fields.number("at", Numbers::roundOrTime, Double.NaN),
          link,
          fields.rate("capacity", context, Double.NaN));
    } catch (IllegalArgumentException e) {
      throw input.error(fields.line(), e);
    }
  }

  private Map<String, String> settings() {
    Element given = top.element("settings");
    Map<String, String> settings = new LinkedHashMap<>();
    if (given == null) {
      return settings;
    }
    if (given.shape() != ElementShape.MAP
        || given.children().stream().anyMatch(setting -> setting.shape() != ElementShape.TEXT)) {
      throw top.error("settings", "'settings' is written like {method: gradient, step: 1/363}.");
    }
    for (Element setting : given.children()) {
      // A missing plug-in explains its unknown settings, so the method is checked first.
      if (setting.name().equalsIgnoreCase(Methods.METHOD.name())) {
        check(setting);
      }
    }
    for (Element setting : given.children()) {
      check(setting);
      String name = setting.name().toLowerCase(Locale.ROOT);
      if (settings.put(name, setting.text().strip()) != null) {
        throw input.error(setting.line(), "the setting '" + name + "' is given twice. Keep one.");
      }
    }
    return settings;
  }

  private void check(Element setting) {
    try {
      Settings.DEFAULTS.with(setting.name().toLowerCase(Locale.ROOT), setting.text());
    } catch (IllegalArgumentException e) {
      // Inside { }, YAML ends a value that has no quotes at its first comma.
      String text = setting.text();
      if ((text.contains("max(") || text.contains("min(")) && !text.contains(",")) {
        throw input.error(
            setting.line(), e.getMessage() + " If the formula has a comma, put it in quotes.");
      }
      throw input.error(setting.line(), e);
    }
  }

  private @Nullable Lesson lesson() {
    Element given = top.element("lesson");
    return given == null ? null : LessonEntry.read(input, given);
  }

  /** The file that this reader reads. */
  public InputFile input() {
    return input;
  }

  /** The keys at the top level. */
  public EntryFields top() {
    return top;
  }

  /** Adds the links that the file lists under {@code links}. */
  public void addLinksTo(LinkEntries links) {
    top.entries("links", LinkEntries.KIND).forEach(entry -> links.add(input, entry));
  }

  /** The network with the flows that the file lists under {@code flows}. */
  public Network listedFlows(Topology topology, Utility usual) {
    if (context.allowsDrawing() && top.isEmptyList("flows")) {
      return Network.of(topology, List.of());
    }
    FlowEntries flows = new FlowEntries(context, input, topology, usual);
    top.entries("flows", FlowEntries.KIND).forEach(flows::add);
    return flows.finish(top.line("flows"));
  }
}
