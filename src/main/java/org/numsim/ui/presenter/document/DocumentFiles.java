package org.numsim.ui.presenter.document;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.numsim.io.AtomicFile;
import org.numsim.io.ImportOptions;
import org.numsim.io.Scenarios;

/**
 * The files that an open scenario was read from. They decide where it may be saved.
 *
 * @param stamps the files that were read, the main one first; none for a bundled scenario
 * @param bundled whether it came from inside the jar
 * @param scenarioFile whether the main file is a scenario file
 * @param lossless whether saving over that file would lose nothing, such as comments
 */
public record DocumentFiles(
    OpenRequest request,
    FileStamps stamps,
    boolean bundled,
    boolean scenarioFile,
    boolean lossless) {
  public static DocumentFiles read(OpenRequest request, FileStamps stamps) {
    boolean bundled = !Files.isRegularFile(Path.of(request.name()));
    boolean scenarioFile = !bundled && Scenarios.isScenarioFile(stamps.files().get(0));
    boolean lossless =
        scenarioFile
            && stamps.files().size() == 1
            && request.options().withSeed(1).equals(ImportOptions.DEFAULTS.withSeed(1))
            && !commented(stamps.files().get(0));
    return new DocumentFiles(request, stamps, bundled, scenarioFile, lossless);
  }

  /** A scenario that has just been written to these files, the main one first. */
  static DocumentFiles written(List<Path> files) {

    return new DocumentFiles(OpenRequest.of(files.get(0)), FileStamps.of(files), false, true, true);
  }

  private static boolean commented(Path file) {
    try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
      return lines.anyMatch(line -> line.startsWith("#") || line.contains(" #"));
    } catch (IOException e) {
      return true;
    }
  }

  /** The main file. */
  public Optional<Path> file() {
    return bundled ? Optional.empty() : Optional.of(stamps.files().get(0));
  }

  /** The name of the file or of the bundled scenario. */
  String title() {
    return file().map(path -> String.valueOf(path.getFileName())).orElse(request.shortName());
  }

  /** Where to suggest writing a file with this ending. */
  Path suggestion(String ending) {
    String name = stem(title()) + ending;
    return file().map(path -> path.resolveSibling(name)).orElse(Path.of(name).toAbsolutePath());
  }

  /** Refuses to export over an input. */
  void refuseIfInput(Path target) {
    AtomicFile.refuseOver(stamps.files(), target);
  }

  /** Whether {@code target} is the scenario file that was read. */
  boolean isAt(Path target) {
    return scenarioFile && file().equals(Optional.of(target.toAbsolutePath().normalize()));
  }

  /**
   * The files that saving to {@code target} must not overwrite. These are the inputs other than a
   * scenario file, and the names that the link and flow tables of a large scenario would get,
   * unless those tables already belong to this scenario.
   */
  List<Path> protectedFiles(Path target) {
    Path whole = target.toAbsolutePath().normalize();
    String stem = stem(String.valueOf(whole.getFileName()));
    List<Path> tables =
        List.of(
            whole.resolveSibling(stem + "-links.csv"), whole.resolveSibling(stem + "-flows.csv"));
    return Stream.concat(stamps.files().stream().skip(scenarioFile ? 1 : 0), tables.stream())
        .filter(path -> !(isAt(target) && tables.contains(path) && stamps.files().contains(path)))
        .toList();
  }

  private static String stem(String name) {
    return name.replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
