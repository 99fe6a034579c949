package org.numsim.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.numsim.io.ImportOptions;
import org.numsim.io.Scenarios;
import org.numsim.network.Network;
import org.numsim.network.Progress;

/**
 * A file to solve.
 *
 * @param demands its demand file, or null
 * @param heap the most that the JVM may use
 */
record Problem(String name, Path file, Path demands, String heap) {
  /** One run of the jar: its JSON summary, and how long the whole process took. */
  record Outcome(JsonNode json, double processSeconds) {
    double seconds() {
      return json.at("/seconds/solve").asDouble();
    }

    int rounds() {
      return json.get("rounds").asInt();
    }
  }

  /** The first file of this name below the folder of topologies, or a path that does not exist. */
  static Path topology(String name) {
    String folder = System.getProperty("numsim.topologies", "");
    Path missing = Path.of(folder.isBlank() ? "FOLDER" : folder, name);
    if (folder.isBlank() || !Files.isDirectory(Path.of(folder))) {
      return missing;
    }
    try (Stream<Path> files = Files.walk(Path.of(folder), FileVisitOption.FOLLOW_LINKS)) {
      return files.filter(file -> file.endsWith(name)).sorted().findFirst().orElse(missing);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A network of the Internet Topology Zoo, with a flow for each pair of nodes. */
  static Problem zoo(String name, String heap) {
    return new Problem(name, topology(name + ".graphml"), null, heap);
  }

  /** A network from {@code generate}, made once and kept. */
  static Problem generated(String name, String heap, String kind, int size, int flows) {
    Path file = Child.WORK.resolve(kind + "-" + size + "-" + flows + ".yaml");
    if (!Files.exists(file)) {
      Child.numsim("12g", List.of("generate", kind, file, "--size", size, "--flows", flows));
    }
    return new Problem(name, file, null, heap);
  }

  /** Whether the file is there; says so if not. */
  boolean found() {
    if (!Files.exists(file)) {
      System.out.println("Not found: " + name + " needs " + file + "; see -Dnumsim.topologies");
    }
    return Files.exists(file);
  }

  Network read() {
    return Scenarios.read(file, ImportOptions.DEFAULTS.withDemands(demands), Progress.NONE)
        .network();
  }

  /** Runs a command on it so many times, or fewer if it is slow, each in a fresh process. */
  List<Outcome> measure(int runs, String command, Object... options) {
    List<Object> args = new ArrayList<>(List.of(command, file, "--json", "--summary"));
    args.addAll(demands == null ? List.of() : List.of("--demands", demands));
    args.addAll(List.of(options));
    return Child.repeat(runs, () -> Child.numsim(heap, args)).stream()
        .map(Problem::outcome)
        .toList();
  }

  private static Outcome outcome(Child child) {
    try {
      return new Outcome(new ObjectMapper().readTree(child.out()), child.seconds());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
