package org.numsim.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  static Path corpus(String relative) {
    return Path.of(System.getProperty("numsim.shared", ""), "corpus", relative);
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
      System.out.println("Not found: " + name + " needs " + file);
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
