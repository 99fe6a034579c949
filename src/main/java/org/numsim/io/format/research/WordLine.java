package org.numsim.io.format.research;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.numsim.io.InputException;
import org.numsim.io.syntax.Element;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.Numbers;
import org.numsim.network.Figures;

/**
 * One line of a file, split into words.
 *
 * @param text the line as it was saved
 * @param number counted from 1
 */
record WordLine(InputFile input, String text, List<String> words, int number) {
  private static final Pattern WHOLE = Pattern.compile("\\d{1,18}");

  int size() {
    return words.size();
  }

  /** The word at this position, or "" if the line is shorter. */
  String word(int at) {
    return at < words.size() ? words.get(at) : "";
  }

  /** Whether the line has only this word, in any letter case. */
  boolean is(String keyword) {
    return size() == 1 && word(0).equalsIgnoreCase(keyword);
  }

  boolean isWhole(int at) {
    return WHOLE.matcher(word(at)).matches();
  }

  /** Whether the line starts with this many whole numbers. */
  boolean startsWithWholes(int count) {
    return IntStream.range(0, count).allMatch(this::isWhole);
  }

  boolean isAllNumbers() {
    return words.stream().noneMatch(word -> Double.isNaN(Numbers.orNaN(word)));
  }

  /** A whole number of 0 or more. An error calls it {@code what}. */
  long whole(int at, String what) {
    if (!isWhole(at)) {
      throw error(what + " '" + word(at) + "' must be a whole number of 0 or more.");
    }
    return Long.parseLong(word(at));
  }

  /** The id of a numbered node, without leading zeros. */
  String nodeId(int at) {
    return Long.toString(whole(at, "the node"));
  }

  double decimal(int at, String what) {
    return parsed(at, what, Numbers::plain);
  }

  /** The word as the parser reads it. If the parser refuses it, the error names this line. */
  <T> T parsed(int at, String what, Function<String, T> parser) {
    try {
      return parser.apply(word(at));
    } catch (IllegalArgumentException e) {
      throw error(what + " " + e.getMessage());
    }
  }

  /** Refuses the line unless its number of words is in the range. */
  void requireSize(int least, int most, String expected) {
    if (size() < least || size() > most) {
      throw error(
          "expected %s, but this line has %s.".formatted(expected, Figures.count(size(), "value")));
    }
  }

  /** An edge's attributes on this line, from names and values in turn. */
  Element attributes(String... namesAndValues) {
    List<Element> attributes = new ArrayList<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      attributes.add(Element.text(namesAndValues[i], namesAndValues[i + 1], number));
    }
    return Element.map("", attributes, number);
  }

  WordLine withWords(List<String> changed) {
    return new WordLine(input, text, changed, number);
  }

  /** The error for a count on this line that the rest of the file does not reach. */
  InputException tooFew(long declared, String noun, long found) {
    return error(
        "this line declares %s, but the file has %s. It may have been cut short."
            .formatted(Figures.count(declared, noun), found));
  }

  InputException error(String cause) {
    return input.error(number, cause);
  }
}
