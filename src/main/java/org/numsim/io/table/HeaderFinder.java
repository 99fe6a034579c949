package org.numsim.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numsim.io.table.RowReader.InputRow;
import org.numsim.io.text.ColumnHeading;

/** Finds the row that names a table's columns. Each method returns null if there is none. */
final class HeaderFinder {
  /** These are a header even if some nodes have the same names. */
  private static final Set<String> USUAL_ENDS = Set.of("from to", "source target", "src dst");

  /** The marker of a comment, and a word such as "Columns:" after it. */
  private static final Pattern MARKER = Pattern.compile("^(?:[#%]++|//) *+(?:\\w++: *+)?");

  private static final Pattern ANY_SEPARATOR = Pattern.compile("[\\s,;]++(?![(\\[])");

  private final TableSample sample;
  private final boolean spaces;

  HeaderFinder(TableSample sample) {
    this.sample = sample;
    this.spaces = sample.separator() == ' ';
  }

  /** A header in an ordinary row. */
  @Nullable InputTable plain() {
    for (InputRow row : sample.rows()) {
      InputTable table = row.width() < 2 ? null : under(row, false);
      if (table != null) {
        return table;
      }
    }
    return null;
  }

  /** A header in a comment above the data, as NumPy and SNAP write it. */
  @Nullable InputTable commented() {
    List<InputRow> comments = sample.all().stream().takeWhile(InputRow::isComment).toList();
    int width = sample.width();
    if (sample.rows().stream()
        .limit(1)
        .anyMatch(
            row ->
                row.width() < width
                    && row.cells().stream().allMatch(Cells::isWhole)
                    && (spaces || row.width() == 2))) {
      // A line of counts under the comment would pass for a row of data.
      return null;
    }
    for (int i = comments.size() - 1; i >= 0; i--) {
      InputRow comment = comments.get(i);
      List<String> cells = new ArrayList<>(comment.cells());
      cells.set(0, MARKER.matcher(cells.get(0)).replaceFirst(""));
      InputRow own = new InputRow(cells, comment.line());
      InputRow words = new InputRow(words(comment), comment.line());
      InputTable table = null;
      if (width > 1 && words.width() == width) {
        table = under(words, true);
      }
      if (table == null && !spaces && own.width() >= Math.max(2, width)) {
        table = under(own, false);
      }
      if (table != null) {
        return table;
      }
    }
    return null;
  }

  /** The words of a comment. A unit in brackets stays with the word before it. */
  static List<String> words(InputRow comment) {
    String text = MARKER.matcher(String.join(" ", comment.cells())).replaceFirst("");
    return Arrays.asList(ANY_SEPARATOR.split(text.strip(), -1));
  }

  /**
   * The table under this row, if the row is a header.
   *
   * @param comment whether the row is the words of a comment, which may be just a sentence
   */
  private @Nullable InputTable under(InputRow row, boolean comment) {
    List<ColumnHeading> headings = ColumnHeading.of(row.cells());
    List<String> names = headings.stream().map(ColumnHeading::name).toList();
    List<InputRow> body = sample.below(row.line());
    if (names.contains("from") && names.contains("to")) {
      if (!namesEnds(row, names, body, comment)) {
        return null;
      }
      if (ColumnHeading.of(row.cell(0)).name().length() == 1 && areFlows(body)) {
        // The letters u and v name two flows here, and not the ends of a link.
        return table(row, row.cells().stream().map(ColumnHeading::of).toList(), body);
      }
      return table(row, headings, body);
    }
    if (hasUnknownEnds(row, names, body, comment)) {
      List<ColumnHeading> renamed = new ArrayList<>(headings);
      renamed.set(0, new ColumnHeading(row.cell(0), "from", ""));
      renamed.set(1, new ColumnHeading(row.cell(1), "to", ""));
      return table(row, renamed, body)
          .assuming(
              "took the columns '%s' and '%s' as from and to".formatted(row.cell(0), row.cell(1)));
    }
    boolean header =
        (spaces || comment) ? namesRoutingMatrix(names, body) : namesKnownColumn(row, body);
    return header ? table(row, headings, body) : null;
  }

  private boolean namesEnds(
      InputRow row, List<String> names, List<InputRow> body, boolean comment) {
    int from = names.indexOf("from");
    int to = names.indexOf("to");
    // Ordinary sentences have these words too, but seldom side by side on a short line.
    if ((spaces || comment) && (Math.abs(to - from) != 1 || (!comment && names.size() > 8))) {
      return false;
    }
    // A word before the names, such as another tool's comment marker, would shift every column.
    boolean shifted = spaces && body.stream().allMatch(each -> each.width() < row.width());
    if (comment || (shifted && Math.min(from, to) > 0)) {
      return ColumnHeading.ROW_NAMES.containsAll(names.subList(0, Math.min(from, to)));
    }
    if (names.stream().anyMatch(ColumnHeading::isAttribute)
        || row.cell(from).equalsIgnoreCase("from")) {
      return true;
    }
    // Nodes may have names such as "source" and "node1".
    List<String> ends = List.of(row.cell(from), row.cell(to));
    return row.cells().stream().noneMatch(Cells::isQuantity)
        && (USUAL_ENDS.contains(String.join(" ", ends).toLowerCase(Locale.ROOT))
            || sample.rows().stream()
                .filter(other -> !other.cells().equals(row.cells()))
                .noneMatch(other -> other.cells().stream().anyMatch(ends::contains))
            || body.isEmpty());
  }

  /** Whether the first two columns are 0 or 1, and as edges would include a self-loop. */
  private static boolean areFlows(List<InputRow> body) {
    return firstTwo(body).allMatch(Cells::isBit)
        && body.stream().anyMatch(row -> row.cell(0).equals(row.cell(1)));
  }

  private static Stream<String> firstTwo(List<InputRow> rows) {
    return rows.stream().flatMap(row -> Stream.of(row.cell(0), row.cell(1)));
  }

  /** Whether two columns of nodes with unknown names are followed only by known columns. */
  private boolean hasUnknownEnds(
      InputRow row, List<String> names, List<InputRow> body, boolean comment) {
    if (body.isEmpty()
        || names.size() != sample.width()
        || row.cells().stream().anyMatch(Cells::isQuantity)
        || !names.stream().skip(2).allMatch(ColumnHeading::isAttribute)
        || names.stream().limit(2).anyMatch(HeaderFinder::hasOtherMeaning)) {
      return false;
    }
    boolean numbered = firstTwo(body).allMatch(Cells::isWhole);
    if (names.size() == 2) {
      return numbered && !comment && !spaces && body.size() > 2;
    }
    // A routing matrix with one typing mistake must not become an edge list.
    return numbered
        ? firstTwo(body).filter(cell -> !Cells.isBit(cell)).count() > (comment ? 0 : 1)
            || names.stream().noneMatch(ColumnHeading.CAPACITIES::contains)
        : body.stream().noneMatch(each -> Cells.isEntry(each.cell(1)))
            && !body.stream().allMatch(each -> Cells.isBit(each.cell(1)))
            && !Cells.areDistinct(firstTwo(body).toList())
            && !body.stream().allMatch(each -> each.cell(1).equalsIgnoreCase("x"));
  }

  private static boolean hasOtherMeaning(String name) {
    return ColumnHeading.ROW_NAMES.contains(name)
        || ColumnHeading.isAttribute(name)
        || List.of("path", "paths", "via", "to", "flow").contains(name);
  }

  /** Words between spaces are the header of a routing matrix only if 0s and 1s follow. */
  private static boolean namesRoutingMatrix(List<String> names, List<InputRow> body) {
    int last = names.size() - 1;
    if (body.isEmpty() || !ColumnHeading.CAPACITIES.contains(names.get(last))) {
      return false;
    }
    List<String> first = body.get(0).cells();
    int extra = first.size() - names.size();
    return (extra == 0 || extra == 1)
        && first.subList(1, first.size() - 1).stream().allMatch(Cells::isBit)
        && (first.size() > 2 || Cells.isBit(first.get(0)))
        && Cells.isQuantity(first.get(first.size() - 1));
  }

  /** A title may have the same words as a header, but its cells do not match the row below it. */
  private boolean namesKnownColumn(InputRow row, List<InputRow> body) {
    if (!hasKnownColumn(row)) {
      return false;
    }
    if (body.isEmpty()) {
      return true;
    }
    InputRow below = body.get(0);
    List<String> names = ColumnHeading.of(below.cells()).stream().map(ColumnHeading::name).toList();
    return below.width() > 1
        && (below.width() <= row.width() || hasRowNames(row, body))
        && !hasKnownColumn(below)
        && !names.containsAll(List.of("from", "to"));
  }

  private static boolean hasKnownColumn(InputRow row) {
    return row.filled() > 1
        && ColumnHeading.of(row.cells()).stream()
            .map(ColumnHeading::name)
            .anyMatch(
                n ->
                    ColumnHeading.CAPACITIES.contains(n)
                        || List.of("path", "paths", "via").contains(n));
  }

  /** Whether each row starts with a name that has no heading, as R and pandas print them. */
  private boolean hasRowNames(InputRow header, List<InputRow> body) {
    List<String> first = body.stream().map(row -> row.cell(0)).toList();
    if (!(spaces || sample.separator() == '\t')
        || body.isEmpty()
        || !body.stream().allMatch(row -> row.width() == header.width() + 1)
        || !Cells.areDistinct(first)) {
      return false;
    }
    if (ColumnHeading.of(header.cells()).stream()
        .noneMatch(heading -> heading.name().equals("from"))) {
      return Cells.isBit(body.get(0).cell(1))
          && !ColumnHeading.ROW_NAMES.contains(ColumnHeading.of(header.cell(0)).name());
    }
    // An edge list may instead have an extra column at its end. R quotes the numbers of its rows.
    return Cells.areSerial(first)
        && body.stream().allMatch(row -> row.lead() == '"' || !Cells.isEntry(row.cell(2)));
  }

  private InputTable table(InputRow row, List<ColumnHeading> headings, List<InputRow> body) {
    if (!hasRowNames(row, body)) {
      return InputTable.withHeader(sample, row, headings);
    }
    return InputTable.withHeader(
        sample,
        new InputRow(Stream.concat(Stream.of(""), row.cells().stream()).toList(), row.line()),
        Stream.concat(Stream.of(ColumnHeading.of("")), headings.stream()).toList());
  }
}
