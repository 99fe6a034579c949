package org.numsim.io;

import org.numsim.network.Figures;

/** How much input is too much. docs/formats.md states these. */
final class Limits {
  static final long MEGABYTE = 1 << 20;

  /** A file that is parsed whole, which is any but a table. */
  static final long DOCUMENT_BYTES = 256 * MEGABYTE;

  static final long TABLE_BYTES = 8192 * MEGABYTE;

  /** One row of a table, or one value elsewhere. */
  static final int VALUE_CHARACTERS = 1 << 22;

  static final int DEPTH = 64;
  static final String TOO_DEEP =
      "it is nested more than " + DEPTH + " deep. Look for a missing closing bracket.";

  /** In one statement of a DOT file. */
  static final int ATTRIBUTES = 1000;

  /** The values that all the aliases of a YAML file may stand for. */
  static final long ALIASED_VALUES = 5_000_000;

  static final int LINKS = 20_000_000;
  static final int FLOWS = 50_000_000;

  /** Generous guesses at the heap that each takes while it is read. */
  private static final int BYTES_PER_CHARACTER = 8;

  private static final int BYTES_PER_VALUE = 90;

  static final String MORE_MEMORY = "Give Java more, as in 'java -Xmx8g -jar numsim.jar'.";

  private Limits() {}

  /** The largest document that this heap can parse. */
  static long documentBytesInHeap() {
    return Runtime.getRuntime().maxMemory() / BYTES_PER_CHARACTER;
  }

  /** The most values of a document that this heap can hold. */
  static long valuesInHeap() {
    return Runtime.getRuntime().maxMemory() / BYTES_PER_VALUE;
  }

  static String over(long limit, String noun) {
    return "it is over the limit of " + Figures.count(limit, noun) + ".";
  }

  static String outOfMemory() {
    return "reading it needs more than the "
        + Runtime.getRuntime().maxMemory() / MEGABYTE
        + " MB of memory that Java has. "
        + MORE_MEMORY;
  }
}
