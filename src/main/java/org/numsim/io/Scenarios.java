package org.numsim.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.numsim.io.format.FileProbe;
import org.numsim.io.format.FileRole;
import org.numsim.io.load.BundledFiles;
import org.numsim.io.load.FileFinder;
import org.numsim.io.load.ScenarioLoader;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.RateText;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Progress;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;

/**
 * Opens scenario files and other tools' topology files, whose format is detected from their
 * content. Every method throws an {@link InputException} for input that it cannot use.
 */
public final class Scenarios {
  private Scenarios() {}

  /** Reads a file with the default options. */
  public static Scenario read(Path file) {
    return read(file, ImportOptions.DEFAULTS, Progress.NONE);
  }

  /** Reads a file. */
  public static Scenario read(Path file, ImportOptions options, Progress progress) {
    return read(file, options, progress, onOpen -> {});
  }

  /**
   * Reads a file.
   *
   * @param onOpen is called just before each file is opened, even if reading it then fails
   */
  public static Scenario read(
      Path file, ImportOptions options, Progress progress, Consumer<Path> onOpen) {
    ReadContext context = new ReadContext(options, progress, onOpen);
    return ScenarioLoader.load(context, context.open(file));
  }

  /** Reads a file or, if there is none of that name, a {@linkplain #bundled bundled} scenario. */
  public static Scenario open(String fileOrName, ImportOptions options, Progress progress) {
    return open(fileOrName, options, progress, onOpen -> {});
  }

  /**
   * Reads a file or, if there is none of that name, a {@linkplain #bundled bundled} scenario.
   *
   * @param onOpen is called just before each file is opened, even if reading it then fails
   */
  public static Scenario open(
      String fileOrName, ImportOptions options, Progress progress, Consumer<Path> onOpen) {
    ReadContext context = new ReadContext(options, progress, onOpen);
    return ScenarioLoader.load(context, FileFinder.open(context, fileOrName));
  }

  /** As {@link #open}, but also reads an unfinished drawing, which has no links or no flows. */
  @API(status = API.Status.INTERNAL)
  public static Scenario openDrawing(
      String fileOrName, ImportOptions options, Progress progress, Consumer<Path> onOpen) {
    ReadContext context = new ReadContext(options, progress, onOpen);
    context.allowDrawing();
    return ScenarioLoader.load(context, FileFinder.open(context, fileOrName));
  }

  /**
   * Reads text in any of the formats. Files that it names are relative to the working directory.
   *
   * @param name the file name to show in messages
   */
  public static Scenario parse(String name, String text) {
    return ScenarioLoader.load(
        new ReadContext(ImportOptions.DEFAULTS, Progress.NONE, onOpen -> {}),
        InputFile.of(name, text.getBytes(UTF_8)));
  }

  /** Whether the file is a scenario file in YAML, so that saving over it keeps its format. */
  public static boolean isScenarioFile(Path file) {
    try {
      ReadContext context = new ReadContext(ImportOptions.DEFAULTS, Progress.NONE, onOpen -> {});
      InputFile input = InputFile.of(file);
      return !input.isGzipped()
          && new FileProbe(context, input, FileRole.MAIN, null).hasScenarioKey();
    } catch (InputException e) {
      return false;
    }
  }

  /** The names of the scenarios inside the jar, sorted. */
  public static List<String> bundled() {
    return BundledFiles.names();
  }

  /**
   * Reads a capacity or a rate in a scenario's unit. A number without a unit is taken to be in that
   * unit.
   *
   * @throws RefusedException if it is not a rate of 0 or more, or has a unit and the scenario has
   *     none
   */
  public static double rate(String typed, Scenario scenario) {
    return RateText.parseFor(scenario, typed);
  }
}
