package org.numsim.io.syntax;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.io.text.InputFile;

/** The tokens of Graphviz DOT, which has arrows, C-style comments, escapes and HTML strings. */
@API(status = API.Status.INTERNAL)
public final class DotScanner extends TokenScanner {
  public DotScanner(InputFile input) {
    super(input, input.text());
  }

  @Override
  int markLength() {
    if (at("->") || at("--")) {
      return 2;
    }
    return "{}[];,=:".indexOf(peek()) >= 0 ? 1 : 0;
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

  private String quoted() {
    StringBuilder value = new StringBuilder();
    take();
    for (char c = take(); c != '"' || continues(); c = take()) {
      if (c == '\\') {
        char escaped = take();
        switch (escaped) {
          case '"', '\\' -> value.append(escaped);
          case 'n', 'l', 'r' -> value.append(' ');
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
    StringBuilder value = new StringBuilder();
    int depth = 0;
    do {
      char c = take();
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
      if (depth == 1) {
        value.append(c == '<' || c == '>' ? ' ' : c);
      }
    } while (depth > 0);
    return value.toString().strip();
  }
}
