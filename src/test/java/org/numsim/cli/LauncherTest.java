package org.numsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.numsim.cli.Shell.tool;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the Unix launcher on a small jar that reports how it was started. */
class LauncherTest {

  private static final String REPORTER =
      """
      package org.numsim.cli;
      class TrainingRun {
        public static void main(String[] args) {
          System.out.println(java.util.List.of(args));
          System.out.println("heap " + (Runtime.getRuntime().maxMemory() >> 20));
          System.exit(args.length);
        }
      }
      """;

  @TempDir static Path built;
  @TempDir Path folder;
  private final Map<String, String> environment = new HashMap<>();
  private Path launcher;
  private Path jar;

  @BeforeAll
  static void buildTheJar() throws IOException {
    assumeTrue(Shell.find("sh").isPresent(), "there is no sh");
    Path source = Files.writeString(built.resolve("TrainingRun.java"), REPORTER);
    tool("javac", "-proc:none", "-cp", built, "-d", built, source);
    tool(
        "jar", "cfe", built.resolve("numsim.jar"), TrainingRun.class.getName(), "-C", built, "org");
  }

  @BeforeEach
  void install() throws IOException {
    Path place = Files.createDirectory(folder.resolve("my $programs (old)"));
    launcher = script(place.resolve("numsim"), Files.readString(Path.of("src/dist/numsim")));
    jar = Files.copy(built.resolve("numsim.jar"), place.resolve("numsim.jar"));
    // This PATH has the usual tools and no Java.
    Path tools = Files.createDirectory(folder.resolve("tools"));
    for (String name : "readlink sed ls cksum mkdir find grep tail xargs rm mv nice".split(" ")) {
      standIn(tools.resolve(name), Shell.find(name).orElseThrow());
    }
    environment.put("PATH", tools.toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
  }

  @Test
  void passesArgumentsAndStatusThroughAChainOfLinks() throws Exception {
    Path bin = Files.createDirectories(folder.resolve("deep/b in"));
    Files.createSymbolicLink(bin.resolve("near"), bin.relativize(launcher));
    Files.createSymbolicLink(folder.resolve("shortcut"), bin);
    Files.createSymbolicLink(folder.resolve("far"), folder.resolve("shortcut/near"));

    Cli cli = Shell.run(folder, environment, "/bin/sh", "far", "a  b", "", "*");

    assertThat(cli.out()).startsWith("[a  b, , *]\n");
    assertThat(cli.err()).isEmpty();
    assertThat(cli.status()).isEqualTo(3);
  }

  @Test
  void takesThreeQuartersOfTheMemoryUnlessTold() throws Exception {
    environment.put("NUMSIM_OPTS", "-XX:+UseG1GC -XX:MaxRAM=1g");
    assertThat(start().out()).contains("heap 768\n");

    environment.put("NUMSIM_OPTS", "-XX:+UseG1GC -Xmx100m");
    assertThat(start().out()).contains("heap 100\n");
  }

  @Test
  void saysWhatIsMissing() throws Exception {
    environment.remove("JAVA_HOME");
    assertThat(start().err()).contains("needs Java 17 or later", "No Java was found");

    Files.delete(jar);
    assertThat(start().err()).contains("numsim.jar is missing");
    assertThat(start().status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"1.8.0_402, true", "11.0.22, false", "16-ea, true"})
  void refusesAnOldJavaUnlessThePathHasANewOne(String version, boolean hasReleaseFile)
      throws Exception {
    Path home = Files.createDirectories(folder.resolve("old java/bin")).getParent();
    script(home.resolve("bin/java"), "#!/bin/sh\necho '    java.version = " + version + "' >&2");
    if (hasReleaseFile) {
      Files.writeString(home.resolve("release"), "JAVA_VERSION=\"" + version + "\"\n");
    }
    environment.put("JAVA_HOME", home.toString());

    Cli refused = start();
    assertThat(refused.err()).contains("is Java " + version + ", which is too old");
    assertThat(refused.status()).isEqualTo(2);

    // Version managers put a script like this one on the PATH.
    standIn(folder.resolve("tools/java"), Shell.JAVA);
    assertThat(start().out()).startsWith("[]");
  }

  @Test
  void worksWithoutAWritableCache() throws Exception {
    environment.put("HOME", Files.createFile(folder.resolve("not a folder")).toString());

    assertQuiet(start());
    assertThat(jar.getParent().toFile().list()).containsExactlyInAnyOrder("numsim", "numsim.jar");
  }

  @Test
  void startsAtTheSameTimeMakeOneArchiveThatIsNeverNeeded() throws Exception {
    // Java 17 archives only its own classes if the jar's path has a space.
    Path place = Files.move(jar.getParent(), folder.resolve("programs"));
    launcher = place.resolve("numsim");
    jar = place.resolve("numsim.jar");
    Path cache = folder.resolve("my cache");
    environment.put("XDG_CACHE_HOME", cache.toString());

    Cli three =
        Shell.run(folder, environment, "/bin/sh", "-c", "\"$0\"&\"$0\"&\"$0\";wait", launcher);
    assertThat(three.out().lines().filter(line -> line.contains("heap"))).hasSize(3);
    Path archive = archives(cache, 1).get(0);

    environment.put("NUMSIM_OPTS", "-Xlog:class+load");
    assertThat(start().out()).contains("TrainingRun source: shared objects file");
    environment.remove("NUMSIM_OPTS");

    byte[] whole = Files.readAllBytes(archive);
    Files.delete(archive);
    Files.write(archive, Arrays.copyOf(whole, whole.length / 2));
    assertQuiet(start());

    Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
    assertQuiet(start());
    assertThat(archives(cache, 2)).contains(archive);
  }

  @Test
  void theRealTrainingRunSucceeds() throws Exception {
    Cli cli =
        Shell.run(folder, Map.of(), Shell.java(TrainingRun.class, List.of()).command().toArray());

    assertThat(cli.status()).as(cli.err()).isZero();
  }

  private Cli start() throws Exception {
    return Shell.run(folder, environment, launcher);
  }

  private static void assertQuiet(Cli cli) {
    assertThat(cli.out() + cli.err()).matches("\\[]\nheap \\d+\n");
    assertThat(cli.status()).isZero();
  }

  /** Waits until the background work has left this many archives, and nothing else. */
  private static List<Path> archives(Path cache, int count) throws Exception {
    List<Path> files = List.of();
    for (int tries = 0; tries < 3000; tries++) {
      try (Stream<Path> all = Files.walk(cache, 3)) {
        files = all.filter(file -> cache.relativize(file).getNameCount() == 3).toList();
      } catch (IOException | UncheckedIOException e) {
        continue;
      } finally {
        Thread.sleep(100);
      }
      if (files.size() == count && files.stream().allMatch(file -> file.endsWith("classes.jsa"))) {
        return files;
      }
    }
    throw new AssertionError("expected " + count + " archives, but found " + files);
  }

  private static void standIn(Path file, Path program) throws IOException {
    script(file, "#!/bin/sh\nexec '" + program + "' \"$@\"");
  }

  private static Path script(Path file, String text) throws IOException {
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    return file;
  }
}
