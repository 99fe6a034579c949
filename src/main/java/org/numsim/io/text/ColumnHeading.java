package org.numsim.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * The name of a column or attribute, separated from the unit that it may include: {@code Capacity
 * (Gbps)}, {@code delay_ms}, {@code linkCapacityMbps}.
 *
 * @param name in lower case, with the usual words for a link's ends replaced by {@code from} and
 *     {@code to}
 * @param unit empty when there is none
 */
@API(status = API.Status.INTERNAL)
public record ColumnHeading(String typed, String name, String unit) {
  public static final List<String> CAPACITIES = List.of("capacity", "bandwidth", "bw", "cap");
  public static final List<String> DELAYS = List.of("delay", "latency");
  public static final List<String> COSTS = List.of("cost", "weight", "metric", "ospf", "igp");

  /** Names for a demand's value that only a demand list uses. */
  public static final List<String> DEMANDS =
      List.of("demand", "demands", "traffic", "volume", "demandvalue", "trips");

  /** Names for a column that holds the names or numbers of the rows. */
  public static final List<String> ROW_NAMES =
      List.of("", "id", "link", "name", "edge", "index", "unnamed: 0", "row", "no", "no.", "nr");

  private static final Set<String> FROM =
      Set.of("from", "source", "src", "origin", "ingress", "node1", "nodea");
  private static final Set<String> TO =
      Set.of("to", "target", "dst", "dest", "destination", "sink", "egress", "node2", "nodeb");
  private static final Set<String> PAIRS = Set.of("u v", "i j", "start end", "tail head");
  private static final Pattern BRACKETED =
      Pattern.compile("([^(\\[]++)[(\\[](?:in )?([^)\\]]*+)[)\\]]");
  private static final Pattern SUFFIXED =
      Pattern.compile(
          "(.+?)(?:(?i:[ _/]in)?[ _/]|(?<=[a-z])(?:In)?(?=[A-Z]))"
              + "((?i:[kmgt]?(?:bps|b/s|bits?/s|bit)|[muµn]?s))");
  private static final Pattern OF_A_LINK =
      Pattern.compile(
          "(?:link|edge)[ _-]?(capacity|bandwidth|bw|delay|latency|cost|weight|metric)");

  private static final Pattern OF_A_PROTOCOL =
      Pattern.compile("(ospf|igp)[ _-]?(?:cost|weight|metric)");
  private static final Pattern PLURAL =
      Pattern.compile("(?:(capacit|latenc)ies|(bandwidth|delay|cost|weight|metric)s)$");

  public static ColumnHeading of(String typed) {
    String name =
        TextEncoding.toHalfWidth(typed.startsWith("#") ? typed.substring(1) : typed).strip();
    String unit = "";
    Matcher parts = BRACKETED.matcher(name);
    if (name.length() < 100 && (parts.matches() || parts.usePattern(SUFFIXED).matches())) {
      name = parts.group(1).strip();
      unit = parts.group(2).strip();
    }
    name = name.toLowerCase(Locale.ROOT);
    name = PLURAL.matcher(name).replaceFirst(word -> word.group(1) != null ? "$1y" : "$2");
    Matcher qualified = OF_A_LINK.matcher(name);
    name =
        qualified.matches() || qualified.usePattern(OF_A_PROTOCOL).matches()
            ? qualified.group(1)
            : name;
    String word = name.replace(" ", "").replace("_", "").replace("-", "");
    word = word.endsWith("id") ? word.substring(0, word.length() - 2) : word;
    word = word.endsWith("node") ? word.substring(0, word.length() - 4) : word;
    return new ColumnHeading(
        typed, FROM.contains(word) ? "from" : TO.contains(word) ? "to" : name, unit);
  }

  /**
   * A table's headings. Names such as u and v mean a link's ends only if they are the first two
   * columns.
   */
  public static List<ColumnHeading> of(List<String> cells) {
    List<ColumnHeading> all = new ArrayList<>(cells.stream().map(ColumnHeading::of).toList());
    if (all.size() > 1 && PAIRS.contains(all.get(0).name + " " + all.get(1).name)) {
      all.set(0, new ColumnHeading(cells.get(0), "from", ""));
      all.set(1, new ColumnHeading(cells.get(1), "to", ""));
    }
    List<String> names = all.stream().map(ColumnHeading::name).toList();
    int origin = names.indexOf("o");
    int destination = names.indexOf("d");
    if (origin >= 0
        && destination >= 0
        && !names.contains("from")
        && (origin + destination == 1 || names.stream().anyMatch(DEMANDS::contains))) {
      all.set(origin, new ColumnHeading(cells.get(origin), "from", ""));
      all.set(destination, new ColumnHeading(cells.get(destination), "to", ""));
    }
    return all;
  }

  /** Whether a column of this name holds capacities, delays, costs or demands. */
  public static boolean isAttribute(String name) {
    return CAPACITIES.contains(name)
        || DELAYS.contains(name)
        || COSTS.contains(name)
        || DEMANDS.contains(name);
  }

  /** Appends this heading's unit to a value, unless the value has a unit or is a name. */
  public String withUnit(String value) {
    return unit.isEmpty() || isId() ? value : inUnit(value, unit);
  }

  /** Appends a unit that was stated elsewhere to a value, unless the value has a unit. */
  public static String inUnit(String value, String unit) {
    boolean bare = !value.isEmpty() && Character.isDigit(value.charAt(value.length() - 1));
    return bare && !unit.isEmpty() ? value + " " + unit : value;
  }

  /** Whether its values are names. */
  public boolean isId() {
    return switch (name) {
      case "id", "from", "to", "path", "paths", "via", "name", "label", "link" -> true;
      default -> false;
    };
  }
}
