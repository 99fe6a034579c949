package org.numsim.io.syntax;

import org.jspecify.annotations.Nullable;
import org.numsim.io.text.InputFile;

/** The tokens of GML and SNDlib, which have one kind of bracket and strings without escapes. */
final class BracketScanner extends TokenScanner {
  private final String brackets;

  BracketScanner(InputFile input, String text, String brackets) {
    super(input, text);
    this.brackets = brackets;
  }

  @Override
  int markLength() {
    return brackets.indexOf(peek()) >= 0 ? 1 : 0;
  }

  @Override
  @Nullable String string() {
    if (peek() != '"') {
      return null;
    }
    StringBuilder value = new StringBuilder();
    take();
    for (char c = take(); c != '"'; c = take()) {
      value.append(c);
    }
    return value.toString();
  }

  @Override
  @Nullable String commentEnd() {
    return null;
  }
}
