package org.numsim.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.numsim.io.table.RowReader.InputRow;
import org.numsim.io.text.InputFile;
import org.numsim.network.Progress;

/**
 * A small table whose headings the caller knows. Its rows are as they were written, so that the
 * caller can deal with a bad one and keep the rest.
 *
 * @param rows all that are under the header
 */
@API(status = API.Status.INTERNAL)
public record LabelledTable(InputFile input, char separator, InputRow header, List<InputRow> rows) {
  /** Takes the separator and the row that give the most known headings, if any do. */
  public static Optional<LabelledTable> find(InputFile input, Predicate<String> isHeading) {
    TableSample best = null;
    InputRow header = null;
    long most = 0;
    for (char separator : TableSniffer.SEPARATORS) {
      TableSample sample = TableSample.of(input, separator);
      for (InputRow row : sample.all()) {
        long known = row.cells().stream().filter(isHeading).distinct().count();
        // Words of a sentence, or of headings such as "rate x1", must not pass for headings.
        boolean split =
            separator == ' ' && (row.isComment() || (best != null && best.separator() != ' '));
        if (known > most && !split) {
          best = sample;
          header = row;
          most = known;
        }
      }
    }
    return best == null || header == null ? Optional.empty() : Optional.of(read(best, header));
  }

  private static LabelledTable read(TableSample sample, InputRow header) {
    List<InputRow> rows = new ArrayList<>();
    InputRow whole = header;
    try (RowReader reader = new RowReader(sample.input(), sample.separator(), Progress.NONE)) {
      for (InputRow row = reader.next(); row != null; row = reader.next()) {
        if (row.line() == header.line()) {
          whole = row;
        } else if (row.line() > header.line() && !isComment(row, whole)) {
          rows.add(row);
        }
      }
    }
    return new LabelledTable(sample.input(), sample.separator(), whole, rows);
  }

  /** A row such as "#12, 2, 3" is data. A header that is repeated is not. */
  private static boolean isComment(InputRow row, InputRow header) {
    return row.cells().equals(header.cells())
        || (row.isComment() && row.cells().stream().skip(1).noneMatch(Cells::isQuantity));
  }
}
