package org.numsim.io.table;

import java.util.List;
import java.util.stream.IntStream;
import org.numsim.io.table.RowReader.InputRow;

/** Decides whether the first row of a table names the columns of a matrix over nodes. */
final class MatrixHeader {
  private final TableSample sample;
  private final InputRow top;
  private final List<InputRow> body;
  private final List<String> side;
  private final int width;
  private final boolean words;

  MatrixHeader(TableSample sample, InputRow top, List<InputRow> body) {
    this.sample = sample;
    this.top = top;
    this.body = body;
    this.side = body.stream().map(row -> row.cell(0)).toList();
    this.width = body.stream().mapToInt(InputRow::width).max().orElse(0);
    this.words = TableSniffer.isWords(top);
  }

  boolean namesNodes() {
    List<String> cells = body.stream().flatMap(row -> row.cells().stream().skip(1)).toList();
    if (cells.stream().noneMatch(cell -> Cells.isQuantity(cell) || Cells.isBit(cell))) {
      return false;
    }
    boolean entries = cells.stream().allMatch(Cells::isEntry);
    return ((entries || top.cell(0).isEmpty() || (words && width > 3)) && repeatsSide())
        || (entries && (countsOneSide() || hasNoSide() || isPivot()));
  }

  /** Whether the same names are along the top and down the side. */
  private boolean repeatsSide() {
    long named =
        side.stream().filter(name -> top.cells().stream().anyMatch(name::equalsIgnoreCase)).count();
    if (named * 2 <= body.size()) {
      return false;
    }
    if (words || top.cell(0).isEmpty()) {
      // Any table from pandas may have numbered rows and columns, so a matrix must be square.
      boolean serial =
          side.get(0).equals("0")
              && Cells.areSerial(side)
              && Cells.areSerial(top.cells().subList(1, top.width()));
      return !serial || sample.mayHave(top.width() - 1, body);
    }
    // Numbered nodes need more evidence, because a row of data may repeat the side by chance.
    boolean corner = !Cells.isEntry(top.cell(0));
    List<String> names = top.cells().subList(corner ? 1 : 0, top.width());
    return Cells.areDistinct(side)
        && side.stream().allMatch(name -> names.contains(name) || Cells.isTotal(name))
        && (corner
            ? !TableSniffer.isData(sample, top) || sample.mayHave(names.size(), body)
            : names.size() == width - 1 && sample.mayHave(names.size(), body));
  }

  /** Whether the matrix is square, with made-up names such as V1, V2 or 0, 1 on one side. */
  private boolean countsOneSide() {
    List<String> names = top.cells().subList(top.cell(0).isEmpty() ? 1 : 0, top.width());
    boolean counts = top.width() == 2 && !words;
    return names.size() == width - 1
        && !counts
        && sample.mayHave(names.size(), body)
        && Cells.areDistinct(side)
        && (Cells.areSerial(names) || (words && Cells.areSerial(side)));
  }

  /** Whether the rows and the columns have names, which need not be the same ones. */
  private boolean isPivot() {
    return words
        && sample.separator() != ' '
        && width <= top.width()
        && side.stream().noneMatch(Cells::isEntry)
        && Cells.areDistinct(side);
  }

  /** Whether the matrix is square, and its names are only along the top. */
  private boolean hasNoSide() {
    if (top.cell(0).isEmpty()
        || width > top.width()
        || !Cells.areDistinct(top.cells())
        || !sample.mayHave(top.width(), body)
        || !side.stream().allMatch(Cells::isEntry)) {
      return false;
    }
    boolean zeroDiagonal =
        IntStream.range(0, body.size()).allMatch(i -> Cells.isNothing(body.get(i).cell(i)));
    boolean serial = Cells.areSerial(top.cells());
    if (words) {
      return zeroDiagonal || !serial || width > 3;
    }
    return serial && (width > 3 || (width == 3 && zeroDiagonal));
  }
}
