package org.numsim.io;

import java.util.ArrayList;
import java.util.List;
import org.numsim.io.Sketch.Direction;
import org.numsim.io.Table.Layout;

/** A table with one edge in each row. */
final class EdgeListReader {
  private EdgeListReader() {}

  static void read(Reading reading, Table table, Sketch sketch) {
    sketch.keysAreNames = true;
    sketch.listsRows = true;
    if (table.layout() == Layout.HEADLESS) {
      sketch.warn(
          "no header: took the columns as from, to"
              + (table.top().width() > 2 ? ", capacity" : ""));
      table.rows(
          reading,
          row -> {
            List<Element> capacity = List.of(Element.text("capacity", row.cell(2), row.line()));
            sketch.edge(
                "",
                row.cell(0),
                row.cell(1),
                Direction.UNSTATED,
                Element.map("", capacity, row.line()));
          });
      return;
    }
    List<String> keys = new ArrayList<>(List.of("id", "from", "to", "label", "speed"));
    keys.addAll(List.of("directed", "duplex", "bidirectional", "shared", "type"));
    keys.addAll(Heading.CAPACITIES);
    keys.addAll(List.of("linkspeedraw", "linkspeed", "linkspeedunits", "linklabel"));
    keys.addAll(EdgeAttributes.DELAYS);
    keys.addAll(EdgeAttributes.COSTS);
    String chosen = reading.options().capacityAttribute();
    if (chosen != null) {
      table.headings().forEach(heading -> keys.add(heading.name()));
    }
    Columns.read(
        reading,
        table,
        keys,
        false,
        row ->
            sketch.edge(
                row.get("id"), row.get("from"), row.get("to"), direction(row, sketch.source), row));
  }

  /** Gephi has a column {@code Type} that says Directed or Undirected. */
  private static Direction direction(Element row, Source source) {
    Element flag = row.find("directed", "duplex", "bidirectional");
    if (flag == null) {
      String type = row.get("type");
      return type.equalsIgnoreCase("directed")
          ? Direction.ONE_WAY
          : type.equalsIgnoreCase("undirected") ? Direction.BOTH_WAYS : Direction.UNSTATED;
    }
    try {
      return Direction.of(Fields.parseFlag(flag.text()) == flag.is("directed"));
    } catch (IllegalArgumentException e) {
      throw source.error(row.line(), flag.name() + " " + e.getMessage());
    }
  }
}
