package org.numsim.io;

import org.apache.commons.text.StringEscapeUtils;

/** Splits GML, DOT or SNDlib text into words, quoted strings and punctuation, counting lines. */
final class Lexer {
  /** What a token is. */
  enum Token {
    WORD,
    QUOTED,
    MARK,
    END
  }

  /** The languages differ in their punctuation, and DOT in its comments, arrows and escapes. */
  enum Language {
    GML("[]"),
    DOT("{}[];,=:"),
    SNDLIB("()");

    private final String marks;

    Language(String marks) {
      this.marks = marks;
    }
  }

  private final Source source;
  private final String text;
  private final String marks;
  private final boolean dot;
  private int at;
  private int scannedLine = 1;
  private Token type = Token.END;
  private String token = "";
  private int line = 1;

  Lexer(Source source, String text, Language language) {
    this.source = source;
    this.text = text;
    this.marks = language.marks;
    this.dot = language == Language.DOT;
    advance();
  }

  Token type() {
    return type;
  }

  int line() {
    return line;
  }

  /** Whether this punctuation or unquoted keyword comes next. */
  boolean sees(String expected) {
    return type != Token.QUOTED && token.equalsIgnoreCase(expected);
  }

  /** Moves past it if it comes next. */
  boolean skip(String expected) {
    boolean seen = sees(expected);
    if (seen) {
      advance();
    }
    return seen;
  }

  void expect(String expected) {
    if (!skip(expected)) {
      throw unexpected("'" + expected + "'");
    }
  }

  /** Takes a word or a quoted string. */
  String value(String what) {
    if (type != Token.WORD && type != Token.QUOTED) {
      throw unexpected(what);
    }
    String value = token;
    advance();
    return value;
  }

  InputException unexpected(String wanted) {
    return source.error(
        line,
        type == Token.END
            ? "the file ends where " + wanted + " should follow. It may have been cut short."
            : "expected " + wanted + " but found '" + token + "'. Check the brackets and quotes.");
  }

  private void advance() {
    skipBlanks();
    int start = at;
    if (at == text.length()) {
      take(Token.END, start, at);
      return;
    }
    line = scannedLine;
    char first = text.charAt(at);
    if (first == '"' || (dot && first == '<')) {
      type = Token.QUOTED;
      token = first == '"' ? quoted() : html();
    } else if (marks.indexOf(first) >= 0 || atArrow()) {
      take(Token.MARK, start, start + (atArrow() ? 2 : 1));
    } else {
      while (at < text.length() && !endsWord(text.charAt(at))) {
        at++;
      }
      take(Token.WORD, start, at);
    }
  }

  private void take(Token taken, int start, int end) {
    type = taken;
    token = text.substring(start, end);
    at = end;
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || c == '\u00a0';
  }

  private boolean endsWord(char c) {
    return isBlank(c) || c == '"' || marks.indexOf(c) >= 0 || atArrow() || atSlashComment();
  }

  private boolean atArrow() {
    return dot && (text.startsWith("->", at) || text.startsWith("--", at));
  }

  private boolean atSlashComment() {
    return dot && (text.startsWith("//", at) || text.startsWith("/*", at));
  }

  private void skipBlanks() {
    while (at < text.length()) {
      if (isBlank(text.charAt(at))) {
        next();
      } else if (text.charAt(at) == '#' || atSlashComment()) {
        String closer = text.startsWith("/*", at) ? "*/" : "\n";
        int end = text.indexOf(closer, at + 1);
        end = end < 0 ? text.length() : end + closer.length();
        while (at < end) {
          next();
        }
      } else {
        return;
      }
    }
  }

  private char next() {
    if (at == text.length()) {
      throw source.error(line, "the text that opens here is never closed. Check its quotes.");
    }
    scannedLine += text.charAt(at) == '\n' ? 1 : 0;
    return text.charAt(at++);
  }

  private String quoted() {
    StringBuilder value = new StringBuilder();
    next();
    for (char c = next(); c != '"' || continues(); c = next()) {
      if (dot && c == '\\') {
        char escaped = next();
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

  /** DOT joins {@code "a" + "b"}. */
  private boolean continues() {
    skipBlanks();
    if (!dot || !text.startsWith("+", at)) {
      return false;
    }
    next();
    skipBlanks();
    if (next() != '"') {
      throw source.error(scannedLine, "'+' must be followed by quoted text.");
    }
    return true;
  }

  /** The text of one of DOT's HTML strings, without its tags. */
  private String html() {
    StringBuilder value = new StringBuilder();
    int depth = 0;
    do {
      char c = next();
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
      if (depth == 1) {
        value.append(c == '<' || c == '>' ? ' ' : c);
      }
    } while (depth > 0);
    return value.toString().strip();
  }

  /** GML's strings and DOT's labels write characters as HTML does. */
  static String withoutEntities(String text) {
    try {
      return text.indexOf('&') < 0 ? text : StringEscapeUtils.unescapeHtml4(text);
    } catch (IllegalArgumentException noSuchCharacter) {
      return text;
    }
  }
}
