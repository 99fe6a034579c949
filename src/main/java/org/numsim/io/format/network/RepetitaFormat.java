package org.numsim.io.format.network;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numsim.io.build.ImportedDemand;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.build.ImportedGraph.EdgeDirection;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.GraphContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.syntax.Element;
import org.numsim.io.text.ColumnHeading;
import org.numsim.io.text.InputLimits;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.Whitespace;

/**
 * REPETITA's {@code .graph} and {@code .demands} files. Units are kbit/s and µs, and nodes are
 * numbered from 0.
 */
final class RepetitaFormat implements FileFormat {
  @Override
  public String name() {
    return "repetita";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    return Confidence.CERTAIN.when(probe.startsWith("(NODES|EDGES|DEMANDS)\\h+\\d+\\h*(#.*)?\\n"));
  }

  @Override
  public FileContent read(FileProbe probe) {
    ImportedGraph imported = probe.newGraph();
    RepetitaReader.read(imported);
    return new GraphContent(imported);
  }

  /** Reads one file, section by section. */
  private static final class RepetitaReader {
    private static final String NODE_HEADER = "label x y";
    private static final String EDGE_HEADER = "label src dest weight bw delay";
    private static final String DEMAND_HEADER = "label src dest bw";

    /** A comment fills its line, follows a number or starts with "# ". "Site #1" is a label. */
    private static final Pattern COMMENT =
        Pattern.compile("^\\h*+#|(?<=\\d)\\h++#|\\h#(?!\\S)|(?<=\\h[-\\d.]{1,20})#");

    private final ImportedGraph imported;
    private final Iterator<String> lines;
    private final Set<String> sections = new HashSet<>();
    private int line;

    private RepetitaReader(ImportedGraph imported) {
      this.imported = imported;
      this.lines = imported.input().text().lines().iterator();
    }

    static void read(ImportedGraph imported) {
      RepetitaReader reader = new RepetitaReader(imported);
      for (List<String> title = reader.next(); !title.isEmpty(); title = reader.next()) {
        reader.section(title);
      }
    }

    private void section(List<String> title) {
      String name = title.get(0).toUpperCase(Locale.ROOT);
      if (title.size() != 2
          || !name.matches("NODES|EDGES|DEMANDS")
          || !title.get(1).matches("\\d{1,9}")) {
        throw imported
            .input()
            .error(
                line,
                "expected NODES, EDGES or DEMANDS and a count. Check the count of the section above.");
      }
      if (!sections.add(name)) {
        throw imported
            .input()
            .error(line, "a second " + name + " section starts here. Keep only one.");
      }
      int count = Integer.parseInt(title.get(1));
      int start = line;
      List<String> header = next();
      if (header.isEmpty() || !header.get(0).equalsIgnoreCase("label")) {
        throw imported
            .input()
            .error(line, "a header that starts with 'label' must follow " + name + ".");
      }
      requireOrder(
          header,
          name.equals("NODES") ? NODE_HEADER : name.equals("EDGES") ? EDGE_HEADER : DEMAND_HEADER);
      for (int i = 0; i < count; i++) {
        List<String> row = next();
        if (row.isEmpty() || (row.size() == 2 && row.get(0).matches("(?i)EDGES|DEMANDS"))) {
          throw imported
              .input()
              .error(
                  start,
                  "%s promises %s rows, but has %s. It may have been cut short."
                      .formatted(name, count, i));
        }
        switch (name) {
          case "NODES" -> node(cells(row, 3, NODE_HEADER));
          case "EDGES" -> edge(cells(row, 6, EDGE_HEADER));
          default -> demand(cells(row, 4, DEMAND_HEADER));
        }
      }
    }

    /** Columns are read by position, so the usual names in another order would be misread. */
    private void requireOrder(List<String> header, String expected) {
      List<String> usual = Whitespace.split(expected);
      for (int column = 0; column < header.size(); column++) {
        int place = usual.indexOf(header.get(column).toLowerCase(Locale.ROOT));
        if (place >= 0 && place != column) {
          throw imported
              .input()
              .error(line, "the columns must be in the order '" + expected + "'.");
        }
      }
    }

    /** The row's cells; a node's label may hold spaces. */
    private List<String> cells(List<String> row, int width, String header) {
      if (row.size() < width || (row.size() > width && width > 3)) {
        throw imported.input().error(line, "expected the " + width + " values '" + header + "'.");
      }
      if (row.size() > width) {
        return List.of(
            String.join(" ", row.subList(0, row.size() - 2)),
            row.get(row.size() - 2),
            row.get(row.size() - 1));
      }
      return row;
    }

    private void node(List<String> row) {
      imported.node(
          Integer.toString(imported.nodes().size()),
          row.get(0),
          Numbers.orNaN(row.get(1)),
          Numbers.orNaN(row.get(2)),
          line);
    }

    private void edge(List<String> row) {
      List<Element> attributes =
          List.of(
              Element.text("weight", row.get(3), line),
              Element.text("bw", ColumnHeading.inUnit(row.get(4), "kbps"), line),
              Element.text("delay", ColumnHeading.inUnit(row.get(5), "us"), line));
      imported.edge(
          "", row.get(1), row.get(2), EdgeDirection.ONE_WAY, Element.map("", attributes, line));
    }

    private void demand(List<String> row) {
      imported.demand(
          ImportedDemand.of(
              imported.input(),
              "",
              row.get(1),
              row.get(2),
              ColumnHeading.inUnit(row.get(3), "kbps"),
              line));
    }

    /** The words of the next line that has any, or an empty list at the end of the file. */
    private List<String> next() {
      while (lines.hasNext()) {
        line++;
        String text = lines.next();
        if (text.length() > InputLimits.VALUE_CHARACTERS) {
          throw imported.input().error(line, InputLimits.TOO_LONG);
        }
        Matcher comment = COMMENT.matcher(text);
        boolean commented = text.indexOf('#') >= 0 && comment.find();
        List<String> words =
            Whitespace.split(commented ? text.substring(0, comment.start()) : text);
        if (!words.isEmpty()) {
          return words;
        }
      }
      return List.of();
    }
  }
}
