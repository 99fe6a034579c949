package org.numsim.io.format.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.numsim.io.InputException;
import org.numsim.io.table.Cells;
import org.numsim.io.table.InputTable;
import org.numsim.io.table.InputTable.TableLayout;
import org.numsim.io.table.RowReader.InputRow;
import org.numsim.io.text.ColumnHeading;
import org.numsim.io.text.RateText;
import org.numsim.io.text.ReadContext;

/**
 * A matrix with a row and a column for each node. The nodes' names may be along the top, down the
 * side, in both places or in neither.
 */
final class NodeMatrix {
  /** One cell that is not empty, with the positions of its nodes in {@link #names}. */
  interface EntryAction {
    void accept(int from, int to, String value, int line);
  }

  private final InputTable table;
  private final String corner;
  private final List<String> top;
  private final boolean side;

  NodeMatrix(InputTable table) {
    this.table = table;
    InputRow first = table.top();
    List<String> down = table.cells(0);
    if (table.layout() == TableLayout.HEADLESS) {
      this.corner = "";
      this.top = List.of();
      this.side =
          !down.stream().allMatch(Cells::isEntry)
              || (Cells.areSerial(down)
                  && table.width() > 3
                  && table.mayHaveRows(table.width() - 1)
                  && isZero(1));
      return;
    }
    boolean wider = table.width() > first.width();
    this.side =
        wider
            || first.cell(0).isEmpty()
            || !down.stream().allMatch(Cells::isEntry)
            || (first.cells().subList(1, first.width()).containsAll(down)
                && !table.mayHaveRows(first.width()))
            || (!Cells.isNumber(first.cell(0)) && Cells.isNumber(first.cell(1)));
    // Tables from the R language, and tables aligned with spaces, leave out the corner cell.
    boolean hasCorner =
        first.cell(0).isEmpty()
            || (side && !wider && down.stream().noneMatch(first.cell(0)::equalsIgnoreCase));
    this.corner = hasCorner ? first.cell(0) : "";
    this.top = first.cells().subList(hasCorner ? 1 : 0, first.width());
  }

  /** Whether the table has the shape of such a matrix, as far as its sample shows. */
  boolean fits() {
    if (table.layout() != TableLayout.HEADLESS) {
      return table.layout() == TableLayout.MATRIX;
    }
    List<InputRow> rows = table.body();
    return size() > 1
        && table.mayHaveRows(size())
        && (!side || Cells.areDistinct(table.cells(0)))
        && IntStream.range(0, rows.size()).allMatch(i -> Cells.isEntry(entry(i, 0)));
  }

  /** False for a table such as flows by links, whose rows and columns are different things. */
  boolean hasSameNodesOnBothSides() {
    List<String> down = table.cells(0);
    return !side
        || Cells.areSerial(top)
        || Cells.areSerial(down)
        || down.stream().filter(name -> position(top, name) >= 0).count() * 2 > down.size();
  }

  boolean isNamed() {
    return side || !top.isEmpty();
  }

  /** The number of columns of entries. */
  int size() {
    return top.isEmpty() ? table.width() - (side ? 1 : 0) : top.size();
  }

  /** What the corner cell says, such as "Delay (ms)". */
  ColumnHeading heading() {
    return RateText.isUnit(corner) && corner.length() > 2
        ? new ColumnHeading(corner, "", corner)
        : ColumnHeading.of(corner);
  }

  private String entry(int row, int column) {
    return table.body().get(row).cell(column + (side ? 1 : 0));
  }

  /**
   * Whether the sample has nothing on its diagonal. Use it if rows and columns are in one order.
   */
  boolean hasZeroDiagonal() {
    return isZero(side ? 1 : 0);
  }

  private boolean isZero(int offset) {
    List<InputRow> rows = table.body();
    return IntStream.range(0, rows.size())
        .allMatch(i -> Cells.isNothing(rows.get(i).cell(i + offset)));
  }

  /** Whether the sample is symmetric, or has nothing below its diagonal. */
  boolean looksUndirected() {
    int rows = table.body().size();
    boolean symmetric = true;
    boolean upper = true;
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < i; j++) {
        symmetric &= entry(i, j).equals(entry(j, i));
        upper &= Cells.isNothing(entry(i, j));
      }
    }
    return symmetric || upper;
  }

  /**
   * The names of the nodes: those of the columns, and then any that only a row has. It is empty if
   * the file has none.
   */
  List<String> names(ReadContext context) {
    if (!side) {
      return top;
    }
    List<String> down = new ArrayList<>();
    table.preview(context.progress(), row -> down.add(row.cell(0)));
    if (isPositional(down)) {
      return top.isEmpty() || (Cells.areSerial(top) && !Cells.areSerial(down)) ? down : top;
    }
    List<String> names = new ArrayList<>(top);
    down.stream().filter(name -> position(top, name) < 0).distinct().forEach(names::add);
    return names;
  }

  /** Whether only the order matches rows to columns, because one side has no real names. */
  private boolean isPositional(List<String> down) {
    return top.isEmpty()
        || (down.size() == top.size()
            && (Cells.areSerial(top) || Cells.areSerial(down))
            && !new HashSet<>(top).equals(new HashSet<>(down)));
  }

  /** The name in another letter case counts only if there is none in the same. */
  private static int position(List<String> names, String name) {
    int exact = names.indexOf(name);
    return exact >= 0
        ? exact
        : IntStream.range(0, names.size())
            .filter(i -> names.get(i).equalsIgnoreCase(name))
            .findFirst()
            .orElse(-1);
  }

  /**
   * Streams the entries, and leaves out totals and missing values.
   *
   * @param names as {@link #names} gave them
   * @param total whether a name stands for totals, and not for a node
   */
  void read(ReadContext context, List<String> names, Predicate<String> total, EntryAction action) {
    if (!Cells.areDistinct(top)) {
      throw table.input().error(table.top().line(), "two columns name the same node. Keep one.");
    }
    List<String> down = new ArrayList<>();
    if (side) {
      table.preview(context.progress(), row -> down.add(row.cell(0)));
    }
    boolean positional = !side || isPositional(down);
    boolean[] totals = new boolean[Math.max(size(), names.size())];
    for (int i = 0; i < names.size(); i++) {
      totals[i] = total.test(names.get(i));
      if (totals[i]) {
        context.warn("left out the totals of " + table.input().name());
      }
    }
    Set<Integer> sources = new HashSet<>();
    String unit = heading().unit();
    int offset = side ? 1 : 0;
    table.rows(
        context,
        row -> {
          table.requireAllCells(row, size() + offset);
          int from = positional ? sources.size() : position(names, row.cell(0));
          if (from >= totals.length) {
            throw notSquare(row.line());
          }
          if (!sources.add(from)) {
            throw table
                .input()
                .error(row.line(), "two rows name the node '" + row.cell(0) + "'. Keep one.");
          }
          for (int to = 0; to < row.width() - offset && !totals[from]; to++) {
            String value = row.cell(to + offset);
            if (!totals[to] && !Cells.isMissing(value)) {
              action.accept(from, to, ColumnHeading.inUnit(asNumber(value), unit), row.line());
            } else if (!totals[to] && from != to && value.length() > 1) {
              context.warn("took '%s' in %s as 0".formatted(value, table.input().name()));
            }
          }
        });
    if (positional && sources.size() != size()) {
      throw notSquare(0);
    }
  }

  private static String asNumber(String value) {
    return Character.isLetter(value.charAt(0)) && Cells.isBit(value)
        ? Cells.value(value) == 1 ? "1" : "0"
        : value;
  }

  private InputException notSquare(int line) {
    return table
        .input()
        .error(
            line,
            "a matrix with "
                + size()
                + " columns needs as many rows, unless it names the nodes of both its rows and its columns.");
  }
}
