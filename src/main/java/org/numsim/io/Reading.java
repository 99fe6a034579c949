package org.numsim.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Settings;
import org.numsim.network.Figures;
import org.numsim.network.Node;
import org.numsim.network.Progress;

/** What the files of one scenario share while they are read: options, warnings and the unit. */
final class Reading {
  private final ImportOptions options;
  private final Progress progress;
  private final Consumer<Path> touched;
  private final List<Source> sources = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** The first rate other than 0, which settles whether all have units. */
  private @Nullable Rate firstRate;

  private String firstRateAt = "";
  private Settings stored = Settings.DEFAULTS;

  Reading(ImportOptions options, Progress progress, Consumer<Path> touched) {
    this.options = options;
    this.progress = progress;
    this.touched = touched;
  }

  ImportOptions options() {
    return options;
  }

  /** Takes note of the scenario's own settings, which the options override. */
  void store(Settings settings) {
    stored = settings;
  }

  /** The seed for sampled flows. */
  long seed() {
    return Objects.requireNonNullElse(options.seed(), stored.signalling().seed());
  }

  Progress progress() {
    return progress;
  }

  Source open(Path file) {
    touched.accept(file);
    Source source = Source.of(file);
    sources.add(source);
    return source;
  }

  void warn(String warning) {
    warnings.add(warning.replaceAll("\\p{Cc}+", " "));
  }

  /** Warns if there is anything to count; {@code %s} stands for the count and its noun. */
  void warn(long count, String noun, String warning) {
    if (count > 0) {
      warn(warning.replace("%s", Figures.count(count, noun)));
    }
  }

  /** Where links alone name the nodes, a slip of the shift key makes a new one. */
  void warnOfTwins(Collection<Node> nodes) {
    Map<String, String> folded = new HashMap<>();
    for (Node node : nodes) {
      String twin = folded.put(node.id().toLowerCase(Locale.ROOT), node.id());
      if (twin != null) {
        warn(
            "'"
                + twin
                + "' and '"
                + node.id()
                + "' differ only in letter case: took them as two nodes");
        return;
      }
    }
  }

  List<String> warnings() {
    for (Source source : sources) {
      if (source.encodingGuessed()) {
        warn(source.name() + " is not Unicode: read it as Windows-1252");
      }
    }
    return List.copyOf(warnings);
  }

  /** The rate's value, once it is known to agree with the others in having a unit or none. */
  double admit(Rate rate, Source source, int line) {
    if (rate.value() == 0) {
      return 0;
    }
    if (firstRate == null) {
      firstRate = rate;
      firstRateAt = source.name() + ":" + line;
    } else if (firstRate.mbps() != rate.mbps()) {
      throw source.error(
          line,
          "only some capacities and rates have a unit: this one is %s, but the one at %s is %s."
                  .formatted(rate.brief(), firstRateAt, firstRate.brief())
              + " Give all of them a unit, or none.");
    }
    return rate.value();
  }

  /** Whether the rates so far have units. */
  boolean mbps() {
    return firstRate != null && firstRate.mbps();
  }
}
