package org.numsim.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.numsim.io.scenario.LinkEntries;
import org.numsim.io.scenario.ScenarioReader;
import org.numsim.io.syntax.Element;
import org.numsim.io.syntax.YamlParser;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.ReadContext;
import org.numsim.io.text.Whitespace;
import org.numsim.io.write.ScenarioEntries;
import org.numsim.io.write.YamlText;
import org.numsim.network.AlphaFair;
import org.numsim.network.Event;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Node;
import org.numsim.network.Progress;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;

/**
 * One entry of a scenario file, for editing a key at a time. The file's writer fills it and the
 * file's reader reads it back, so typed values have the syntax and the messages of a file. A key
 * inside a map is written {@code queue.min_th}, and the map's {@code kind} is plain {@code queue}.
 * A rate without a unit is in the scenario's unit. Bad values cause a {@link RefusedException}.
 */
@API(status = API.Status.INTERNAL)
public final class EntryText {
  private static final Set<String> RATES = Set.of("capacity", "capacity.values", "min", "max");
  private static final String BAR_OUTSIDE_QUOTES = "\\|(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)";

  private final Scenario scenario;
  private final Map<String, Object> values = new LinkedHashMap<>();
  private final InputFile input = InputFile.of("entry", new byte[0]);
  private final ReadContext context =
      new ReadContext(ImportOptions.DEFAULTS, Progress.NONE, file -> {});

  /** An entry with no keys. */
  public EntryText(Scenario scenario) {
    this.scenario = scenario;
  }

  /** A node's entry. */
  public static EntryText of(Scenario scenario, Node node) {
    EntryText entry = new EntryText(scenario).set("id", node.id());
    ScenarioEntries.number(entry.values, "x", node.x(), Double.NaN);
    ScenarioEntries.number(entry.values, "y", node.y(), Double.NaN);
    return entry.set("label", node.label().equals(node.id()) ? "" : node.label());
  }

  /** A link's entry. */
  public static EntryText of(Scenario scenario, Link link) {
    return flattened(scenario, new ScenarioEntries(scenario).link(link, false))
        .set("id", link.id());
  }

  /** A flow's entry. */
  public static EntryText of(Scenario scenario, Flow flow) {
    EntryText entry = flattened(scenario, new ScenarioEntries(scenario).flow(flow, AlphaFair.LOG));
    return entry.set("id", flow.id());
  }

  private static EntryText flattened(Scenario scenario, Map<String, Object> written) {
    EntryText entry = new EntryText(scenario);
    written.forEach(
        (key, value) -> {
          if (value instanceof Map<?, ?> map) {
            map.forEach(
                (name, inner) ->
                    entry.values.put(name.equals("kind") ? key : key + "." + name, inner));
          } else {
            entry.values.put(key, value);
          }
        });
    return entry;
  }

  /** A value as text, or "". Commas separate the items of a list, and bars separate lists. */
  public String get(String key) {
    return text(values.getOrDefault(key, ""));
  }

  private static String text(Object value) {
    if (!(value instanceof List<?> items)) {
      return value.toString();
    }
    return items.stream()
        .map(item -> item instanceof String id ? YamlText.scalar(id) : text(item))
        .collect(Collectors.joining(items.get(0) instanceof List ? " | " : ", "));
  }

  /** Sets a key to a text or a list. An empty text removes the key. */
  public EntryText set(String key, Object value) {
    if (value.equals("")) {
      values.remove(key);
    } else {
      values.put(key, value);
    }
    return this;
  }

  /** Removes these keys, and the keys inside them. */
  public EntryText remove(String... keys) {
    for (String key : keys) {
      values.keySet().removeIf(known -> known.equals(key) || known.startsWith(key + "."));
    }
    return this;
  }

  /** Reads paths as {@link #get} writes them. Spaces may take the place of the commas. */
  public List<List<String>> paths(String typed) {
    List<List<String>> paths = new ArrayList<>();
    for (String path : typed.split(BAR_OUTSIDE_QUOTES, -1)) {
      paths.add(
          list(path).stream()
              .flatMap(id -> (isLink(id) ? List.of(id) : Whitespace.split(id)).stream())
              .toList());
    }
    return paths;
  }

  private boolean isLink(String id) {
    return scenario.network().topology().linkNumber(id) >= 0;
  }

  /** Reads a list as {@link #get} writes it. */
  public static List<String> list(String typed) {
    byte[] yaml = ("[" + typed + "]").getBytes(UTF_8);
    try {
      List<Element> items = YamlParser.parse(InputFile.of("list", yaml), Progress.NONE).children();
      if (items.stream().allMatch(item -> !item.text().isEmpty())) {
        return items.stream().map(Element::text).toList();
      }
    } catch (InputException e) {
      // The parser's advice is about the lines of a file, so the message below is more useful.
    }
    throw new RefusedException("'" + typed.strip() + "' must be a list with commas between.");
  }

  /** Reads it as a node. */
  public Node node() {
    return read("nodes", reader -> reader.nodes().values().iterator().next());
  }

  /** Reads it as a link. */
  public Link link() {
    LinkEntries links = new LinkEntries(context, false);
    return read(
        "links",
        reader -> {
          reader.addLinksTo(links);
          return links.finish().get(0);
        });
  }

  /** Reads it as a flow, or as several if it has a {@code count}. */
  public List<Flow> flows() {
    return read(
        "flows",
        reader -> reader.listedFlows(scenario.network().topology(), AlphaFair.LOG).flows());
  }

  /** Reads it as an event. */
  public Event event() {
    return read("events", reader -> reader.scenario(scenario::network).events().get(0));
  }

  private <T> T read(String list, Function<ScenarioReader, T> reading) {
    Element entries = Element.list(list, List.of(element()), 0);
    try {
      return reading.apply(
          new ScenarioReader(context, input, Element.map("", List.of(entries), 0)));
    } catch (InputException e) {
      throw new RefusedException(String.valueOf(e.getMessage()).replaceFirst("^entry: ", ""));
    }
  }

  private Element element() {
    Map<String, List<Element>> maps = new LinkedHashMap<>();
    values.forEach(
        (key, value) -> {
          String[] names = key.split("\\.", 2);
          maps.computeIfAbsent(names[0], name -> new ArrayList<>())
              .add(element(key, value).named(names.length == 1 ? "kind" : names[1]));
        });
    List<Element> keys = new ArrayList<>();
    maps.forEach(
        (key, inner) ->
            keys.add(
                inner.size() == 1 && values.containsKey(key)
                    ? inner.get(0).named(key)
                    : Element.map(key, inner, 0)));
    return Element.map("", keys, 0);
  }

  private Element element(String key, Object value) {
    if (value instanceof List<?> items) {
      return Element.list("", items.stream().map(item -> element(key, item)).toList(), 0);
    }
    String text = value.toString();
    boolean rate = RATES.contains(key) && !(key.equals("max") && Numbers.isUnlimited(text));
    return Element.text("", rate ? Numbers.exact(Scenarios.rate(text, scenario), 0) : text, 0);
  }
}
