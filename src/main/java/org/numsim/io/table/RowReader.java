package org.numsim.io.table;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.io.InputException;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.InputLimits;
import org.numsim.io.text.TextEncoding;
import org.numsim.io.text.Whitespace;
import org.numsim.network.Progress;

/** Reads the rows of a table one at a time. It trims the cells and skips empty rows. */
@API(status = API.Status.INTERNAL)
public final class RowReader implements AutoCloseable {
  /**
   * One row.
   *
   * @param cells without the empty ones at the end
   */
  public record InputRow(List<String> cells, int line) {
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public int width() {
      return cells.size();
    }

    /** Whether it is a comment, or one of Markdown's lines around a table or under its header. */
    boolean isComment() {
      String first = cell(0);
      return first.equals(InputFile.FENCE)
          || first.equals("#")
          || first.startsWith("# ")
          || (first.startsWith("#") && width() == 1)
          || (cell(1).contains("--")
              && cells.stream().allMatch(cell -> cell.matches("(:?-{2,}:?)?")));
    }
  }

  private final InputFile input;
  private final char separator;
  private final Progress progress;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private long characters;
  private long charactersBeforeRow;
  private int line;

  /** If the separator is a space, any run of spaces and tabs separates cells. */
  RowReader(InputFile input, char separator, Progress progress) {
    this.input = input;
    this.separator = separator;
    this.progress = progress;
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(separator != ' ')
            .setTrailingData(true)
            .get();
    try {
      this.parser = format.parse(new CountingReader(input.reader()));
    } catch (IOException e) {
      throw input.unreadable(e);
    }
    this.records = parser.iterator();
  }

  /** The next row, or null at the end. */
  @Nullable InputRow next() {
    while (true) {
      line = (int) Math.min(parser.getCurrentLineNumber() + 1, Integer.MAX_VALUE);
      charactersBeforeRow = characters;
      try {
        if (!records.hasNext()) {
          return null;
        }
      } catch (UncheckedIOException e) {
        IOException cause = Objects.requireNonNull(e.getCause());
        throw cause instanceof CSVException ? unclosed() : input.unreadable(cause);
      }
      List<String> cells = cells(records.next());
      if (!cells.isEmpty()) {
        return new InputRow(cells, line);
      }
    }
  }

  private List<String> cells(CSVRecord record) {
    List<String> cells = new ArrayList<>(record.size());
    for (String cell : record.values()) {
      if (separator != ' ') {
        cells.add(FormulaGuard.unguarded(TextEncoding.composed(Whitespace.trimmed(cell))));
      } else if (!cell.isBlank()) {
        cells.addAll(List.of(TextEncoding.composed(cell.strip()).split("\t+", -1)));
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private InputException unclosed() {
    return input.error(line, "this row never ends. Look for a missing closing quote.");
  }

  @Override
  public void close() {
    try {
      parser.close();
    } catch (IOException e) {
      throw input.unreadable(e);
    }
  }

  /** Reports progress, and refuses a row that is too long before it fills the heap. */
  private final class CountingReader extends FilterReader {
    CountingReader(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      characters += Math.max(count, 0);
      if (characters - charactersBeforeRow > InputLimits.VALUE_CHARACTERS) {
        throw unclosed();
      }
      progress.report("Reading", Math.min(1, (double) characters / Math.max(1, input.size())));
      return count;
    }
  }
}
