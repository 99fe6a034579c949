package org.numsim.release;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files that hold what was released. A later release adds to them, and changes nothing. */
final class Frozen {
  static final Path FOLDER = Path.of("src/test/resources/org/numsim/release");

  private Frozen() {}

  /** The lines of a file, without its comments. */
  static List<String> lines(String name) {
    try (Stream<String> lines = Files.lines(FOLDER.resolve(name))) {
      return lines.filter(line -> !line.isBlank() && !line.startsWith("#")).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The words of a command, in which IN stands for this folder and OUT for {@code out}. */
  static List<String> words(String command, Path out) {
    return Stream.of(command.split(" "))
        .map(word -> word.startsWith("IN/") ? FOLDER + word.substring("IN".length()) : word)
        .map(word -> word.startsWith("OUT") ? out + word.substring("OUT".length()) : word)
        .toList();
  }
}
