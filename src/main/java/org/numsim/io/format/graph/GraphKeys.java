package org.numsim.io.format.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.numsim.io.syntax.Element;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.TruthValues;

/** Checks the keys that decide what network a graph file holds. */
final class GraphKeys {
  private static final Set<String> SINGLE =
      Set.of(
          "id source target directed nodes links edges capacity bandwidth bw cost weight delay"
              .split(" "));

  private GraphKeys() {}

  /** The truth value under this key. A value that is neither true nor false is refused. */
  static boolean flag(InputFile input, Element owner, String key, boolean absent) {
    Element value = owner.find(key);
    if (value == null) {
      return absent;
    }
    double number = Numbers.orNaN(value.text());
    try {
      return number == 1 || (number != 0 && TruthValues.parse(value.text()));
    } catch (IllegalArgumentException e) {
      throw input.error(value.line(), key + " " + e.getMessage());
    }
  }

  /** Refuses a key with two different values, since some tools take the first and some the last. */
  static void requireSingle(InputFile input, List<Element> entries) {
    Map<String, Element> seen = new HashMap<>();
    for (Element entry : entries) {
      Element earlier =
          SINGLE.contains(entry.name()) && !entry.isEmpty() ? seen.put(entry.name(), entry) : null;
      if (earlier != null && !(earlier.text().equals(entry.text()) && entry.children().isEmpty())) {
        throw input.error(entry.line(), "'" + entry.name() + "' is given twice. Keep one.");
      }
    }
  }
}
