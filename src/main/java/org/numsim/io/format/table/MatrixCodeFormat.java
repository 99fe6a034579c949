package org.numsim.io.format.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.ScenarioContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.table.Assignments;
import org.numsim.io.table.Assignments.Assignment;
import org.numsim.io.table.InputTable;
import org.numsim.io.table.RowReader.InputRow;
import org.numsim.io.text.InputFile;
import org.numsim.network.Figures;

/** A routing matrix and its capacities, pasted from MATLAB or Python: {@code R = [1 1]; c = 5}. */
final class MatrixCodeFormat implements FileFormat {
  private static final Pattern MATRIX =
      Pattern.compile(
          "(?im)(?:^|[;,>])\\h*+(?:[RA]|routing|routing_matrix)\\h*+=\\s*+(?:[\\w.]++\\(\\s*+)?\\[");
  private static final Pattern COMPUTED = Pattern.compile("(?m)^\\h*+[RA]\\h*+(?:=|<-)");
  private static final String EXAMPLE = "R = [1 1 0; 1 0 1]; c = [1; 2]";

  @Override
  public String name() {
    return "matlab";
  }

  @Override
  public String description() {
    return "a routing matrix from MATLAB or Python";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    if (!probe.isPlainText() || probe.hasScenarioKey()) {
      return Confidence.NONE;
    }
    return MATRIX.matcher(probe.head()).find()
        ? Confidence.CERTAIN.when(!probe.isTable())
        : Confidence.POSSIBLE.when(COMPUTED.matcher(probe.head()).find() && !probe.isTable());
  }

  @Override
  public FileContent read(FileProbe probe) {
    InputFile input = probe.input();
    List<Assignment> unused = new ArrayList<>(Assignments.of(input));
    Assignment matrix = take(input, unused, "R", "A", "routing", "routing_matrix", "r", "a");
    if (matrix == null) {
      throw input.error(
          0,
          "it has no routing matrix in the notation of MATLAB or Python. Write one as in "
              + EXAMPLE
              + ".");
    }
    // In a linear program with the constraints Ax ≤ b, c is the objective.
    Assignment capacities = matrix.name().equalsIgnoreCase("A") ? take(input, unused, "b") : null;
    if (capacities == null) {
      capacities = take(input, unused, "c", "capacity", "capacities", "cap", "C", "b");
    }
    if (capacities == null) {
      throw input.error(
          matrix.line(),
          "this routing matrix has no capacities. Name them c, as in " + EXAMPLE + ".");
    }
    List<InputRow> links = rows(input, matrix);
    int flows = links.get(0).width();
    List<String> header = new ArrayList<>(List.of("link", "capacity"));
    for (int flow = 1; flow <= flows; flow++) {
      header.add("x" + flow);
    }
    List<InputRow> table = new ArrayList<>(List.of(new InputRow(header, matrix.line())));
    List<String> sizes = vector(input, capacities, links.size(), "row");
    for (int i = 0; i < links.size(); i++) {
      table.add(row("L" + (i + 1), sizes.get(i), links.get(i).cells(), links.get(i).line()));
    }
    Assignment weights = take(input, unused, "w", "weight", "weights", "W");
    if (weights != null) {
      table.add(row("weight", "", vector(input, weights, flows, "column"), weights.line()));
    }
    Assignment alpha = take(input, unused, "alpha");
    if (alpha != null) {
      table.add(row("alpha", "", vector(input, alpha, flows, "column"), alpha.line()));
    }
    if (!unused.isEmpty()) {
      probe
          .context()
          .warn(
              unused.size(),
              "other statement",
              "left out %s, from line "
                  + unused.get(0).line()
                  + " on: numsim reads only the matrices, and runs no code");
    }
    return new ScenarioContent(
        RoutingMatrixReader.read(probe.context(), InputTable.withHeader(input, table)));
  }

  private static InputRow row(String name, String capacity, List<String> entries, int line) {
    List<String> cells = new ArrayList<>(List.of(name, capacity));
    cells.addAll(entries);
    return new InputRow(cells, line);
  }

  /** Removes and returns the statement that sets the first of these names that the file has. */
  private static @Nullable Assignment take(
      InputFile input, List<Assignment> statements, String... names) {
    for (String name : names) {
      List<Assignment> found =
          statements.stream().filter(each -> each.name().equals(name)).toList();
      if (found.size() > 1) {
        throw input.error(
            found.get(1).line(),
            "this line changes "
                + name
                + ", but numsim runs no code. Set "
                + name
                + " once, with its final numbers.");
      }
      if (found.size() == 1) {
        statements.remove(found.get(0));
        return found.get(0);
      }
    }
    return null;
  }

  private static List<InputRow> rows(InputFile input, Assignment statement) {
    List<InputRow> rows = statement.rows();
    if (rows == null) {
      throw input.error(
          statement.line(),
          statement.name()
              + " must be plain numbers in brackets, because numsim runs no code. Write them out, as in "
              + EXAMPLE
              + ".");
    }
    for (InputRow row : rows) {
      if (row.width() != rows.get(0).width()) {
        throw input.error(
            row.line(),
            "a row of %s has %s, but its first row has %s."
                .formatted(
                    statement.name(), Figures.count(row.width(), "number"), rows.get(0).width()));
      }
    }
    return rows;
  }

  /** One value for each row or column of the matrix. A single value stands for all. */
  private static List<String> vector(InputFile input, Assignment statement, int size, String part) {
    List<InputRow> rows = rows(input, statement);
    List<String> values = rows.stream().flatMap(row -> row.cells().stream()).toList();
    if (rows.size() > 1 && rows.get(0).width() > 1) {
      throw input.error(
          statement.line(), statement.name() + " must be one row or one column of numbers.");
    }
    if (values.size() != size && values.size() != 1) {
      throw input.error(
          statement.line(),
          "%s has %s, but the routing matrix has %s. It needs a row for each link and a column for each flow."
              .formatted(
                  statement.name(),
                  Figures.count(values.size(), "number"),
                  Figures.count(size, part)));
    }
    return values.size() == size ? values : Collections.nCopies(size, values.get(0));
  }
}
