package org.numsim.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.numsim.io.Rows.Row;
import org.numsim.network.Spelling;

/** A table's columns matched to keys, which turns each row into an entry like a mapping's. */
final class Columns {
  static final List<String> TOTALS = List.of("Total", "TOTAL", "total", "Totals", "Sum");
  private static final List<String> UNIT = List.of("unit", "units");

  /** What a column of units applies to. */
  private static final List<String> RATES =
      List.of(
          "capacity",
          "bandwidth",
          "bw",
          "speed",
          "min",
          "max",
          "demand",
          "traffic",
          "rate",
          "value");

  private final Table table;
  private final Source source;
  private final int unit;

  /** Each column's key; empty for one that is left out. */
  private final List<String> names = new ArrayList<>();

  private Columns(Table table) {
    this.table = table;
    this.source = table.source();
    this.unit = table.column(UNIT);
  }

  /**
   * Streams the rows as entries with these keys, and warns of the other columns.
   *
   * @param strict whether a column that looks like a misspelt key is an error
   */
  static void read(
      Reading reading, Table table, List<String> keys, boolean strict, Consumer<Element> action) {
    Columns columns = new Columns(table);
    columns.match(reading, keys, strict);
    int to = table.has("path", "via") ? -1 : table.column(List.of("to"));
    table.rows(
        reading,
        row -> {
          if (to >= 0 && row.cell(to).isEmpty() && TOTALS.contains(row.cell(0))) {
            reading.warn(table.source().name() + ":" + row.line() + ": left out the row of totals");
          } else {
            action.accept(columns.entry(row));
          }
        });
  }

  private void match(Reading reading, List<String> keys, boolean strict) {
    List<String> absent = keys.stream().filter(key -> !table.has(key)).toList();
    List<String> unused = new ArrayList<>();
    for (Heading heading : table.headings()) {
      String name = heading.name();
      name = keys.contains(name) || !Heading.CAPACITIES.contains(name) ? name : "capacity";
      if (keys.contains(name) && names.contains(name)) {
        throw source.error(table.top().line(), "two columns give '" + name + "'. Keep one.");
      }
      if (!keys.contains(name) && !name.isEmpty() && names.size() != unit) {
        String guess = strict && name.length() > 2 ? Spelling.didYouMean(name, absent) : "";
        if (!guess.isEmpty()) {
          throw source.error(
              table.top().line(), "the column '" + heading.typed() + "' is unknown." + guess);
        }
        unused.add("'" + heading.typed() + "'");
      }
      names.add(keys.contains(name) ? name : "");
    }
    reading.warn(
        unused.size(),
        "column",
        "left out %s of " + source.name() + ": " + String.join(", ", unused));
  }

  private Element entry(Row row) {
    List<Element> cells = new ArrayList<>(row.width());
    for (int column = 0; column < row.width(); column++) {
      String name = names.get(column);
      if (!name.isEmpty() && !row.cell(column).isEmpty()) {
        String text = table.headings().get(column).withUnit(row.cell(column));
        text = unit >= 0 && RATES.contains(name) ? Heading.inUnit(text, row.cell(unit)) : text;
        cells.add(Element.text(name, text, row.line()));
      }
    }
    return Element.map("", cells, row.line());
  }
}
