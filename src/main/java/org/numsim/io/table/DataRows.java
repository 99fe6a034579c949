package org.numsim.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.numsim.io.table.InputTable.TableLayout;
import org.numsim.io.table.RowReader.InputRow;
import org.numsim.io.text.ColumnHeading;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Figures;
import org.numsim.network.Progress;

/** Tells a table's rows of data from its titles, comments, totals and notes. */
final class DataRows {
  private static final int MOST_NOTES = 20;
  private static final List<String> TOTALS_AMONG_IDS =
      List.of("Total", "TOTAL", "total", "Totals", "Sum");

  private final InputTable table;
  private final TableSample start;
  private final InputFile input;
  private final TableLayout layout;
  private final List<ColumnHeading> headings;

  /** The column that every row of a list fills, or −1. */
  private final int targets;

  DataRows(InputTable table, TableSample start) {
    this.table = table;
    this.start = start;
    this.input = table.input();
    this.layout = table.layout();
    this.headings = table.headings();
    this.targets =
        layout == TableLayout.HEADLESS
            ? 1
            : table.has("path", "paths", "via") ? -1 : table.column(List.of("to"));
  }

  /** Streams the rows of data, and warns of the other lines. */
  void scan(Progress progress, Consumer<String> warn, Consumer<InputRow> action) {
    int first = table.top().line() + (layout == TableLayout.HEADLESS ? 0 : 1);
    // A lone phrase is a note only if no data follows it.
    List<InputRow> notes = new ArrayList<>();
    boolean marked = false;
    try (RowReader rows = new RowReader(input, table.separator(), progress)) {
      for (InputRow next = rows.next(); next != null; next = rows.next()) {
        InputRow row = next.withoutMargin(start.margin());
        boolean comment = isComment(row);
        if (!marked
            && row.isMarked()
            && looksLikeData(row)
            && (row.line() >= first || layout == TableLayout.HEADLESS)) {
          marked = true;
          warn.accept(
              at(row)
                  + "a row starts with '%s': took it as %s"
                      .formatted(
                          row.lead(),
                          comment
                              ? "a comment; if it is data, quote its first cell"
                              : "data; if it is a comment, remove it"));
        }
        if (row.line() < first
            || comment
            || (layout != TableLayout.HEADLESS
                && row.cells().equals(table.top().cells())
                && isHeaderOfWords())) {
          continue;
        }
        if (isNote(row) && notes.size() < MOST_NOTES) {
          notes.add(row);
        } else if (isTotals(row)) {
          warn.accept(at(row) + "left out the row of totals");
        } else if (next.indent() < start.margin()) {
          throw input.error(row.line(), "this row starts to the left of the table. Move it.");
        } else {
          notes.forEach(action);
          notes.clear();
          action.accept(row);
        }
      }
    }
    if (!notes.isEmpty()) {
      warn.accept(
          at(notes.get(0)) + "left out " + Figures.count(notes.size(), "line") + " of notes");
    }
  }

  /** A header of numbers may equal a row of data, so only one of words counts as repeated. */
  private boolean isHeaderOfWords() {
    return !table.top().cells().stream().allMatch(Cells::isNumber);
  }

  private String at(InputRow row) {
    return input.name() + ":" + row.line() + ": ";
  }

  /** The id of a link or a flow may start like a comment, as "#1" does. */
  boolean isComment(InputRow row) {
    return start.isComment(row)
        && !(layout == TableLayout.COLUMNS
            && row.isMarked()
            && looksLikeData(row)
            && !List.of("from", "to").contains(headings.get(0).name())
            && !row.cell(0).matches("#+( .*)?"));
  }

  private boolean looksLikeData(InputRow row) {
    return table.allowsEmptyCells()
        && row.width() > 1
        && row.width() <= table.top().width() + 1
        && (row.cells().stream().skip(1).anyMatch(Cells::isQuantity)
            || (startsWithIds() && row.lead() != '#')
            || (row.width() == table.top().width() && !row.cell(0).matches(".+ .*|. .*")));
  }

  /** The tables of a saved scenario start with ids, which may be almost any text. */
  private boolean startsWithIds() {
    return layout == TableLayout.COLUMNS && headings.get(0).name().equals("id");
  }

  boolean isNote(InputRow row) {
    return row.isNote()
        && !List.of("path", "paths", "via").contains(headings.get(0).name())
        && !table.top().cells().contains(row.cell(0));
  }

  /** Whether the row holds the totals of a list of edges or demands, and so has no target. */
  boolean isTotals(InputRow row) {
    if (targets < 0 || (row.width() == table.top().width() && !row.cell(targets).isEmpty())) {
      return false;
    }
    return (startsWithIds()
            ? TOTALS_AMONG_IDS.contains(row.cell(row.indent()))
            : Cells.isTotal(row.cell(row.indent())))
        && (table.allowsEmptyCells()
            ? row.cell(targets).isEmpty()
            : row.width() < table.top().width());
  }

  /** A title has no numbers of its own. Other lines above the table may be data that is lost. */
  void reportTitles(ReadContext context) {
    for (InputRow row : table.titles()) {
      if (String.join(" ", row.cells()).matches("[\\d.]+e[-+]\\d+ \\*")) {
        throw input.error(
            row.line(),
            "this is a factor from MATLAB's display. Save the matrix with writematrix.");
      }
      if (row.width() == table.width() && Cells.areSerial(row.cells())) {
        context.warn(at(row) + "took this line as the numbers of the columns");
      } else if (row.cells().stream().allMatch(Cells::isWhole)) {
        context.warn(at(row) + "took this line as counts, and not as data");
      } else if (row.cells().stream().anyMatch(Cells::isQuantity)) {
        context.warn(
            at(row) + "left out the lines above line " + table.top().line() + " as a title");
        return;
      }
    }
  }
}
