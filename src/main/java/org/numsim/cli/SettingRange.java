package org.numsim.cli;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The values that a setting takes, read from the words in which it states its range, such as "a
 * whole number from 1 to 100, or any". The schema's test compares the result with the setting's own
 * parser.
 *
 * @param words the values that are words
 * @param bounds the limits of a number, by their names in JSON Schema; empty if it takes no number
 */
record SettingRange(List<String> words, Map<String, BigDecimal> bounds) {
  private static final String CHOICE = "one of ";

  static SettingRange of(String expects) {
    if (expects.startsWith(CHOICE)) {
      return new SettingRange(List.of(expects.substring(CHOICE.length()).split(", ")), Map.of());
    }
    Map<String, BigDecimal> bounds = new LinkedHashMap<>();
    find("from (\\d+)", expects).forEach(n -> bounds.put("minimum", new BigDecimal(n)));
    find("(\\d+) or more", expects).forEach(n -> bounds.put("minimum", new BigDecimal(n)));
    find("above (\\d+)", expects).forEach(n -> bounds.put("exclusiveMinimum", new BigDecimal(n)));
    find("below (\\d+)", expects).forEach(n -> bounds.put("exclusiveMaximum", new BigDecimal(n)));
    find("(?:to|at most) (\\d+)", expects).forEach(n -> bounds.put("maximum", new BigDecimal(n)));
    find("(whole) number", expects).forEach(whole -> bounds.put("multipleOf", BigDecimal.ONE));
    return new SettingRange(find(", or ([a-z-]+)$", expects), bounds);
  }

  private static List<String> find(String pattern, String text) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    return matcher.find() ? List.of(matcher.group(1)) : List.of();
  }
}
