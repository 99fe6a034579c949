package org.numsim.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of a column or attribute, apart from the unit that it may carry: {@code Capacity
 * (Gbps)}, {@code delay_ms}, {@code linkCapacityMbps}.
 *
 * @param name in lower case, with the usual words for the two ends made {@code from} and {@code to}
 * @param unit empty when there is none
 */
record Heading(String typed, String name, String unit) {
  static final List<String> CAPACITIES = List.of("capacity", "bandwidth", "bw");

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

  static Heading of(String typed) {
    String name = Encoding.narrowed(typed.startsWith("#") ? typed.substring(1) : typed).strip();
    String unit = "";
    Matcher parts = BRACKETED.matcher(name);
    if (name.length() < 100 && (parts.matches() || parts.usePattern(SUFFIXED).matches())) {
      name = parts.group(1).strip();
      unit = parts.group(2).strip();
    }
    name = name.toLowerCase(Locale.ROOT);
    Matcher qualified = OF_A_LINK.matcher(name);
    name = qualified.matches() ? qualified.group(1) : name;
    String word = name.replace(" ", "").replace("_", "").replace("-", "");
    word = word.endsWith("id") ? word.substring(0, word.length() - 2) : word;
    word = word.endsWith("node") ? word.substring(0, word.length() - 4) : word;
    return new Heading(typed, FROM.contains(word) ? "from" : TO.contains(word) ? "to" : name, unit);
  }

  /** A table's headings. Some names mean the ends only as a pair in the first two columns. */
  static List<Heading> of(List<String> cells) {
    List<Heading> all = new ArrayList<>(cells.stream().map(Heading::of).toList());
    if (all.size() > 1 && PAIRS.contains(all.get(0).name + " " + all.get(1).name)) {
      all.set(0, new Heading(cells.get(0), "from", ""));
      all.set(1, new Heading(cells.get(1), "to", ""));
    }
    return all;
  }

  /** A value with this heading's unit, unless it has its own or is a name. */
  String withUnit(String value) {
    return unit.isEmpty() || isId() ? value : inUnit(value, unit);
  }

  /** A value with a unit that was stated apart from it, unless it has its own. */
  static String inUnit(String value, String unit) {
    boolean bare = !value.isEmpty() && Character.isDigit(value.charAt(value.length() - 1));
    return bare && !unit.isEmpty() ? value + " " + unit : value;
  }

  /** Whether its values are names. */
  boolean isId() {
    return switch (name) {
      case "id", "from", "to", "path", "via", "name", "label", "link" -> true;
      default -> false;
    };
  }
}
