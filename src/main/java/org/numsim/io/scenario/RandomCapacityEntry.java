package org.numsim.io.scenario;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numsim.io.scenario.EntryFields.EntryKind;
import org.numsim.io.syntax.Element;
import org.numsim.io.syntax.Element.ElementShape;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.RateText;
import org.numsim.io.text.ReadContext;
import org.numsim.network.RandomCapacity;

/** Reads a link's {@code capacity} where it is a map of values and probabilities. */
final class RandomCapacityEntry {
  private static final EntryKind KIND =
      new EntryKind(
          "random capacity",
          "{values: [10, 2], probabilities: [0.75, 0.25], hold: 20}",
          "values probabilities hold");

  private RandomCapacityEntry() {}

  /** Gives null if the capacity is one value or is missing. */
  static @Nullable RandomCapacity read(EntryFields link, String id, ReadContext context) {
    Element entry = link.element("capacity");
    if (entry == null || entry.shape() == ElementShape.TEXT) {
      return null;
    }
    EntryFields fields = new EntryFields(link.input(), entry, KIND);
    try {
      List<Double> values =
          numbers(
              fields,
              "values",
              text ->
                  context.checkedValue(RateText.parse(text), link.input(), fields.line("values")));
      List<Double> probabilities =
          fields.has("probabilities")
              ? numbers(fields, "probabilities", Numbers::share)
              : Collections.nCopies(values.size(), 1.0 / values.size());
      return new RandomCapacity(
          values, probabilities, fields.number("hold", Numbers::roundOrTime, 1));
    } catch (IllegalArgumentException e) {
      throw fields.error("link '" + id + "': " + e.getMessage());
    }
  }

  private static List<Double> numbers(
      EntryFields fields, String key, Function<String, Double> parser) {
    Element list = fields.element(key);
    if (list == null
        || list.shape() != ElementShape.LIST
        || list.children().isEmpty()
        || list.children().stream().anyMatch(item -> item.shape() != ElementShape.TEXT)) {
      throw fields.error(
          key,
          "a random capacity needs a list of numbers as its '%s', as in %s."
              .formatted(key, KIND.example()));
    }
    try {
      return list.children().stream().map(Element::text).map(parser).toList();
    } catch (IllegalArgumentException e) {
      throw fields.error(key, "in the capacity's " + key + ", " + e.getMessage());
    }
  }
}
