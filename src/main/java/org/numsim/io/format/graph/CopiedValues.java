package org.numsim.io.format.graph;

import java.util.List;
import org.numsim.io.syntax.Element;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.InputLimits;
import org.numsim.network.Figures;

/**
 * Limits the attributes that are written once and apply to many nodes or edges. Without a limit, a
 * short file could take a time that is quadratic in its length.
 */
final class CopiedValues {
  /** A long value counts once for each this many characters. */
  private static final int CHARACTERS_PER_VALUE = 100;

  private final InputFile input;
  private long count;

  CopiedValues(InputFile input) {
    this.input = input;
  }

  /** Counts the attributes that one node or edge receives. */
  void add(List<Element> attributes, int line) {
    long values = 0;
    for (Element attribute : attributes) {
      values += 1 + (attribute.name().length() + attribute.text().length()) / CHARACTERS_PER_VALUE;
    }
    count += Math.max(0, values - InputLimits.USUAL_ATTRIBUTES);
    if (count > InputLimits.ALIASED_VALUES) {
      throw input.error(
          line,
          "its defaults and attributes stand for over the limit of "
              + Figures.count(InputLimits.ALIASED_VALUES, "value")
              + ". Remove those that the network does not need.");
    }
  }
}
