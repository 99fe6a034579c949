package org.numsim.io.write;

import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.text.WordUtils;
import org.apiguardian.api.API;
import org.numsim.io.text.TextEncoding;

/** Writes text as YAML scalars that any parser reads back as the same text. */
@API(status = API.Status.INTERNAL)
public final class YamlText {
  private static final int WIDTH = 88;
  private static final int LAST_ACCENT = 0x36f;
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\d_][\\p{L}\\d_.'>/() -]*+(?<! )");

  /**
   * Text that other parsers would read as true or false, as null, or as a number with a different
   * spelling.
   */
  private static final Pattern SPECIAL =
      Pattern.compile("(?i)y|n|yes|no|on|off|true|false|null|0[\\dxob].*|\\d++[._-][\\d._-]*+");

  private YamlText() {}

  /** The text as a scalar, with quotes only if they are needed. */
  public static String scalar(String text) {
    if (PLAIN.matcher(text).matches() && !SPECIAL.matcher(text).matches()) {
      return text;
    }
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c -> {
              if (c == '"' || c == '\\' || c == '\n') {
                quoted.append('\\').append(c == '\n' ? 'n' : (char) c);
              } else if (isPrintable(c)) {
                quoted.appendCodePoint(c);
              } else {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", c));
              }
            });
    return quoted.append('"').toString();
  }

  /** The text as a scalar, folded over several lines if it is long. */
  public static String prose(String text, String indent) {
    boolean foldable =
        text.length() > WIDTH - 16
            && text.equals(text.strip())
            && !text.contains("  ")
            && text.codePoints().allMatch(YamlText::isPrintable);
    return foldable
        ? ">-\n" + indent + WordUtils.wrap(text, WIDTH, "\n" + indent, false)
        : scalar(text);
  }

  /** A key with its text and the end of the line, or nothing if the text is empty. */
  public static String entry(String indent, String key, String text) {
    return text.isEmpty() ? "" : indent + key + ": " + prose(text, indent + "  ") + "\n";
  }

  /** The text of a comment, on one line. */
  public static String comment(String text) {
    StringBuilder line = new StringBuilder("  # ");
    text.codePoints().forEach(c -> line.appendCodePoint(isPrintable(c) ? c : ' '));
    return line.toString();
  }

  /** Whether a reader leaves the character as it is. */
  private static boolean isPrintable(int c) {
    return !Character.isISOControl(c)
        && (c > Character.MAX_VALUE || !Character.isSurrogate((char) c))
        && (c < TextEncoding.FIRST_ACCENT || c > LAST_ACCENT)
        && c != 0xa0
        && c != 0x2028
        && c != 0x2029
        && c != 0xfeff
        && c != 0xfffe
        && c != 0xffff;
  }
}
