package org.numsim.io.table;

import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.io.InputException;
import org.numsim.io.table.RowReader.InputRow;
import org.numsim.io.text.InputFile;
import org.numsim.network.Figures;

/** Words the refusal of text that is nearly a table. */
@API(status = API.Status.INTERNAL)
public final class TableDiagnosis {
  private TableDiagnosis() {}

  /** Says why text that has rows and columns is no table that can be read; null for other text. */
  public static @Nullable InputException of(InputFile input) {
    TableSample sample =
        TableSniffer.SEPARATORS.stream()
            .map(separator -> TableSample.of(input, separator))
            .filter(each -> each.withoutTitles().size() > 1)
            .filter(each -> numbers(each) * 2 >= each.rows().size())
            .max(Comparator.comparingLong(TableDiagnosis::numbers))
            .orElse(null);
    if (sample == null) {
      return null;
    }
    List<InputRow> rows = sample.withoutTitles();
    InputRow top = rows.get(0);
    List<InputRow> body = rows.subList(1, rows.size());
    if (TableSniffer.isWords(top) || top.cell(0).isEmpty()) {
      boolean bits =
          body.stream()
              .allMatch(
                  row ->
                      row.cells().stream()
                          .skip(1)
                          .limit(Math.max(1, row.width() - 2))
                          .allMatch(Cells::isBit));
      return input.error(
          top.line(),
          bits
              ? "this looks like a routing matrix, but it has no column named 'capacity'. Add one."
              : "the columns %s are not recognised. Name them from, to and capacity (or demand). A matrix needs the same nodes in its rows and its columns."
                  .formatted(top.cells()));
    }
    for (InputRow row : body) {
      if (row.width() != top.width()) {
        return input.error(
            row.line(),
            "this row has %s, but line %s has %s. In a table with no header, all rows must have the same columns."
                .formatted(Figures.count(row.width(), "cell"), top.line(), top.width()));
      }
    }
    InputRow odd =
        rows.stream().filter(row -> !TableSniffer.isData(sample, row)).findFirst().orElse(top);
    return input.error(
        odd.line(),
        "this row is not two nodes and some numbers, and there is no header to say what it is. Add one, such as from,to,capacity.");
  }

  /** How many rows have a number after their first cell. */
  private static long numbers(TableSample sample) {
    return sample.rows().stream()
        .filter(row -> row.cells().stream().skip(1).anyMatch(Cells::isQuantity))
        .count();
  }
}
