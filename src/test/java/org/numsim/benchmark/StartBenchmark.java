package org.numsim.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The whole process of {@code solve three-flows}, by {@code java -jar} and by the launcher. */
final class StartBenchmark {
  private static final int RUNS = 21;
  private static final int MOST_WAITS = 240;

  private StartBenchmark() {}

  static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(Files.createDirectories(Child.WORK), "launcher");
    Files.copy(Path.of("target", "numsim.jar"), folder.resolve("numsim.jar"));
    Files.copy(Path.of("src", "dist", "numsim"), folder.resolve("numsim"));
    Object[] command = {
      "env",
      "XDG_CACHE_HOME=" + folder.resolve("cache").toAbsolutePath(),
      "sh",
      folder.resolve("numsim"),
      "solve",
      "three-flows"
    };
    if (Child.run(null, command).status() != 0) {
      System.out.println("Not run: the launcher needs a Unix shell.");
      return;
    }
    // The first start makes the class-data archive in the background.
    for (int waits = 0; waits < MOST_WAITS && !hasArchive(folder); waits++) {
      Thread.sleep(500);
    }
    double[] plain = new double[RUNS];
    double[] launched = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      plain[run] = Child.numsim("512m", List.of("solve", "three-flows")).seconds();
      launched[run] = Child.run(null, command).succeeded().seconds();
    }
    System.out.printf(
        "solve three-flows, whole process: java -jar %.3f s, launcher %.3f s%n",
        Child.median(Arrays.stream(plain)), Child.median(Arrays.stream(launched)));
  }

  private static boolean hasArchive(Path folder) {
    return Child.run(null, "find", folder, "-name", "classes.jsa").out().endsWith(".jsa");
  }
}
