package org.numsim.io;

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
import org.jspecify.annotations.Nullable;
import org.numsim.network.Progress;

/** Streams the rows of a table that hold anything, with their cells trimmed. */
final class Rows implements AutoCloseable {
  /**
   * One row.
   *
   * @param cells without the empty ones at the end
   */
  record Row(List<String> cells, int line) {
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    int width() {
      return cells.size();
    }

    /** A comment, or the fence or the rule under the header that Markdown gives a table. */
    boolean isComment() {
      String first = cell(0);
      return first.equals(Source.FENCE)
          || first.equals("#")
          || first.startsWith("# ")
          || (first.startsWith("#") && width() == 1)
          || (cell(1).contains("--")
              && cells.stream().allMatch(cell -> cell.matches("(:?-{2,}:?)?")));
    }
  }

  private final Source source;
  private final char separator;
  private final Progress progress;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private long characters;
  private long charactersBeforeRow;
  private int line;

  /** A space as the separator stands for any run of blanks. */
  Rows(Source source, char separator, Progress progress) {
    this.source = source;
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
      this.parser = format.parse(new Metered(source.reader()));
    } catch (IOException e) {
      throw source.unreadable(e);
    }
    this.records = parser.iterator();
  }

  /** Null at the end. */
  @Nullable Row next() {
    while (true) {
      line = (int) Math.min(parser.getCurrentLineNumber() + 1, Integer.MAX_VALUE);
      charactersBeforeRow = characters;
      try {
        if (!records.hasNext()) {
          return null;
        }
      } catch (UncheckedIOException e) {
        IOException cause = Objects.requireNonNull(e.getCause());
        throw cause instanceof CSVException ? unclosed() : source.unreadable(cause);
      }
      List<String> cells = cells(records.next());
      if (!cells.isEmpty()) {
        return new Row(cells, line);
      }
    }
  }

  private List<String> cells(CSVRecord record) {
    List<String> cells = new ArrayList<>(record.size());
    for (String cell : record.values()) {
      if (separator != ' ') {
        cells.add(Csv.unguarded(Encoding.composed(trimmed(cell))));
      } else if (!cell.isBlank()) {
        cells.addAll(List.of(Encoding.composed(cell.strip()).split("\t+", -1)));
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Pasted cells bring spaces that do not break, and characters of no width. */
  static String trimmed(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isPadding(cell.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  /** What stands between runs of padding. A pattern would be slow on millions of paths. */
  static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      if (end == text.length() || isPadding(text.charAt(end))) {
        if (start < end) {
          words.add(text.substring(start, end));
        }
        start = end + 1;
      }
    }
    return words;
  }

  static boolean isPadding(int c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
  }

  private InputException unclosed() {
    return source.error(line, "this row never ends. Look for a missing closing quote.");
  }

  @Override
  public void close() {
    try {
      parser.close();
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  /** Reports progress, and stops a row that would swallow the heap. */
  private final class Metered extends FilterReader {
    Metered(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      characters += Math.max(count, 0);
      if (characters - charactersBeforeRow > Limits.VALUE_CHARACTERS) {
        throw unclosed();
      }
      progress.report("Reading", Math.min(1, (double) characters / Math.max(1, source.size())));
      return count;
    }
  }
}
