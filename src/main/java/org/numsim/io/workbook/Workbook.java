package org.numsim.io.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.numsim.io.InputException;
import org.numsim.io.text.InputFile;

/** An Excel {@code .xlsx} file. It is held in memory, so there is nothing to close. */
@API(status = API.Status.INTERNAL)
public final class Workbook {
  private final InputFile input;
  private final List<Sheet> sheets;

  /** The characters and cells of all sheets so far. One shared string may fill many cells. */
  private long size;

  public Workbook(InputFile input) {
    this.input = input;
    byte[] archive = input.allBytes();
    try {
      boolean styled = ZipParts.check(input, archive).contains("xl/styles.xml");
      this.sheets =
          new ReadableWorkbook(new ByteArrayInputStream(archive), new ReadingOptions(styled, false))
              .getSheets()
              .toList();
    } catch (IOException | RuntimeException e) {
      throw refusal(input, e);
    }
  }

  /** The library reports a damaged file with many kinds of unchecked exception. */
  private static InputException refusal(InputFile input, Exception cause) {
    return cause instanceof InputException exact
        ? exact
        : input.error(
            0,
            "this workbook or zip archive is damaged, cut short or in an unusual form."
                + " Save the sheet as CSV, or again as .xlsx.");
  }

  /** The names of the sheets, in their order. */
  public List<String> names() {
    return sheets.stream().map(Sheet::getName).toList();
  }

  public boolean isHidden(String name) {
    return find(name).getVisibility() != SheetVisibility.VISIBLE;
  }

  private Sheet find(String name) {
    return sheets.stream().filter(sheet -> sheet.getName().equals(name)).findFirst().orElseThrow();
  }

  /** The sheet as a table in which line n is row n, so that messages name the right row. */
  public InputFile sheet(String name) {
    StringBuilder text = new StringBuilder();
    try (Stream<Row> all = find(name).openStream()) {
      int line = 0;
      for (Iterator<Row> rows = all.iterator(); rows.hasNext(); ) {
        Row row = rows.next();
        int skipped = Math.max(0, row.getRowNum() - line - 1);
        grow(skipped + 1L + row.getCellCount());
        line += skipped + 1;
        text.append("\n".repeat(skipped));
        append(row, text, name, line);
      }
    } catch (IOException | RuntimeException e) {
      throw refusal(input, e);
    }
    return input.sheet(name, text.toString().stripTrailing().getBytes(UTF_8));
  }

  private void append(Row row, StringBuilder text, String sheet, int line) {
    int column = 0;
    for (Cell cell : row) {
      if (cell != null && CellText.isUncalculated(cell)) {
        throw input
            .sheet(sheet, new byte[0])
            .error(
                line,
                "the formula in %s has no saved value. Open the workbook in a spreadsheet program and save it."
                    .formatted(cell.getAddress()));
      }
      String value = cell == null ? "" : CellText.of(cell);
      if (cell != null && !value.isEmpty()) {
        grow(value.length());
        text.append("\t".repeat(cell.getColumnIndex() - column)).append(value);
        column = cell.getColumnIndex();
      }
    }
    text.append('\n');
  }

  private void grow(long characters) {
    size += characters;
    input.requireDocumentSize(size);
  }
}
