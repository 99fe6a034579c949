package org.numsim.io.table;

import org.apiguardian.api.API;

/** Puts an apostrophe before a CSV cell that a spreadsheet would run as a formula. */
@API(status = API.Status.INTERNAL)
public final class FormulaGuard {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private FormulaGuard() {}

  /** A spreadsheet treats a cell that starts with an apostrophe as text. */
  public static String guarded(String text) {
    return needsGuard(text) ? "'" + text : text;
  }

  /** Removes the apostrophe that {@link #guarded} added. */
  static String unguarded(String cell) {
    return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
  }

  /** Skips apostrophes that the text already has, so that the added one can always be removed. */
  private static boolean needsGuard(String text) {
    int first = 0;
    while (first < text.length() && text.charAt(first) == '\'') {
      first++;
    }
    return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
  }
}
