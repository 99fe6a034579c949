package org.numsim.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.numsim.io.AtomicFile;

/** A process that has run to its end: its status, standard output and wall-clock time. */
record Child(int status, String out, double seconds) {
  /** Generated problems and built peers; {@code mvn clean} removes them. */
  static final Path WORK = Path.of("target", "benchmark");

  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  static final int NOT_FOUND = 127;
  static final int TIMED_OUT = 124;
  private static final int LIMIT_SECONDS = 300;

  /**
   * A measurement that has taken this long in all stops. Before its third run, it may take three
   * times as long.
   */
  private static final int ENOUGH_SECONDS = 25;

  /** Runs a command for five minutes at most, with a file as its input unless that is null. */
  static Child run(Path input, Object... command) {
    Path out = WORK.resolve("stdout.txt");
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
            .redirectOutput(out.toFile())
            .redirectError(WORK.resolve("stderr.txt").toFile());
    if (input != null) {
      builder.redirectInput(input.toFile());
    }
    AtomicFile.createFolder(WORK);
    long began = System.nanoTime();
    try {
      Process process = builder.start();
      if (process.onExit().completeOnTimeout(null, LIMIT_SECONDS, TimeUnit.SECONDS).join()
          == null) {
        process.destroyForcibly();
        return new Child(TIMED_OUT, "", LIMIT_SECONDS);
      }
      double seconds = (System.nanoTime() - began) / 1e9;
      return new Child(process.exitValue(), Files.readString(out).strip(), seconds);
    } catch (IOException e) {
      return new Child(NOT_FOUND, "", 0);
    }
  }

  /** Repeats a run so many times, or fewer if it is slow. */
  static List<Child> repeat(int times, Supplier<Child> run) {
    List<Child> runs = new ArrayList<>();
    // Otherwise this process might collect its garbage while the child is being timed.
    System.gc();
    for (double seconds = 0;
        runs.size() < times && seconds < (runs.size() < 3 ? 3 : 1) * ENOUGH_SECONDS; ) {
      runs.add(run.get());
      seconds += runs.get(runs.size() - 1).seconds();
    }
    return runs;
  }

  /** Runs the jar in a fresh JVM, and fails unless it exits with 0. */
  static Child numsim(String heap, List<?> args) {
    List<Object> command =
        new ArrayList<>(List.of(JAVA, "-Xmx" + heap, "-jar", "target/numsim.jar"));
    command.addAll(args);
    return run(null, command.toArray()).succeeded();
  }

  Child succeeded() {
    if (status != 0) {
      throw new IllegalStateException(
          "exit " + status + ": " + out + "; see " + WORK.resolve("stderr.txt"));
    }
    return this;
  }

  /** One of the numbers on a line of output. */
  double number(int index) {
    return Double.parseDouble(out.split("\\s+")[index]);
  }

  static double median(int runs, DoubleSupplier measurement) {
    return median(DoubleStream.generate(measurement).limit(runs));
  }

  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
