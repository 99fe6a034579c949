package org.numsim.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.numsim.network.Progress;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.network.Spelling;

/**
 * Opens scenario files and other tools' topology files, whose format is told from their content.
 * Every method throws an {@link InputException} for input that it cannot use.
 */
public final class Scenarios {
  private Scenarios() {}

  /** Reads a file with the default options. */
  public static Scenario read(Path file) {
    return read(file, ImportOptions.DEFAULTS, Progress.NONE);
  }

  /** Reads a file. */
  public static Scenario read(Path file, ImportOptions options, Progress progress) {
    return read(file, options, progress, touched -> {});
  }

  /**
   * Reads a file.
   *
   * @param touched hears of each file just before it is opened, so also when the read then fails
   */
  public static Scenario read(
      Path file, ImportOptions options, Progress progress, Consumer<Path> touched) {
    Reading reading = new Reading(options, progress, touched);
    return read(reading, reading.open(file));
  }

  /** Reads a file or, if there is none of that name, a {@linkplain #bundled bundled} scenario. */
  public static Scenario open(String fileOrName, ImportOptions options, Progress progress) {
    return open(fileOrName, options, progress, touched -> {});
  }

  /**
   * Reads a file or, if there is none of that name, a {@linkplain #bundled bundled} scenario.
   *
   * @param touched hears of each file just before it is opened, so also when the read then fails
   */
  public static Scenario open(
      String fileOrName, ImportOptions options, Progress progress, Consumer<Path> touched) {
    Path file;
    try {
      file = Path.of(fileOrName);
    } catch (InvalidPathException e) {
      throw new InputException(
          fileOrName, 0, "this cannot name a file here: " + e.getReason() + ".");
    }
    Source bundled = Files.isRegularFile(file) ? null : Bundled.find(fileOrName);
    if (bundled != null) {
      return read(new Reading(options, progress, touched), bundled);
    }
    if (Files.notExists(file) && file.getParent() == null) {
      String guess = Source.nearestFile(file);
      guess = guess.isEmpty() ? Spelling.didYouMean(fileOrName, bundled()) : guess;
      throw new InputException(
          fileOrName,
          0,
          "there is no such file or bundled scenario."
              + (guess.isEmpty() ? " Bundled: " + String.join(", ", bundled()) + "." : guess));
    }
    return read(file, options, progress, touched);
  }

  /**
   * Reads text in any of the formats. Files that it names are relative to the working directory.
   *
   * @param name stands for the file in messages
   */
  public static Scenario parse(String name, String text) {
    return read(
        new Reading(ImportOptions.DEFAULTS, Progress.NONE, touched -> {}),
        Source.of(name, text.getBytes(UTF_8)));
  }

  /** Whether the file is a scenario file in YAML, so that saving over it keeps its format. */
  public static boolean isScenarioFile(Path file) {
    try {
      return Formats.isScenario(Source.of(file));
    } catch (InputException e) {
      return false;
    }
  }

  /**
   * A capacity or a rate in a scenario's unit, in which a bare number is taken to be.
   *
   * @throws RefusedException if it is no rate of 0 or more, or has a unit and the scenario has none
   */
  public static double rate(String typed, Scenario scenario) {
    Rate rate = Rate.parse(typed.strip());
    if (rate.value() < 0) {
      throw Numbers.refusal(typed, "must be 0 or more.");
    }
    if (rate.mbps() && !scenario.mbps()) {
      throw Numbers.refusal(
          typed, "has a unit, but the scenario's capacities have none. Leave it out.");
    }
    return rate.value();
  }

  /** The names of the scenarios inside the jar, sorted. */
  public static List<String> bundled() {
    return Bundled.names();
  }

  private static Scenario read(Reading reading, Source source) {
    try {
      return Assembly.scenario(reading, source);
    } catch (OutOfMemoryError e) {
      // All that was read is garbage by now, so there is room to say so.
      throw source.error(0, Limits.outOfMemory());
    }
  }
}
