package org.numsim.io.text;

import org.apiguardian.api.API;
import org.numsim.generate.Generators;
import org.numsim.network.Figures;

/** The limits on the size of input. They are also stated in docs/formats.md. */
@API(status = API.Status.INTERNAL)
public final class InputLimits {
  static final long MEGABYTE = 1 << 20;

  /** The size of a file that is parsed in memory, which is every file except a table. */
  static final long DOCUMENT_BYTES = 256 * MEGABYTE;

  static final long TABLE_BYTES = 8192 * MEGABYTE;

  /** How many times its own size a gzip file may unpack to, if that is more than a document. */
  private static final int PACKING = 100;

  /** The length of one row of a table, or of one value in another file. */
  public static final int VALUE_CHARACTERS = 1 << 22;

  public static final String TOO_LONG =
      "a value is too long: "
          + over(VALUE_CHARACTERS, "character")
          + " Look for a missing closing quote.";

  public static final int DEPTH = 64;
  public static final String TOO_DEEP =
      "it is nested more than " + DEPTH + " deep. Look for a missing closing bracket.";

  /** The number of attributes in one statement of a DOT file. */
  public static final int ATTRIBUTES = 1000;

  /** The attributes of each node or edge that do not count towards {@link #ALIASED_VALUES}. */
  public static final int USUAL_ATTRIBUTES = 50;

  /** The number of values that YAML's aliases, or DOT's and GraphML's defaults, may expand to. */
  public static final long ALIASED_VALUES = 5_000_000;

  public static final int LINKS = Generators.MOST_LINKS;
  public static final int FLOWS = Generators.MOST_FLOWS;

  /** High estimates of the heap that one character and one value need while a file is read. */
  private static final int BYTES_PER_CHARACTER = 8;

  private static final int BYTES_PER_VALUE = 90;

  private InputLimits() {}

  /** The most that a gzip file of this size may unpack to. */
  static long unpackedBytes(long packed) {
    return Math.min(TABLE_BYTES, Math.max(DOCUMENT_BYTES, PACKING * packed));
  }

  /** The largest document that this heap can parse. */
  static long documentBytesInHeap() {
    return Runtime.getRuntime().maxMemory() / BYTES_PER_CHARACTER;
  }

  /** The most values of a document that this heap can hold. */
  public static long valuesInHeap() {
    return Runtime.getRuntime().maxMemory() / BYTES_PER_VALUE;
  }

  public static String over(long limit, String noun) {
    return "it is over the limit of " + Figures.count(limit, noun) + ".";
  }

  public static String outOfMemory() {
    return "reading it needs more than the "
        + Runtime.getRuntime().maxMemory() / MEGABYTE
        + " MB of memory that Java has. "
        + MemoryAdvice.sentence();
  }
}
