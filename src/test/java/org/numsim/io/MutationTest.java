package org.numsim.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.numsim.io.load.ScenarioLoader;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;

/** Whatever is done to a file, the outcome is a scenario or an input error. */
class MutationTest {
  private static final int TRIES = Integer.getInteger("numsim.mutations", 2000);
  private static final List<String> PIECES =
      List.of(
          "\"",
          "'",
          "[",
          "]",
          "{",
          "}",
          "(",
          ")",
          "<",
          ">",
          "&",
          "*a",
          "&a ",
          ",",
          ";",
          ":",
          "#",
          "-",
          "\\",
          "\n",
          "\t",
          " ",
          "\0",
          "0",
          "-1",
          "1e308",
          "1e-320",
          "99999999999",
          "NaN",
          "null",
          "1,500",
          "1/0",
          "%s",
          "&#x110000;",
          "\uD83D\uDE00",
          "<!DOCTYPE a [",
          "--",
          "->",
          "!!",
          "? ",
          "\\U99999999");

  static Stream<String> samples() {
    return SampleFiles.ALL.keySet().stream()
        .filter(name -> !List.of("tables.yaml", "textbook.yaml", "campus.yaml").contains(name));
  }

  @ParameterizedTest
  @MethodSource("samples")
  @Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void cutAndMutatedFilesNeverCrash(String name, @TempDir Path folder) throws IOException {
    SampleFiles.writeAll(folder);
    Random random = new Random(name.hashCode());
    int refused = 0;
    for (int i = 0; i < TRIES; i++) {
      String bytes = new String(SampleFiles.ALL.get(name).getBytes(UTF_8), ISO_8859_1);
      for (int changes = 1 + random.nextInt(3); changes > 0 && !bytes.isEmpty(); changes--) {
        bytes = mutated(bytes, random);
      }
      try {
        assertThat(read(folder, name, bytes.getBytes(ISO_8859_1)).network().flowCount())
            .isPositive();
      } catch (InputException e) {
        assertThat(e.getMessage()).startsWith(folder.toString()).doesNotContain("\n", "Exception");
        refused++;
      } catch (RuntimeException | StackOverflowError e) {
        throw new AssertionError("mutation " + i + ":\n" + bytes, e);
      }
    }
    assertThat(refused).as("both outcomes occur").isBetween(1, TRIES - 1);
  }

  /** Reads from memory where possible, which is quicker. */
  private static Scenario read(Path folder, String name, byte[] bytes) throws IOException {
    Path file = folder.resolve(name);
    if (SampleFiles.DEMANDS.containsKey(name)
        || name.equals("flows.csv")
        || name.equals("links.csv")) {
      // A new file, since truncating one makes some file systems wait for the disk.
      Files.delete(file);
      Files.write(file, bytes);
      return SampleFiles.read(folder, name);
    }
    ReadContext context = new ReadContext(ImportOptions.DEFAULTS, Progress.NONE, touched -> {});
    return ScenarioLoader.load(context, InputFile.of(file.toString(), bytes));
  }

  private static String mutated(String text, Random random) {
    int from = random.nextInt(text.length());
    int to = Math.min(text.length(), from + 1 + random.nextInt(random.nextBoolean() ? 3 : 40));
    String piece =
        new String(PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8), ISO_8859_1);
    String before = text.substring(0, from);
    return switch (random.nextInt(7)) {
      case 0 -> before;
      case 1 -> before + text.substring(to);
      case 2 -> before + (char) random.nextInt(256) + text.substring(from + 1);
      case 3 -> before + piece + text.substring(from);
      case 4 -> text.substring(0, to) + text.substring(from);
      case 5 ->
          before + text.substring(from).replaceFirst("\\d[\\d.]*", Matcher.quoteReplacement(piece));
      default ->
          before + text.substring(from).replaceFirst("\\w+", Matcher.quoteReplacement(piece));
    };
  }
}
