package org.numsim.chart.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.numsim.chart.Series;
import org.numsim.chart.Series.Style;
import org.numsim.chart.View.Pinned;
import org.numsim.simulation.Trace;

/**
 * What the pinned runs add to one plot.
 *
 * @param series their lines, and a legend entry for each run that has some
 * @param notes clauses about the runs that are left out, or are not shown to their end; some may be
 *     empty
 */
@API(status = API.Status.INTERNAL)
public record PinnedLines(List<Series> series, List<String> notes) {
  /**
   * Makes the lines of each pinned run that can share the live run's axes.
   *
   * @param sameUnits whether a run's values have the live run's units
   * @param lines the lines of one run, as they would be if it were the live one
   */
  public static PinnedLines of(
      List<Pinned> pins,
      Trace live,
      Predicate<Pinned> sameUnits,
      Function<Trace, List<Series>> lines) {
    List<Series> series = new ArrayList<>();
    List<Pinned> otherClock = new ArrayList<>();
    List<Pinned> otherUnits = new ArrayList<>();
    for (int k = 0; k < pins.size(); k++) {
      Pinned run = pins.get(k);
      List<Series> own =
          lines.apply(run.trace()).stream()
              .filter(line -> Arrays.stream(line.y()).anyMatch(Double::isFinite))
              .toList();
      if (own.isEmpty()) {
        continue;
      }
      if (run.trace().inSeconds() != live.inSeconds()) {
        otherClock.add(run);
      } else if (!sameUnits.test(run)) {
        otherUnits.add(run);
      } else {
        for (Series line : own) {
          series.add(line.named(RunUnits.titled(line.name(), run.name())).ofPin(k + 1).unlisted());
        }
        series.add(Series.key("pinned: " + run.name(), Style.DOTTED).ofPin(k + 1));
      }
    }
    String time = live.inSeconds() ? "rounds" : "seconds";
    return new PinnedLines(
        series,
        List.of(
            leftOut(otherClock, "runs in " + time, "are in " + time),
            leftOut(otherUnits, "has other units", "have other units")));
  }

  private static String leftOut(List<Pinned> runs, String reasonOfOne, String reasonOfMany) {
    return switch (runs.size()) {
      case 0 -> "";
      case 1 -> "“%s” %s and is not drawn".formatted(runs.get(0).name(), reasonOfOne);
      default -> runs.size() + " pinned runs " + reasonOfMany + " and are not drawn";
    };
  }

  /** The live run's lines, followed by these. */
  public List<Series> with(List<Series> live) {
    return Stream.concat(live.stream(), series.stream()).toList();
  }

  /** A plot's note: its own clauses that are not empty, and then those about the pinned runs. */
  public String note(List<String> clauses) {
    return Stream.concat(clauses.stream(), notes.stream())
        .filter(clause -> !clause.isEmpty())
        .collect(Collectors.joining("; "));
  }

  /** The largest x value of any line; 0 if there is none. */
  double end() {
    return series.stream().flatMapToDouble(line -> Arrays.stream(line.x())).max().orElse(0);
  }

  /** These histories up to a time, with one more point so that they reach the edge of the plot. */
  PinnedLines until(double time, String note) {
    List<Series> shortened = new ArrayList<>();
    for (Series line : series) {
      int kept =
          (int)
              Math.min(Arrays.stream(line.x()).filter(x -> x < time).count() + 1, line.x().length);
      shortened.add(line.through(Arrays.copyOf(line.x(), kept), Arrays.copyOf(line.y(), kept)));
    }
    return new PinnedLines(shortened, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }
}
