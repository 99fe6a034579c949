package org.numsim.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.numsim.io.syntax.Element;
import org.numsim.io.table.RowReader.InputRow;
import org.numsim.io.text.ColumnHeading;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Spelling;

/** Matches a table's columns to keys, and turns each row into a mapping from keys to values. */
@API(status = API.Status.INTERNAL)
public final class ColumnMapper {
  private static final List<String> UNIT = List.of("unit", "units");

  /** The columns to which a column named "unit" applies. */
  private static final List<String> RATES =
      List.of(
          "capacity",
          "bandwidth",
          "bw",
          "cap",
          "volume",
          "speed",
          "min",
          "max",
          "demand",
          "traffic",
          "rate",
          "value");

  private final InputTable table;
  private final InputFile input;
  private final int unit;

  /** Each column's key; empty for one that is left out. */
  private final List<String> names = new ArrayList<>();

  private ColumnMapper(InputTable table) {
    this.table = table;
    this.input = table.input();
    this.unit = table.column(UNIT);
  }

  /**
   * Streams the rows as entries with these keys, and warns of the other columns.
   *
   * @param strict whether a column that looks like a misspelt key is an error
   */
  public static void read(
      ReadContext context,
      InputTable table,
      List<String> keys,
      boolean strict,
      Consumer<Element> action) {
    ColumnMapper columns = new ColumnMapper(table);
    columns.match(context, keys, strict);
    table.rows(context, row -> action.accept(columns.entry(row)));
  }

  private void match(ReadContext context, List<String> keys, boolean strict) {
    List<String> absent = keys.stream().filter(key -> !table.has(key)).toList();
    List<String> unused = new ArrayList<>();
    for (ColumnHeading heading : table.headings()) {
      String name = heading.name();
      name = keys.contains(name) || !ColumnHeading.CAPACITIES.contains(name) ? name : "capacity";
      if (keys.contains(name) && names.contains(name)) {
        throw input.error(table.top().line(), "two columns give '" + name + "'. Keep one.");
      }
      if (!keys.contains(name) && !name.isEmpty() && names.size() != unit) {
        String guess = strict && name.length() > 2 ? Spelling.didYouMean(name, absent) : "";
        if (!guess.isEmpty()) {
          throw input.error(
              table.top().line(), "the column '" + heading.typed() + "' is unknown." + guess);
        }
        unused.add("'" + heading.typed() + "'");
      }
      if (heading.typed().isEmpty()
          && !names.isEmpty()
          && table.cells(names.size()).stream().anyMatch(cell -> !cell.isEmpty())) {
        unused.add("number " + (names.size() + 1) + ", which has no name");
      }
      names.add(keys.contains(name) ? name : "");
    }
    context.warn(
        unused.size(),
        "column",
        "left out %s of " + input.name() + ": " + String.join(", ", unused));
  }

  private Element entry(InputRow row) {
    List<Element> cells = new ArrayList<>(row.width());
    for (int column = 0; column < row.width(); column++) {
      String name = names.get(column);
      if (!name.isEmpty() && !row.cell(column).isEmpty()) {
        String text = table.headings().get(column).withUnit(row.cell(column));
        text =
            unit >= 0 && RATES.contains(name) ? ColumnHeading.inUnit(text, row.cell(unit)) : text;
        cells.add(Element.text(name, text, row.line()));
      }
    }
    return Element.map("", cells, row.line());
  }
}
