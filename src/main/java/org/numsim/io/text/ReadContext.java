package org.numsim.io.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.formula.FormulaUtility;
import org.numsim.io.ImportOptions;
import org.numsim.io.Rate;
import org.numsim.method.Settings;
import org.numsim.network.Figures;
import org.numsim.network.Node;
import org.numsim.network.Progress;

/**
 * The state that all files of one scenario share while they are read: options, warnings and the
 * unit of rates.
 */
@API(status = API.Status.INTERNAL)
public final class ReadContext {
  private static final int MOST_FORMULAS = 10_000;

  private final Map<String, FormulaUtility> formulas = new HashMap<>();
  private final ImportOptions options;
  private final Progress progress;
  private final Consumer<Path> onOpen;
  private final List<InputFile> inputs = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** The first rate other than 0, which decides whether all rates must have a unit. */
  private @Nullable Rate firstRate;

  private final Set<String> usedFormats = new HashSet<>();
  private boolean matrixUsed;
  private boolean sheetUsed;
  private boolean drawing;
  private Set<String> switches = Set.of();
  private String firstRateAt = "";
  private Settings scenarioSettings = Settings.DEFAULTS;

  public ReadContext(ImportOptions options, Progress progress, Consumer<Path> onOpen) {
    this.options = options;
    this.progress = progress;
    this.onOpen = onOpen;
  }

  public ImportOptions options() {
    return options;
  }

  /** Accepts empty lists of links and flows, which an unfinished drawing has. */
  public void allowDrawing() {
    drawing = true;
  }

  public boolean allowsDrawing() {
    return drawing;
  }

  private List<String> formats() {
    String option = options.format();
    return option == null ? List.of() : List.of(option.split(",", -1));
  }

  /** Whether {@code --format} has this name, so that the format need not doubt its file. */
  public boolean namesFormat(String name) {
    return formats().contains(name);
  }

  /**
   * The names in {@code --format} that no file has been read with. Each one left gives a warning.
   */
  public List<String> unusedFormats() {
    return formats().stream().filter(name -> !usedFormats.contains(name)).toList();
  }

  public void markFormatUsed(String name) {
    usedFormats.add(name);
  }

  /** The option {@code --matrix}. If it is given and no format asks for it, there is a warning. */
  public @Nullable Integer matrix() {
    matrixUsed = true;
    return options.matrix();
  }

  /** Whether a workbook has used {@code --sheet}. If none does, there is a warning. */
  public boolean isSheetUsed() {
    return sheetUsed;
  }

  public void markSheetUsed() {
    sheetUsed = true;
  }

  /** Stores the scenario's own settings, which the options override. */
  public void setScenarioSettings(Settings settings) {
    scenarioSettings = settings;
  }

  /** The seed for sampled flows. */
  public long seed() {
    return Objects.requireNonNullElse(options.seed(), scenarioSettings.signalling().seed());
  }

  public Progress progress() {
    return progress;
  }

  public InputFile open(Path file) {
    onOpen.accept(file);
    InputFile input = InputFile.of(file);
    inputs.add(input);
    return input;
  }

  /** The files that were opened so far, in order. */
  public List<InputFile> opened() {
    return List.copyOf(inputs);
  }

  /** The ids of the nodes that get no flows when flows are made for pairs of nodes. */
  public Set<String> switches() {
    return switches;
  }

  public void setSwitches(Set<String> ids) {
    switches = ids;
  }

  public void warn(String warning) {
    warnings.add(warning.replaceAll("\\p{Cc}+", " "));
  }

  /** Warns if the count is above 0. In the text, {@code %s} stands for the count and its noun. */
  public void warn(long count, String noun, String warning) {
    if (count > 0) {
      warn(warning.replace("%s", Figures.count(count, noun)));
    }
  }

  /**
   * Warns of ids that differ only in letter case. If a file does not list its nodes, such a typing
   * mistake creates a new node.
   */
  public void warnOfCaseDifferences(Collection<Node> nodes) {
    Map<String, String> byLowerCase = new HashMap<>();
    for (Node node : nodes) {
      String earlier = byLowerCase.put(node.id().toLowerCase(Locale.ROOT), node.id());
      if (earlier != null) {
        warn(
            "'"
                + earlier
                + "' and '"
                + node.id()
                + "' differ only in letter case: took them as two nodes");
        return;
      }
    }
  }

  public List<String> warnings() {
    for (InputFile input : inputs) {
      if (input.encodingGuessed()) {
        warn(input.name() + " is not Unicode: read it as Windows-1252");
      }
    }
    unusedFormats()
        .forEach(
            name -> warn("--format " + name + " changes nothing: no file was read in that format"));
    if (options.matrix() != null && !matrixUsed) {
      warn("--matrix changes nothing: no file is a series of traffic matrices");
    }
    if (options.sheet() != null && !sheetUsed) {
      warn("--sheet changes nothing: no file is a workbook");
    }
    return List.copyOf(warnings);
  }

  /** Returns the rate's value, after checking that either all rates have a unit or none has. */
  public double checkedValue(Rate rate, InputFile input, int line) {
    if (rate.value() == 0) {
      return 0;
    }
    if (firstRate == null) {
      firstRate = rate;
      firstRateAt = input.name() + ":" + line;
    } else if (firstRate.mbps() != rate.mbps()) {
      throw input.error(
          line,
          "only some capacities and rates have a unit: this one is %s, but the one at %s is %s."
                  .formatted(rate.brief(), firstRateAt, firstRate.brief())
              + " Give all of them a unit, or none.");
    }
    return rate.value();
  }

  /** Whether the rates so far have units. */
  public boolean mbps() {
    return firstRate != null && firstRate.mbps();
  }

  /** A utility formula. Finding its shape takes time, so flows with the same text share one. */
  public FormulaUtility formula(String text) {
    if (formulas.size() == MOST_FORMULAS && !formulas.containsKey(text)) {
      throw new IllegalArgumentException(
          "a scenario may have 10,000 different formulas. Give flows one formula and their own weights.");
    }
    return formulas.computeIfAbsent(text, FormulaUtility::of);
  }
}
