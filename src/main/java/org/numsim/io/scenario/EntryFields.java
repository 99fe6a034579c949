package org.numsim.io.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.io.InputException;
import org.numsim.io.Rate;
import org.numsim.io.syntax.Element;
import org.numsim.io.syntax.Element.ElementShape;
import org.numsim.io.text.ColumnHeading;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.InputLimits;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.RateText;
import org.numsim.io.text.ReadContext;
import org.numsim.io.text.TruthValues;
import org.numsim.io.text.Whitespace;
import org.numsim.network.AlphaFair;
import org.numsim.network.Spelling;

/** One entry of a scenario, from a mapping or a table's row, whose keys have been checked. */
@API(status = API.Status.INTERNAL)
public final class EntryFields {
  /**
   * A kind of entry.
   *
   * @param example how one is written, for messages
   */
  public record EntryKind(String noun, String example, List<String> keys) {
    public EntryKind(String noun, String example, String keys) {
      this(noun, example, List.of(keys.split(" ")));
    }

    public int indexOf(String key) {
      for (int i = 0; i < keys.size(); i++) {
        if (keys.get(i).equalsIgnoreCase(key)) {
          return i;
        }
      }
      return -1;
    }

    String unknown(String key) {
      String usual = ColumnHeading.of(key).name();
      String guess = Spelling.didYouMean(SYNONYMS.getOrDefault(usual, usual), keys);
      if (key.matches("\\d+\\s*\\D*")) {
        guess = " A comma inside a number is ambiguous here: write 1500 or 1.5, not 1,500 or 1,5.";
      } else if (key.contains(":")) {
        guess = " Put a space after the colon.";
      } else if (key.contains(" ") && indexOf(key.substring(0, key.indexOf(' '))) >= 0) {
        guess = " Put a colon after the key.";
      } else if (guess.isEmpty() && key.contains(" ")) {
        guess =
            " If this is the end of a text that has a comma, put quotes around the text. "
                + listed();
      } else if (guess.isEmpty()) {
        guess = " " + listed();
      }
      return "a " + noun + " has no key '" + key + "'." + guess;
    }

    private String listed() {
      return "Its keys are " + String.join(", ", keys) + ".";
    }
  }

  private static final String MERGE = "<<";

  /** What other tools call some of the keys, for suggestions. */
  private static final Map<String, String> SYNONYMS =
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

  private final InputFile input;
  private final EntryKind kind;
  private final int line;
  private final @Nullable Element[] values;

  EntryFields(InputFile input, Element entry, EntryKind kind) {
    this.input = input;
    this.kind = kind;
    this.line = entry.line();
    this.values = new Element[kind.keys.size()];
    take(entry, true, 0);
  }

  /** An entry's own keys override those that YAML's {@code <<} merges into it. */
  private void take(Element entry, boolean own, int depth) {
    if (entry.shape() != ElementShape.MAP || depth > InputLimits.DEPTH) {
      throw input.error(entry.line(), "a " + kind.noun + " is written like " + kind.example + ".");
    }
    List<Element> merged = new ArrayList<>(0);
    for (Element value : entry.children()) {
      int index = kind.indexOf(value.name());
      if (value.is(MERGE)) {
        merged.addAll(value.shape() == ElementShape.LIST ? value.children() : List.of(value));
      } else if (index < 0) {
        throw input.error(value.line(), kind.unknown(value.name()));
      } else if (values[index] == null) {
        values[index] = value;
      } else if (own) {
        throw input.error(value.line(), "the key '" + value.name() + "' is given twice. Keep one.");
      }
    }
    for (Element defaults : merged) {
      take(defaults, false, depth + 1);
    }
  }

  InputFile input() {
    return input;
  }

  int line() {
    return line;
  }

  int line(String key) {
    Element value = element(key);
    return value == null ? line : value.line();
  }

  public @Nullable Element element(String key) {
    Element value = values[kind.keys.indexOf(key)];
    return value == null || value.isEmpty() ? null : value;
  }

  public boolean has(String key) {
    return element(key) != null;
  }

  /** Whether the value is written as {@code []}. */
  public boolean isEmptyList(String key) {
    Element value = element(key);
    return value != null && value.shape() == ElementShape.LIST && value.children().isEmpty();
  }

  @Nullable String text(String key) {
    Element value = element(key);
    if (value != null && value.shape() != ElementShape.TEXT) {
      throw error(key, "'" + key + "' takes one value. If it is text, put quotes around it.");
    }
    return value == null ? null : value.text();
  }

  String text(String key, String otherwise) {
    String text = text(key);
    return text == null ? otherwise : text;
  }

  /**
   * Reads the value with a parser such as those in {@link Numbers}. Returns null if there is no
   * value.
   */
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

  double rate(String key, ReadContext context, double otherwise) {
    Rate rate = parsed(key, RateText::parse);
    return rate == null ? otherwise : context.checkedValue(rate, input, line(key));
  }

  boolean unlimited(String key) {
    String text = text(key);
    return text == null || Numbers.isUnlimited(text);
  }

  double alpha(double otherwise) {
    return number("alpha", EntryFields::parseAlpha, otherwise);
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

  public boolean flag(String key, boolean otherwise) {
    Boolean flag = parsed(key, TruthValues::parse);
    return flag == null ? otherwise : flag;
  }

  <E extends Enum<E>> @Nullable E choice(String key, Class<E> type) {
    return has(key) ? parsed(key, text -> choose(text, type.getEnumConstants())) : null;
  }

  static <E extends Enum<E>> E choose(String text, E[] choices) {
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

  /** The entries of a list of this kind, or none if the key is missing. */
  List<Element> entries(String key, EntryKind entry) {
    Element list = element(key);
    if (list != null && list.shape() != ElementShape.LIST) {
      throw error(
          key, "'" + key + "' takes a list. Start each entry with a dash: - " + entry.example());
    }
    return list == null ? List.of() : list.children();
  }

  /** A list of ids, or ids separated by spaces as a table has them. */
  List<String> ids(String key) {
    Element value = element(key);
    if (value == null) {
      return List.of();
    }
    if (value.shape() == ElementShape.TEXT) {
      return Whitespace.split(value.text());
    }
    List<String> ids = new ArrayList<>(value.children().size());
    for (Element item : value.children()) {
      if (value.shape() != ElementShape.LIST || item.shape() != ElementShape.TEXT) {
        throw error(key, "'" + key + "' takes a list of ids, such as [a, b].");
      }
      ids.add(item.text());
    }
    return ids;
  }

  public InputException error(String key, String cause) {
    return input.error(line(key), cause);
  }

  InputException error(String cause) {
    return input.error(line, cause);
  }
}
