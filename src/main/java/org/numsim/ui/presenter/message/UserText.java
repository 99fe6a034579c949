package org.numsim.ui.presenter.message;

import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numsim.io.InputException;
import org.numsim.io.text.MemoryAdvice;
import org.numsim.network.RefusedException;

/** Formats messages for the user, and parses numbers that the user typed. */
public final class UserText {
  /** Terms that are joined by operators, or a number with its unit. */
  private static final Pattern EXPRESSION =
      Pattern.compile("(?<!\\S)\\S++(?: [-+−×·/=≤≥] \\S++|(?<=\\d) (?:m?s|[kMG]bps)\\b\\S*+)++");

  /** A longer expression may not fit into one line of the sidebar. */
  private static final int LONGEST_UNBROKEN = 24;

  private UserText() {}

  /** The text with no-break spaces in short expressions such as "f / 2" and "50 ms". */
  public static String unbroken(String text) {
    return EXPRESSION
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group().length() > LONGEST_UNBROKEN
                        ? found.group()
                        : found.group().replace(' ', '\u00a0')));
  }

  /** A constant's name as a file or a list writes it, such as "droptail". */
  public static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** The text with a capital first letter. */
  public static String capitalised(String text) {
    return text.isEmpty() ? "" : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /**
   * The message for a failure. An unexpected exception is a bug, so its stack trace is also
   * printed.
   */
  public static String failure(Throwable cause) {
    if (cause instanceof InputException || cause instanceof UncheckedIOException) {
      return WindowWording.of(String.valueOf(cause.getMessage()));
    }
    if (cause instanceof IllegalArgumentException) {
      return capitalised(WindowWording.of(String.valueOf(cause.getMessage())));
    }
    if (cause instanceof OutOfMemoryError) {
      return "Out of memory. " + MemoryAdvice.sentence() + " Or use fewer flows.";
    }
    Thread thread = Thread.currentThread();
    thread.getUncaughtExceptionHandler().uncaughtException(thread, cause);
    return "numsim has a bug; please report it: " + cause;
  }

  /** Reads a number that the user typed for {@code what}. */
  public static double number(String what, String typed) {
    try {
      return new BigDecimal(typed.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw new RefusedException(what + " must be a number such as 2.5, not '" + typed + "'.");
    }
  }
}
