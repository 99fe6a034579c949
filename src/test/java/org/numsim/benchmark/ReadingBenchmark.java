package org.numsim.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.numsim.generate.Generators;
import org.numsim.io.ScenarioWriter;
import org.numsim.io.Scenarios;
import org.numsim.network.Scenario;

/**
 * Reading and routing generated tables, beside merely splitting the same files into lines. The one
 * argument is the number of flows (default 1,000,000; ten million need {@code -Xmx8g}).
 */
public final class ReadingBenchmark {
  private ReadingBenchmark() {}

  public static void main(String[] args) throws IOException {
    int flows = args.length > 0 ? Integer.parseInt(args[0]) : 1_000_000;
    int side = (int) Math.pow(flows, 0.25) + 2;
    measure("grid, least-cost routes", () -> Generators.grid(side, flows, 1));
    if (flows <= 1_000_000) {
      measure("random, given routes", () -> Generators.random(flows, 2 * flows, 10, 1));
    }
  }

  private static void measure(String name, Supplier<Scenario> problem) throws IOException {
    Path folder = Files.createTempDirectory("numsim");
    List<Path> files = ScenarioWriter.write(problem.get(), folder.resolve("problem.yaml"));
    long began = System.nanoTime();
    long lines = 0;
    for (Path file : files) {
      try (Stream<String> all = Files.lines(file)) {
        lines += all.filter(line -> !line.isEmpty()).count();
      }
    }
    long split = System.nanoTime();
    Scenario scenario = Scenarios.read(files.get(0));
    long read = System.nanoTime();
    System.gc();
    long held = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    System.out.printf(
        Locale.ROOT,
        "%s: %,d flows, %,d lines, read in %.2f s, %.0f times splitting the lines; holds %d MB%n",
        name,
        scenario.network().flowCount(),
        lines,
        (read - split) / 1e9,
        (double) (read - split) / (split - began),
        held >> 20);
    for (Path file : files) {
      Files.delete(file);
    }
    Files.delete(folder);
  }
}
