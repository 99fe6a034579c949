package org.numsim.grade;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.numsim.grade.AnswerColumns.AnswerColumn;
import org.numsim.io.table.LabelledTable;
import org.numsim.io.table.RowReader.InputRow;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Network;

/** Decides which columns of a class's table name the student, and which hold an answer. */
final class AnswerHeader {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)#? ?((student|your|full|first|given|last|family|sur)[ _-]?)?name|student");

  /** What names a student if there is no name. An online form has a time in its first column. */
  private static final Pattern ACCOUNT =
      Pattern.compile("(?i)(student[ _-]?)?(id|number)|user[ _-]?name|e-?mail([ _-]?address)?");

  private final LabelledTable table;
  private final InputRow header;
  private final ReadContext context;
  private final Map<Integer, AnswerColumn> columns = new LinkedHashMap<>();
  private final List<Integer> nameColumns;

  AnswerHeader(LabelledTable table, Network network, AnswerColumns known, ReadContext context) {
    this.table = table;
    this.header = table.header();
    this.context = context;
    List<Integer> others = new ArrayList<>();
    for (int at = 0; at < header.width(); at++) {
      List<AnswerColumn> meanings = known.meanings(header.cell(at));
      if (!meanings.isEmpty()) {
        add(at, meanings);
      } else if (!header.cell(at).isEmpty() || isFilled(at)) {
        others.add(at);
      }
    }
    nameColumns = chooseNameColumns(others);
    others.removeAll(nameColumns);
    warnOfGaps(network, others.stream().map(at -> "'" + header.cell(at) + "'").toList());
  }

  /** The columns of answers, by their places. */
  Map<Integer, AnswerColumn> columns() {
    return columns;
  }

  List<Integer> nameColumns() {
    return nameColumns;
  }

  private List<Integer> chooseNameColumns(List<Integer> others) {
    List<Integer> named = headed(NAME, others).toList();
    return named.isEmpty()
        ? Stream.concat(headed(ACCOUNT, others), others.stream()).limit(1).toList()
        : named;
  }

  private Stream<Integer> headed(Pattern heading, List<Integer> among) {
    return among.stream().filter(at -> heading.matcher(header.cell(at)).matches());
  }

  private boolean isFilled(int column) {
    return table.rows().stream().anyMatch(row -> !row.cell(column).isEmpty());
  }

  private void add(int at, List<AnswerColumn> meanings) {
    AnswerColumn column = meanings.get(0);
    if (meanings.size() > 1) {
      throw table
          .input()
          .error(
              header.line(),
              "the heading '%s' is ambiguous: it may mean %s or %s. Write rate:ID or price:ID."
                  .formatted(header.cell(at), column.describe(), meanings.get(1).describe()));
    }
    if (columns.values().stream().anyMatch(other -> other.describe().equals(column.describe()))) {
      throw table.input().error(header.line(), "two columns hold " + column.describe() + ".");
    }
    columns.put(at, column);
  }

  /** A teacher may ask for only some values. But a mistyped heading must not go unchecked. */
  private void warnOfGaps(Network network, List<String> leftOut) {
    List<String> gaps = new ArrayList<>();
    for (boolean price : List.of(false, true)) {
      List<String> missing =
          new ArrayList<>(price ? Grader.askedLinks(network) : Grader.askedFlows(network));
      List<String> present =
          columns.values().stream().filter(c -> c.price() == price).map(AnswerColumn::id).toList();
      missing.removeAll(present);
      if (!present.isEmpty() && !missing.isEmpty()) {
        gaps.add(FindingText.named(price ? "link" : "flow", missing));
      }
    }
    String at = table.input().name() + ":" + header.line() + ": ";
    if (!leftOut.isEmpty()) {
      context.warn(
          at
              + "left out the "
              + FindingText.named("column", leftOut)
              + ": no flow or link has such a name");
    }
    if (!gaps.isEmpty()) {
      context.warn(
          at
              + "there is no column for "
              + String.join(" or ", gaps)
              + ", so only the others were checked");
    }
  }

  /** The student of a row; empty if it names none. */
  String name(InputRow row) {
    return nameColumns.stream().map(row::cell).collect(Collectors.joining(" ")).strip();
  }
}
