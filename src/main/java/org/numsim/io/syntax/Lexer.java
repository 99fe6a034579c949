package org.numsim.io.syntax;

import org.apiguardian.api.API;
import org.numsim.io.InputException;
import org.numsim.io.text.InputFile;

/** Gives a parser the tokens of a text one at a time, and lets it look at the next one first. */
@API(status = API.Status.INTERNAL)
public final class Lexer {
  /** What a token is. A mark is punctuation, such as a bracket. */
  public enum TokenType {
    WORD,
    QUOTED,
    MARK,
    END
  }

  /** One token, with the line on which it starts. */
  record Token(TokenType type, String text, int line) {}

  private final InputFile input;
  private final TokenScanner scanner;
  private Token next;

  public Lexer(TokenScanner scanner) {
    this.input = scanner.input;
    this.scanner = scanner;
    this.next = scanner.nextToken();
  }

  /** The type of the next token. */
  public TokenType type() {
    return next.type;
  }

  /** The line of the next token, or of the last one at the end of the text. */
  public int line() {
    return next.line;
  }

  /** Whether this punctuation or unquoted keyword comes next. */
  public boolean sees(String expected) {
    return next.type != TokenType.QUOTED && next.text.equalsIgnoreCase(expected);
  }

  /** Moves past this punctuation or keyword if it comes next, and returns whether it did. */
  public boolean skip(String expected) {
    boolean seen = sees(expected);
    if (seen) {
      next = scanner.nextToken();
    }
    return seen;
  }

  public void expect(String expected) {
    if (!skip(expected)) {
      throw unexpected("'" + expected + "'");
    }
  }

  /** Takes a word or a quoted string. */
  public String value(String what) {
    if (next.type != TokenType.WORD && next.type != TokenType.QUOTED) {
      throw unexpected(what);
    }
    String value = next.text;
    next = scanner.nextToken();
    return value;
  }

  public InputException unexpected(String wanted) {
    return input.error(
        next.line,
        next.type == TokenType.END
            ? "the file ends where " + wanted + " should follow. It may have been cut short."
            : "expected "
                + wanted
                + " but found '"
                + next.text
                + "'. Check the brackets and quotes.");
  }
}
