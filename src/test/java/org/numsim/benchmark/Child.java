package org.numsim.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** A process that has run to its end: its status, standard output and wall-clock time. */
record Child(int status, String out, double seconds) {
  /** Generated problems and built peers; {@code mvn clean} removes them. */
  static final Path WORK = Path.of("target", "benchmark");

  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** Runs a command, with a file as its input unless that is null. Status 127 if there is none. */
  static Child run(Path input, Object... command) {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList());
    try {
      Files.createDirectories(WORK);
      builder.redirectError(WORK.resolve("stderr.txt").toFile());
      if (input != null) {
        builder.redirectInput(input.toFile());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    long began = System.nanoTime();
    try {
      Process process = builder.start();
      String out = new String(process.getInputStream().readAllBytes());
      int status = process.onExit().join().exitValue();
      return new Child(status, out.strip(), (System.nanoTime() - began) / 1e9);
    } catch (IOException e) {
      return new Child(127, "", 0);
    }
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
