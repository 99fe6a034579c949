package org.numsim.io.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numsim.io.syntax.Element;
import org.numsim.io.syntax.Element.ElementShape;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.TruthValues;
import org.numsim.network.LawParameter;

/**
 * The value of {@code tcp} or {@code queue}: a name, or a map with a {@code kind} and parameters.
 *
 * @param kind null if the key is absent
 */
record LawEntry<E extends Enum<E>>(@Nullable E kind, Map<String, Object> parameters) {
  static <E extends Enum<E>> LawEntry<E> read(
      EntryFields fields, String key, Class<E> type, Function<E, List<LawParameter>> known) {
    Element value = fields.element(key);
    if (value == null || value.shape() != ElementShape.MAP) {
      return new LawEntry<>(fields.choice(key, type), Map.of());
    }
    Element named = value.find("kind");
    if (named == null) {
      String example = type.getEnumConstants()[0].name().toLowerCase(Locale.ROOT);
      throw fields.error(key, "'%s' needs a kind, as in {kind: %s}.".formatted(key, example));
    }
    E kind = parsed(fields, named, text -> EntryFields.choose(text, type.getEnumConstants()));
    Map<String, Object> parameters = new LinkedHashMap<>();
    for (Element entry : value.children()) {
      if (value.all(entry.name()).size() > 1) {
        throw fields
            .input()
            .error(entry.line(), "the key '" + entry.name() + "' is given twice. Keep one.");
      }
      if (!entry.is("kind")) {
        try {
          LawParameter parameter = LawParameter.named(entry.name(), kind, known.apply(kind));
          parameters.put(parameter.name(), parsed(fields, entry, text -> value(parameter, text)));
        } catch (IllegalArgumentException e) {
          throw fields.input().error(entry.line(), e);
        }
      }
    }
    return new LawEntry<>(kind, parameters);
  }

  private static <T> T parsed(EntryFields fields, Element entry, Function<String, T> parser) {
    if (entry.shape() != ElementShape.TEXT || entry.isEmpty()) {
      throw fields.input().error(entry.line(), "'" + entry.name() + "' takes one value.");
    }
    try {
      return parser.apply(entry.text());
    } catch (IllegalArgumentException e) {
      throw fields.input().error(entry.line(), entry.name() + " " + e.getMessage());
    }
  }

  private static Object value(LawParameter parameter, String text) {
    return switch (parameter.range()) {
      case TIME -> Numbers.seconds(text);
      case FLAG -> TruthValues.parse(text);
      case SPACING -> text.toLowerCase(Locale.ROOT);
      default -> number(text);
    };
  }

  /** Gains are often written as fractions, such as 1/16, and thresholds with their unit. */
  private static double number(String text) {
    return Numbers.plain(text.replaceFirst("(?i)\\s*(packets?|pkts?)$", ""));
  }
}
