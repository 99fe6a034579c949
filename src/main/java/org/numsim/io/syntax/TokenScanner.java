package org.numsim.io.syntax;

import org.jspecify.annotations.Nullable;
import org.numsim.io.syntax.Lexer.Token;
import org.numsim.io.syntax.Lexer.TokenType;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.InputLimits;

/**
 * Splits text into words, quoted strings and punctuation, and counts lines. A subclass defines the
 * punctuation, strings and comments of one language. In every language, {@code #} outside a string
 * starts a comment that ends with the line.
 */
abstract class TokenScanner {
  final InputFile input;
  private final String text;
  private int position;
  private int line = 1;
  private int tokenLine = 1;

  TokenScanner(InputFile input, String text) {
    this.input = input;
    this.text = text;
  }

  /** The length of the punctuation that starts here, or 0 if there is none. */
  abstract int markLength();

  /** Reads the string that starts here, or returns null if none does. */
  abstract @Nullable String string();

  /** If one of the language's own comments starts here, the text that will end it; else null. */
  abstract @Nullable String commentEnd();

  final Token nextToken() {
    skipBlanks();
    if (position == text.length()) {
      return new Token(TokenType.END, "", tokenLine);
    }
    tokenLine = line;
    String string = string();
    if (string != null) {
      return token(TokenType.QUOTED, string);
    }
    int start = position;
    int mark = markLength();
    position += mark;
    while (mark == 0 && position < text.length() && !atEndOfWord()) {
      position++;
    }
    return token(mark > 0 ? TokenType.MARK : TokenType.WORD, text.substring(start, position));
  }

  private Token token(TokenType type, String value) {
    if (value.length() > InputLimits.VALUE_CHARACTERS) {
      throw input.error(tokenLine, InputLimits.TOO_LONG);
    }
    return new Token(type, value, tokenLine);
  }

  private boolean atEndOfWord() {
    return isBlank(peek())
        || peek() == '"'
        || peek() == '#'
        || markLength() > 0
        || commentEnd() != null;
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || c == '\u00a0';
  }

  /** Moves past spaces and comments. */
  final void skipBlanks() {
    while (position < text.length()) {
      if (isBlank(peek())) {
        take();
        continue;
      }
      String closer = peek() == '#' ? "\n" : commentEnd();
      if (closer == null) {
        return;
      }
      int end = text.indexOf(closer, position + closer.length());
      end = end < 0 ? text.length() : end + closer.length();
      while (position < end) {
        take();
      }
    }
  }

  /** The next character, which must exist. */
  final char peek() {
    return text.charAt(position);
  }

  final boolean at(String expected) {
    return text.startsWith(expected, position);
  }

  /** Moves past the next character and returns it. */
  final char take() {
    if (position == text.length()) {
      throw input.error(tokenLine, "the text that opens here is never closed. Check its quotes.");
    }
    line += peek() == '\n' ? 1 : 0;
    return text.charAt(position++);
  }

  final int line() {
    return line;
  }
}
