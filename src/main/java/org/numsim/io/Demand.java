package org.numsim.io;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Traffic between two nodes, as another tool's file gives it.
 *
 * @param id empty when it has none worth showing
 * @param value null when only the pair is given
 * @param routes each as the keys of its edges
 */
record Demand(
    String id, String from, String to, @Nullable Rate value, List<List<String>> routes, int line) {

  /** A demand from its value as it was typed, which is empty when there is none. */
  static Demand of(Source source, String id, String from, String to, String value, int line) {
    if (from.isEmpty() || to.isEmpty()) {
      throw source.error(line, "a demand needs both a source and a target.");
    }
    Rate rate;
    try {
      rate = value.isEmpty() ? null : Rate.parse(value);
    } catch (IllegalArgumentException e) {
      throw source.error(line, "the demand " + e.getMessage());
    }
    if (rate != null && rate.value() < 0) {
      throw source.error(line, "the demand '" + value + "' must be 0 or more.");
    }
    return new Demand(id, from, to, rate, List.of(), line);
  }

  Demand over(List<List<String>> given) {
    return new Demand(id, from, to, value, given, line);
  }
}
