package org.numsim.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.numsim.chart.Series;

/** Merges lines that lie on top of each other, so that the legend lists no hidden line. */
final class OverlappingLines {
  private static final double INVISIBLE_DIFFERENCE = 1e-4;

  private OverlappingLines() {}

  static List<Series> merged(List<Series> lines) {
    List<Series> merged = new ArrayList<>();
    List<Series> left = new ArrayList<>(lines);
    while (!left.isEmpty()) {
      Series first = left.remove(0);
      List<String> names = new ArrayList<>(List.of(first.name()));
      left.stream().filter(line -> alike(first, line)).forEach(line -> names.add(line.name()));
      left.removeIf(line -> alike(first, line));
      merged.add(
          Series.of(String.join(" = ", names), first.x(), first.y(), merged.size())
              .styled(first.style()));
    }
    return merged;
  }

  private static boolean alike(Series a, Series b) {
    return Arrays.equals(a.x(), b.x())
        && IntStream.range(0, a.y().length)
            .allMatch(
                k -> Math.abs(a.y()[k] - b.y()[k]) <= INVISIBLE_DIFFERENCE * Math.abs(a.y()[k]));
  }
}
