package org.numsim.io.syntax;

import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.io.text.InputFile;

/** The tokens of Graphviz DOT, which has arrows, C-style comments, escapes and HTML strings. */
@API(status = API.Status.INTERNAL)
public final class DotScanner extends TokenScanner {
  /** A tag that only changes the font, and so does not separate words. */
  private static final Pattern FONT_TAG =
      Pattern.compile("(?i)</?(?:b|i|u|o|s|sub|sup|font)(?:\\s[^<>]*+)?>");

  private static final Pattern OTHER_TAG = Pattern.compile("<[^<>]*+>");

  public DotScanner(InputFile input) {
    super(input, input.text());
  }

  @Override
  int markLength() {
    if (at("->") || at("--")) {
      return 2;
    }
    return "{}[];,=:<".indexOf(peek()) >= 0 ? 1 : 0;
  }

  @Override
  @Nullable String string() {
    return switch (peek()) {
      case '"' -> quoted();
      case '<' -> html();
      default -> null;
    };
  }

  @Override
  @Nullable String commentEnd() {
    return at("/*") ? "*/" : at("//") ? "\n" : null;
  }

  /** As in Graphviz, other escapes stay in the text, because only labels give them a meaning. */
  private String quoted() {
    StringBuilder value = new StringBuilder();
    take();
    for (char c = take(); c != '"' || continues(); c = take()) {
      if (c == '\\') {
        char escaped = take();
        switch (escaped) {
          case '"' -> value.append(escaped);
          case '\n' -> {}
          default -> value.append(c).append(escaped);
        }
      } else if (c != '"') {
        value.append(c);
      }
    }
    return value.toString();
  }

  /** Whether the string continues after its closing quote, as in {@code "a" + "b"}. */
  private boolean continues() {
    skipBlanks();
    if (!at("+")) {
      return false;
    }
    take();
    skipBlanks();
    if (take() != '"') {
      throw input.error(line(), "'+' must be followed by quoted text.");
    }
    return true;
  }

  /** The text of one of DOT's HTML strings, without its tags. */
  private String html() {
    if (at("<->") || at("<- ") || at("<-- ") || at("<-->")) {
      throw input.error(
          line(), "an arrow cannot point left. Write '->' with [dir=back] or [dir=both].");
    }
    StringBuilder value = new StringBuilder();
    int depth = 0;
    do {
      char c = take();
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
      value.append(c);
    } while (depth > 0);
    String inner = FONT_TAG.matcher(value.substring(1, value.length() - 1)).replaceAll("");
    // HTML has no escapes, so a backslash must stay one when the label is shown.
    return OTHER_TAG.matcher(inner).replaceAll(" ").strip().replace("\\", "\\\\");
  }
}
