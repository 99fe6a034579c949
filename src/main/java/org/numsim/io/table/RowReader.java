package org.numsim.io.table;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
   * @param lead the first character of its line if that is a quote or starts a comment, else a
   *     space
   */
  public record InputRow(List<String> cells, int line, char lead) {
    public InputRow(List<String> cells, int line) {
      this(cells, line, ' ');
    }

    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public int width() {
      return cells.size();
    }

    /** How many cells are not empty. */
    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** How many empty cells it starts with. */
    int indent() {
      return (int) cells.stream().takeWhile(String::isEmpty).count();
    }

    InputRow withoutMargin(int margin) {
      return margin == 0 || indent() < margin
          ? this
          : new InputRow(cells.subList(margin, width()), line, lead);
    }

    /** Whether its line starts with the marker of a comment. A quoted cell is always data. */
    boolean isMarked() {
      // A spreadsheet quotes a whole comment that has a comma in it.
      return (lead != '"' || width() == 1) && lead != ' ' && startsLikeComment(cell(0));
    }

    /** Whether it is a comment, or one of Markdown's lines around a table or under its header. */
    boolean isComment() {
      return isMarked()
          || (width() == 1 && cell(0).startsWith(InputFile.FENCE))
          || (cell(width() - 1).contains("--")
              && cells.stream().allMatch(cell -> cell.matches("(:?-{2,}:?)?")));
    }

    /** Whether it is a few words in one cell, such as "Source: our survey". */
    boolean isNote() {
      return width() == 1 && cell(0).contains(" ") && !Cells.isQuantity(cell(0).split(" ", 2)[0]);
    }
  }

  private record LineStart(long line, char lead) {}

  /** A unit that a space has separated from its number or from its column's name. */
  private static final Pattern UNIT =
      Pattern.compile("[(\\[]?+(?:(?i:[kmgt]?(?:bps|bit/s|b/s))|[muµ]s)[)\\]]?+");

  private static final Pattern COMMENT_AFTER_NUMBER = Pattern.compile("(\\d\\S*+)\\h++[#%] .*+");

  private final InputFile input;
  private final char separator;
  private final Progress progress;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private final Deque<LineStart> lineStarts = new ArrayDeque<>();
  private boolean hasUnitColumn;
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
      InputRow row = new InputRow(cells(records.next()), line, lead());
      if (row.isMarked()) {
        if (row.cells().stream().anyMatch(cell -> cell.contains("\n") || cell.contains("\r"))) {
          throw input.error(line, "a quote in this comment is not closed. Remove it.");
        }
      } else {
        dropComment(row.cells());
        if (separator == ' ') {
          joinUnits(row.cells());
        }
      }
      if (row.width() > 0) {
        return row;
      }
    }
  }

  static boolean startsLikeComment(String text) {
    return text.startsWith("#") || text.startsWith("%") || text.startsWith("//");
  }

  private char lead() {
    while (!lineStarts.isEmpty() && lineStarts.getFirst().line < line) {
      lineStarts.removeFirst();
    }
    return !lineStarts.isEmpty() && lineStarts.getFirst().line == line
        ? lineStarts.getFirst().lead
        : ' ';
  }

  /** Removes a comment that follows the data of a row. */
  private void dropComment(List<String> cells) {
    int last = cells.size() - 1;
    if (separator == ' ') {
      for (int column = 2; column <= last; column++) {
        if (startsLikeComment(cells.get(column)) && !Cells.isMissing(cells.get(column))) {
          cells.subList(column, last + 1).clear();
          return;
        }
      }
    } else if (last > 1 && (cells.get(last).contains("# ") || cells.get(last).contains("% "))) {
      Matcher number = COMMENT_AFTER_NUMBER.matcher(cells.get(last));
      if (number.matches() && Cells.isQuantity(number.group(1))) {
        cells.set(last, number.group(1));
      }
    }
  }

  /** Makes one cell of "10 Mbps", and of "capacity (Mbps)". */
  private void joinUnits(List<String> cells) {
    for (int column = cells.size() - 1; column > 2 && !hasUnitColumn; column--) {
      String cell = cells.get(column);
      hasUnitColumn = cell.equalsIgnoreCase("unit") || cell.equalsIgnoreCase("units");
      if (UNIT.matcher(cell).matches()
          && (!Character.isLetter(cell.charAt(0)) || Cells.isNumber(cells.get(column - 1)))) {
        cells.set(column - 1, cells.get(column - 1) + " " + cells.remove(column));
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

  /**
   * Reports progress, and refuses a row that is too long before it fills the heap. It also notes
   * how lines start, because the parser does not say whether a cell was quoted.
   */
  private final class CountingReader extends FilterReader {
    private long lines = 1;
    private boolean atStart = true;
    private char previous;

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
      for (int i = offset; i < offset + count; i++) {
        note(buffer[i]);
      }
      return count;
    }

    private void note(char next) {
      if (next == '\r' || next == '\n') {
        lines += next == '\n' && previous == '\r' ? 0 : 1;
        atStart = true;
      } else if (atStart && next != ' ' && next != '\t') {
        atStart = false;
        if ("\"#%/".indexOf(next) >= 0) {
          lineStarts.add(new LineStart(lines, next));
        }
      }
      previous = next;
    }
  }
}
