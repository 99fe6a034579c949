package org.numsim.io;

/** A file cannot be used. The message is one whole line: {@code file:line: cause. Mend}. */
public final class InputException extends RuntimeException {
  private static final int LONGEST_CAUSE = 600;

  private final String file;
  private final int line;

  /**
   * Names a fault.
   *
   * @param line counted from 1, or 0 when the fault is with the file as a whole
   */
  public InputException(String file, int line, String cause) {
    super(file + (line > 0 ? ":" + line : "") + ": " + oneLine(cause));
    this.file = file;
    this.line = line;
  }

  /** The file at fault, which may be a table that the scenario names. */
  public String file() {
    return file;
  }

  /** The line at fault, or 0 when there is none. */
  public int line() {
    return line;
  }

  /** A cause quotes the file, which may hold anything. */
  private static String oneLine(String cause) {
    int half = LONGEST_CAUSE / 2;
    String brief =
        cause.length() <= LONGEST_CAUSE
            ? cause
            : cause.substring(0, half) + "..." + cause.substring(cause.length() - half);
    return brief.replaceAll("\\p{Cc}+", " ");
  }
}
