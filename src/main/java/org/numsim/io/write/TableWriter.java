package org.numsim.io.write;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.io.AtomicFile;
import org.numsim.io.Csv;
import org.numsim.io.scenario.PathsEntry;
import org.numsim.io.text.Whitespace;
import org.numsim.network.Progress;

/**
 * Writes a scenario's long list of links or flows as a CSV table, with only the columns that it
 * uses.
 */
@API(status = API.Status.INTERNAL)
public final class TableWriter {
  private static final int REPORT_EVERY = 10_000;

  private final Path file;
  private final List<String> columns;
  private final Supplier<Stream<Map<String, Object>>> rows;
  private final long count;

  private TableWriter(
      Path file, List<String> columns, Supplier<Stream<Map<String, Object>>> rows, long count) {
    this.file = file;
    this.columns = columns;
    this.rows = rows;
    this.count = count;
  }

  /** Returns null if some name would change when the table is read again. */
  public static @Nullable TableWriter of(
      Path file, List<String> keys, Supplier<Stream<Map<String, Object>>> rows) {
    Set<String> used = new HashSet<>();
    long count = 0;
    for (var each = rows.get().iterator(); each.hasNext(); count++) {
      Map<String, Object> row = each.next();
      if (!row.values().stream().allMatch(TableWriter::fits)) {
        return null;
      }
      used.addAll(row.keySet());
    }
    return new TableWriter(file, keys.stream().filter(used::contains).toList(), rows, count);
  }

  /**
   * Whether a value survives reading, which trims cells, skips comments and splits a path at
   * spaces.
   */
  private static boolean fits(Object value) {
    if (value instanceof List<?> paths && paths.get(0) instanceof List) {
      return paths.stream()
          .allMatch(path -> fits(path) && !path.toString().contains(PathsEntry.SEPARATOR));
    }
    if (value instanceof List<?> path) {
      return path.stream()
          .map(Object::toString)
          .allMatch(id -> Whitespace.split(id).equals(List.of(id)));
    }
    return value instanceof String id
        ? Whitespace.trimmed(id).equals(id) && !id.startsWith("#")
        : !(value instanceof Map);
  }

  public Path file() {
    return file;
  }

  public void write(Progress progress) {
    AtomicFile.text(
        file,
        out -> {
          Csv csv = new Csv(out);
          csv.row(columns);
          long done = 0;
          for (var each = rows.get().iterator(); each.hasNext(); done++) {
            if (done % REPORT_EVERY == 0) {
              progress.report("Writing", (double) done / count);
            }
            Map<String, Object> row = each.next();
            csv.row(
                columns.stream()
                    .map(key -> row.get(key) instanceof List<?> path ? joined(path) : row.get(key))
                    .toList());
          }
        });
  }

  /** A path, or a list of paths, as one cell. */
  private static String joined(List<?> items) {
    if (!(items.get(0) instanceof List)) {
      return items.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }
    // Without a separator, a list of one path could be read as a number of paths.
    String separator = " " + PathsEntry.SEPARATOR;
    return items.stream()
        .map(path -> joined((List<?>) path))
        .collect(Collectors.joining(separator + " ", "", items.size() == 1 ? separator : ""));
  }
}
