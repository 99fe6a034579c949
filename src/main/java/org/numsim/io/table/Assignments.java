package org.numsim.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.io.table.RowReader.InputRow;
import org.numsim.io.text.InputFile;

/**
 * Finds the matrices that are written out in MATLAB or Python text, such as {@code R = [1 1 0; 1 0
 * 1]}. It never runs or computes anything.
 */
@API(status = API.Status.INTERNAL)
public final class Assignments {
  /**
   * One statement.
   *
   * @param name the variable that it sets or changes; empty if there is none
   * @param rows the matrix, or null if the statement is anything but numbers that are written out
   */
  public record Assignment(String name, @Nullable List<InputRow> rows, int line) {}

  /** The start of a matrix, with or without a name. */
  public static final String START =
      "(?:\\w++\\h*+=\\s*+)?(?:(?:\\w++\\.)?(?:array|asarray|matrix|sparse)\\(\\s*+)?\\[";

  private static final Pattern COMMENT =
      Pattern.compile(
          "(?ms)^\\h*+%\\{\\h*+$.*?^\\h*+%}\\h*+$|\"\"\".*?\"\"\"|'''.*?'''|[%#][^\\n]*+");
  private static final Pattern TARGET =
      Pattern.compile(
          "(\\w++)\\h*+((?:\\([^)=]*+\\)|\\[[^\\]=]*+\\])*+\\h*+[-+*/]?=(?!=)|\\.\\w++\\()\\s*+");
  private static final Pattern LITERAL =
      Pattern.compile(
          "(?s)(?:(?:\\w++\\.)?(?:array|asarray|matrix|sparse)\\(\\s*+(\\[.*\\])\\s*+(?:,\\s*+(?:dtype\\h*+=\\h*+)?[\\w.'\"]++\\s*+)?\\)"
              + "|(\\[.*\\]|\\(.*\\)|[-+\\w.]++))(\\.?'|\\.T)?");

  private static final Pattern SIDE_BY_SIDE =
      Pattern.compile("\\]\\h*+\\[|\\d\\h++\\d++\\],\\h*+\\[");

  /** A line break that does not end a statement or a row. */
  private static final char CONTINUED = '\f';

  private Assignments() {}

  /** The statements of the file, in order. */
  public static List<Assignment> of(InputFile input) {
    String text =
        COMMENT
            .matcher(input.text())
            .replaceAll(comment -> "\n".repeat(breaks(comment.group())))
            .replaceAll("(?:\\.\\.\\.|\\\\)\\h*+\n", String.valueOf(CONTINUED))
            .replaceAll("(?m)^(?:>>>? |\\.\\.\\. )", "");
    List<Assignment> statements = new ArrayList<>();
    int depth = 0;
    int start = 0;
    int line = 1;
    for (int at = 0; at <= text.length(); at++) {
      char next = at < text.length() ? text.charAt(at) : '\n';
      depth += next == '[' || next == '(' ? 1 : (next == ']' || next == ')') && depth > 0 ? -1 : 0;
      if (at == text.length() || (depth == 0 && (next == '\n' || next == ';' || next == ','))) {
        String statement = text.substring(start, at);
        if (!statement.isBlank()) {
          statements.add(statement(statement.strip(), line));
        }
        line += breaks(statement) + (next == '\n' ? 1 : 0);
        start = at + 1;
      }
    }
    return statements;
  }

  private static int breaks(String text) {
    return (int) text.chars().filter(c -> c == '\n' || c == CONTINUED).count();
  }

  private static Assignment statement(String text, int line) {
    Matcher target = TARGET.matcher(text);
    if (!target.lookingAt()) {
      // Python may have a statement after "if ...:" or "for ...:".
      int colon = text.lastIndexOf(": ");
      boolean inner = colon > 0 && target.region(colon + 2, text.length()).lookingAt();
      return inner
          ? new Assignment(target.group(1), null, line)
          : new Assignment("", text.contains("[") ? matrix(text, line) : null, line);
    }
    boolean whole = target.group(2).equals("=");
    return new Assignment(
        target.group(1), whole ? matrix(text.substring(target.end()), line) : null, line);
  }

  private static @Nullable List<InputRow> matrix(String text, int line) {
    Matcher literal = LITERAL.matcher(text);
    if (!literal.matches()) {
      return null;
    }
    List<InputRow> rows =
        rows(literal.group(1) != null ? literal.group(1) : literal.group(2), line);
    return rows == null || literal.group(3) == null ? rows : transposed(rows);
  }

  /** Rows end at an inner bracket in Python, and at a semicolon or a line break in MATLAB. */
  private static @Nullable List<InputRow> rows(String text, int firstLine) {
    boolean nested = text.matches("(?s)[\\[(]\\s*+[\\[(].*");
    // MATLAB puts inner matrices side by side, or joins them in ways that Python does not have.
    if (nested
        ? text.contains(";") || SIDE_BY_SIDE.matcher(text).find()
        : text.chars().filter(c -> c == '[' || c == '(').count() > 1) {
      return null;
    }
    List<InputRow> rows = new ArrayList<>();
    int line = firstLine;
    int depth = 0;
    for (String part : text.split(nested ? "(?<=[\\])])" : "(?<=[;\n])", -1)) {
      depth += (int) part.chars().filter(c -> c == '[' || c == '(').count();
      List<String> cells =
          Pattern.compile("[\\s,;\\[\\]()]++")
              .splitAsStream(part)
              .filter(cell -> !cell.isEmpty())
              .toList();
      if (!cells.stream()
              .allMatch(cell -> cell.length() > 1 ? Cells.isEntry(cell) : Cells.isNumber(cell))
          || (nested && !cells.isEmpty() && depth != 2)) {
        return null;
      }
      if (!cells.isEmpty()) {
        rows.add(new InputRow(cells, nested ? line + breaks(part) : line));
      }
      depth--;
      line += breaks(part);
    }
    // A flat Python list may run over several lines.
    if (!nested
        && !text.contains(";")
        && Pattern.compile(",\\h*+\n").matcher(text).find()
        && rows.stream().map(InputRow::width).distinct().count() > 1) {
      return List.of(
          new InputRow(rows.stream().flatMap(row -> row.cells().stream()).toList(), firstLine));
    }
    return rows.isEmpty() ? null : rows;
  }

  private static @Nullable List<InputRow> transposed(List<InputRow> rows) {
    InputRow first = rows.get(0);
    return rows.stream().anyMatch(row -> row.width() != first.width())
        ? null
        : IntStream.range(0, first.width())
            .mapToObj(
                column ->
                    new InputRow(rows.stream().map(row -> row.cell(column)).toList(), first.line()))
            .toList();
  }

  /** The table of a file that has one matrix and nothing else; null for any other file. */
  public static @Nullable InputTable onlyMatrix(InputFile input) {
    List<Assignment> statements = of(input);
    List<InputRow> rows =
        statements.size() == 1 && !statements.get(0).name().equals("R")
            ? statements.get(0).rows()
            : null;
    return rows != null
            && rows.size() > 1
            && rows.stream().allMatch(row -> row.width() > 1 && row.width() == rows.get(0).width())
        ? InputTable.of(input, rows)
        : null;
  }
}
