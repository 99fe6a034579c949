package org.numsim.ui.presenter.message;

import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Locale;
import org.numsim.io.InputException;
import org.numsim.io.text.MemoryAdvice;
import org.numsim.network.RefusedException;

/** Formats messages for the user, and parses numbers that the user typed. */
public final class UserText {
  private UserText() {}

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
