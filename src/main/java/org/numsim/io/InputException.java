package org.numsim.io;

/** A file cannot be used. The message is one whole line: {@code file:line: cause. Advice}. */
public final class InputException extends RuntimeException {
  private static final int LONGEST_CAUSE = 600;

  private final String file;
  private final int line;

  /**
   * Reports an error in a file.
   *
   * @param line counted from 1, or 0 if the error concerns the whole file
   */
  public InputException(String file, int line, String cause) {
    super(file + (line > 0 ? ":" + line : "") + ": " + oneLine(cause));
    this.file = file;
    this.line = line;
  }

  /** The file with the error, which may be a table that the scenario names. */
  public String file() {
    return file;
  }

  /** The line with the error, or 0 when there is none. */
  public int line() {
    return line;
  }

  /**
   * The cause may quote any text from the file, so it is shortened and its control characters are
   * removed.
   */
  private static String oneLine(String cause) {
    int half = LONGEST_CAUSE / 2;
    String brief =
        cause.length() <= LONGEST_CAUSE
            ? cause
            : cause.substring(0, half) + "..." + cause.substring(cause.length() - half);
    return brief.replaceAll("\\p{Cc}+", " ");
  }
}
