package org.numsim.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numsim.io.Element.Shape;
import org.numsim.network.AlphaFair;
import org.numsim.network.Spelling;

/** One entry of a scenario, from a mapping or a table's row, whose keys have been checked. */
final class Fields {
  /**
   * A kind of entry.
   *
   * @param example how one is written, for messages
   */
  record Kind(String noun, String example, List<String> keys) {
    Kind(String noun, String example, String keys) {
      this(noun, example, List.of(keys.split(" ")));
    }

    int indexOf(String key) {
      for (int i = 0; i < keys.size(); i++) {
        if (keys.get(i).equalsIgnoreCase(key)) {
          return i;
        }
      }
      return -1;
    }

    String unknown(String key) {
      String usual = Heading.of(key).name();
      String guess = Spelling.didYouMean(OTHER_WORDS.getOrDefault(usual, usual), keys);
      if (key.matches("\\d+\\s*\\D*")) {
        guess = " A comma inside a number is ambiguous here: write 1500 or 1.5, not 1,500 or 1,5.";
      } else if (key.contains(":")) {
        guess = " Put a space after the colon.";
      } else if (key.contains(" ") && indexOf(key.substring(0, key.indexOf(' '))) >= 0) {
        guess = " Put a colon after the key.";
      } else if (guess.isEmpty()) {
        guess = " Its keys are " + String.join(", ", keys) + ".";
      }
      return "a " + noun + " has no key '" + key + "'." + guess;
    }
  }

  private static final String MERGE = "<<";
  private static final List<String> TRUE = List.of("true", "yes", "on", "1");
  private static final List<String> FALSE = List.of("false", "no", "off", "0");

  /** What other tools call some of the keys, for suggestions. */
  private static final Map<String, String> OTHER_WORDS =
      Map.of(
          "edges",
          "links",
          "demands",
          "flows",
          "bandwidth",
          "capacity",
          "bw",
          "capacity",
          "cap",
          "capacity",
          "latency",
          "delay",
          "route",
          "path",
          "bidirectional",
          "duplex",
          "time",
          "at");

  private final Source source;
  private final Kind kind;
  private final int line;
  private final @Nullable Element[] values;

  Fields(Source source, Element entry, Kind kind) {
    this.source = source;
    this.kind = kind;
    this.line = entry.line();
    this.values = new Element[kind.keys.size()];
    take(entry, true, 0);
  }

  /** An entry's own keys win over those that YAML's {@code <<} merges into it. */
  private void take(Element entry, boolean own, int depth) {
    if (entry.shape() != Shape.MAP || depth > Limits.DEPTH) {
      throw source.error(entry.line(), "a " + kind.noun + " is written like " + kind.example + ".");
    }
    List<Element> merged = new ArrayList<>(0);
    for (Element value : entry.children()) {
      int index = kind.indexOf(value.name());
      if (value.is(MERGE)) {
        merged.addAll(value.shape() == Shape.LIST ? value.children() : List.of(value));
      } else if (index < 0) {
        throw source.error(value.line(), kind.unknown(value.name()));
      } else if (values[index] == null) {
        values[index] = value;
      } else if (own) {
        throw source.error(
            value.line(), "the key '" + value.name() + "' is given twice. Keep one.");
      }
    }
    for (Element defaults : merged) {
      take(defaults, false, depth + 1);
    }
  }

  Source source() {
    return source;
  }

  int line() {
    return line;
  }

  int line(String key) {
    Element value = element(key);
    return value == null ? line : value.line();
  }

  @Nullable Element element(String key) {
    Element value = values[kind.keys.indexOf(key)];
    return value == null || value.isEmpty() ? null : value;
  }

  boolean has(String key) {
    return element(key) != null;
  }

  @Nullable String text(String key) {
    Element value = element(key);
    if (value != null && value.shape() != Shape.TEXT) {
      throw error(key, "'" + key + "' takes one value. If it is text, put quotes around it.");
    }
    return value == null ? null : value.text();
  }

  String text(String key, String otherwise) {
    String text = text(key);
    return text == null ? otherwise : text;
  }

  /** The value as a parser of {@link Numbers} reads it, or null if there is none. */
  <T> @Nullable T parsed(String key, Function<String, T> parser) {
    String text = text(key);
    if (text == null || text.equals("null") || text.equals("~")) {
      return null;
    }
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw error(key, subject() + key + " " + e.getMessage());
    }
  }

  private String subject() {
    return kind.keys.contains("id") && has("id") ? kind.noun + " '" + text("id") + "': " : "";
  }

  double number(String key, Function<String, Double> parser, double otherwise) {
    Double value = parsed(key, parser);
    return value == null ? otherwise : value;
  }

  double rate(String key, Reading reading, double otherwise) {
    Rate rate = parsed(key, Rate::parse);
    return rate == null ? otherwise : reading.admit(rate, source, line(key));
  }

  boolean unlimited(String key) {
    String text = text(key);
    return text == null || Numbers.isUnlimited(text);
  }

  double alpha(double otherwise) {
    return number("alpha", Fields::parseAlpha, otherwise);
  }

  private static double parseAlpha(String text) {
    if (Numbers.orNaN(text) >= 0) {
      return Numbers.plain(text);
    }
    if (text.matches("(?i)max[-_ ]?min|\\.?inf(inity)?")) {
      return AlphaFair.MAX_MIN;
    }
    throw Numbers.refusal(text, "must be a number of 0 or more, or max-min.");
  }

  boolean flag(String key, boolean otherwise) {
    Boolean flag = parsed(key, Fields::parseFlag);
    return flag == null ? otherwise : flag;
  }

  static boolean parseFlag(String text) {
    if (!isTrue(text) && !FALSE.contains(text.toLowerCase(Locale.ROOT))) {
      throw Numbers.refusal(text, "must be true or false.");
    }
    return isTrue(text);
  }

  static boolean isTrue(String text) {
    return TRUE.contains(text.toLowerCase(Locale.ROOT));
  }

  <E extends Enum<E>> @Nullable E choice(String key, Class<E> type) {
    return has(key) ? parsed(key, text -> choose(text, type.getEnumConstants())) : null;
  }

  private static <E extends Enum<E>> E choose(String text, E[] choices) {
    for (E choice : choices) {
      if (choice.name().equalsIgnoreCase(text.replace("-", ""))) {
        return choice;
      }
    }
    List<String> names =
        Arrays.stream(choices).map(c -> c.name().toLowerCase(Locale.ROOT)).toList();
    throw Numbers.refusal(
        text,
        "must be one of " + String.join(", ", names) + "." + Spelling.didYouMean(text, names));
  }

  /** A list of ids, or ids separated by spaces as a table has them. */
  List<String> ids(String key) {
    Element value = element(key);
    if (value == null) {
      return List.of();
    }
    if (value.shape() == Shape.TEXT) {
      return Rows.words(value.text());
    }
    List<String> ids = new ArrayList<>(value.children().size());
    for (Element item : value.children()) {
      if (value.shape() != Shape.LIST || item.shape() != Shape.TEXT) {
        throw error(key, "'" + key + "' takes a list of ids, such as [a, b].");
      }
      ids.add(item.text());
    }
    return ids;
  }

  InputException error(String key, String cause) {
    return source.error(line(key), cause);
  }

  InputException error(String cause) {
    return source.error(line, cause);
  }
}
