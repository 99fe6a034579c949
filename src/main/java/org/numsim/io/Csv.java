package org.numsim.io;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.numsim.io.table.FormulaGuard;

/** Writes CSV in which numbers keep full precision and names cannot become formulas. */
public final class Csv {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private final CSVPrinter printer;

  /** Writes to {@code sink}, and leaves closing it to the caller. */
  public Csv(Appendable sink) throws IOException {
    this.printer = new CSVPrinter(sink, FORMAT);
  }

  /** Writes one row. Null and numbers that are not finite leave their cell empty. */
  public void row(@Nullable Object... cells) throws IOException {
    row(Arrays.asList(cells));
  }

  /** As {@link #row(Object...)}. */
  public void row(List<? extends @Nullable Object> cells) throws IOException {
    for (Object cell : cells) {
      if (cell instanceof Number number) {
        printer.print(Double.isFinite(number.doubleValue()) ? number : null);
      } else {
        printer.print(cell == null ? null : FormulaGuard.guarded(cell.toString()));
      }
    }
    printer.println();
  }
}
