package org.numsim.io;

import java.util.regex.Pattern;

/** A CSV or TSV file. */
final class Table {
  static final Pattern SPACES = Pattern.compile("\\s+");

  private Table() {}
}
