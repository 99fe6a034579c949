package org.numsim.chart.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * One line of mathematics, or of the text around it. A subscript is written as in x_{max}, and a
 * power as in x^{2}. They do not nest.
 *
 * @param lead what stands before a formula; formulas that follow each other start in one column
 * @param note a name or a unit after a formula
 */
@API(status = API.Status.INTERNAL)
public record MathLine(LineRole role, String lead, String text, String note) {
  private static final Pattern PIECE = Pattern.compile("([_^])\\{([^}]*)}|(?s).");
  private static final Pattern VARIABLE =
      Pattern.compile("(?<![\\p{L}\\d])[\\p{L}&&[^Σ]](?![\\p{L}\\d])");

  /** How a line is set. */
  @API(status = API.Status.INTERNAL)
  public enum LineRole {
    HEADING,
    SENTENCE,
    FORMULA,
    /** The last line of a calculation. */
    RESULT
  }

  /**
   * Characters that are set alike.
   *
   * @param level −1 in a subscript, 1 in a power, and else 0
   */
  @API(status = API.Status.INTERNAL)
  public record MathSpan(String text, int level, boolean italic) {}

  static MathLine heading(String text) {
    return new MathLine(LineRole.HEADING, "", text, "");
  }

  static MathLine sentence(String text) {
    return new MathLine(LineRole.SENTENCE, "", text, "");
  }

  static MathLine formula(String lead, String text) {
    return new MathLine(LineRole.FORMULA, lead, text, "");
  }

  MathLine noted(String words) {
    return new MathLine(role, lead, text, words);
  }

  /** The lead by itself. It is mathematics in an equation, and else words such as "subject to". */
  public MathLine leadLine() {
    return text.startsWith("= ") ? formula("", lead) : sentence(lead + " ");
  }

  /** Whether it is mathematics, and not words. */
  public boolean isFormula() {
    return role == LineRole.FORMULA || role == LineRole.RESULT;
  }

  /** Splits the lead or the text of this line. In a formula, a letter by itself is in italics. */
  public List<MathSpan> spans(String marked) {
    List<MathSpan> spans = new ArrayList<>();
    StringBuilder plain = new StringBuilder();
    for (MatchResult piece : PIECE.matcher(marked).results().toList()) {
      if (piece.group(1) == null) {
        plain.append(piece.group());
        continue;
      }
      addSpans(spans, plain.toString(), 0);
      plain.setLength(0);
      if (piece.group(1).equals("_")) {
        spans.add(new MathSpan(piece.group(2), -1, false));
      } else {
        addSpans(spans, piece.group(2), 1);
      }
    }
    addSpans(spans, plain.toString(), 0);
    return spans;
  }

  private void addSpans(List<MathSpan> spans, String plain, int level) {
    int from = 0;
    Matcher variable = VARIABLE.matcher(plain);
    while (isFormula() && variable.find()) {
      spans.add(new MathSpan(plain.substring(from, variable.start()), level, false));
      spans.add(new MathSpan(variable.group(), level, true));
      from = variable.end();
    }
    spans.add(new MathSpan(plain.substring(from), level, false));
    spans.removeIf(span -> span.text.isEmpty());
  }

  /** The line as plain text, with powers as a calculator takes them. */
  @Override
  public String toString() {
    return (lead + " " + text + (note.isEmpty() ? "" : "   (" + note + ")"))
        .replaceAll("\\^\\{([^}]*)}", "^($1)")
        .replaceAll("_\\{([^}]*)}", "[$1]")
        .strip();
  }
}
