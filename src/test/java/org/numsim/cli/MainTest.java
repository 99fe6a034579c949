package org.numsim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run three-flows | 0 | converged",
        "run three-flows --rounds 3 | 0 | slow",
        "run three-flows --max-rounds 3 | 3 | slow",
        "run three-flows --method gradiant | 2 | Did you mean 'gradient'?",
        "run three-flows --step 1/0 | 2 | step must be a number above 0",
        "run three-flows --loss 1 | 2 | below 1",
        "run three-flows --alpha max-min | 2 | Use solve",
        "run three-flows --jsn | 2 | --json",
        "run | 2 | FILE",
        "slove three-flows | 2 | solve",
        "solve no-such-file.yaml | 2 | no-such-file.yaml",
        "--help | 0 | reproduce",
        "run --help | 0 | --update-probability"
      })
  void exitsAsDocumented(String command, int status, String said) {
    Cli cli = Cli.run((Object[]) command.split(" "));

    assertThat(cli.status()).isEqualTo(status);
    assertThat(cli.out() + cli.err()).contains(said).doesNotContain("\tat ");
  }

  @Test
  void anInfeasibleNetworkGetsAdviceAndNoNaN() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("tight.yaml"),
            "links: [{id: L, capacity: 5}]\nflows: [{id: f, path: [L], min: 6}]");

    for (String command : List.of("solve", "run")) {
      Cli cli = Cli.run(command, file, "--json", "--out", folder.resolve(command));

      assertThat(cli.status()).isEqualTo(3);
      assertThat(cli.json().get("status").asText()).isEqualTo("infeasible");
      assertThat(cli.json().get("advice").asText()).contains("need 6 and it has 5");
    }
  }

  @Test
  void outWritesEveryFileAndNoFormula() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("net.yaml"),
            "links: [{id: L, capacity: 5}]\nflows: [{id: '=1+1', path: [L]}]");
    Path out = folder.resolve("new/out");

    assertThat(Cli.run("run", file, "--out", out).status()).isZero();

    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "result.json",
            "flows.csv",
            "links.csv",
            "trace.csv",
            "rates.png",
            "prices.png",
            "loads.png",
            "error.png",
            "duality.png",
            "report.html");
    assertThat(Files.readAllLines(out.resolve("flows.csv")).get(1)).startsWith("'=1+1,L,");
    assertThat(Files.readString(out.resolve("trace.csv")))
        .startsWith("round,utility,gap,residual,rate:=1+1");
  }

  @Test
  void outNeverReplacesAnInput() throws IOException {
    Path table = Files.writeString(folder.resolve("links.csv"), "id,from,to,capacity\nL,A,B,5\n");
    Path file = Files.writeString(folder.resolve("net.yaml"), "links: links.csv");

    Cli cli = Cli.run("solve", file, "--out", folder);

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains("links.csv", "input");
    assertThat(table).hasContent("id,from,to,capacity\nL,A,B,5\n");
    assertThat(Cli.run("solve", file, "--out", table).err()).contains("cannot write");
  }

  @Test
  void runningOutOfMemoryNamesTheHeapToAskFor() throws Exception {
    StringBuilder star = new StringBuilder("duplex: true\nlinks:\n");
    for (int leaf = 0; leaf < 990; leaf++) {
      star.append("  - {id: L%d, from: hub, to: n%d, capacity: 1}%n".formatted(leaf, leaf));
    }
    Process process =
        start("-Xmx24m", "solve", Files.writeString(folder.resolve("star.yaml"), star));

    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(Files.readString(folder.resolve("log")))
        .containsPattern("java -Xmx\\d+g")
        .doesNotContain("\tat ");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a process cannot be asked to stop there")
  void anInterruptedRunStillWritesWhatThereIs() throws Exception {
    Path out = folder.resolve("out");
    Process process = start("-Xmx256m", "run", "three-flows", "--rounds", "1e12", "--out", out);
    try {
      // The folder appears once the command is ready to be interrupted.
      while (!Files.isDirectory(out) && !process.waitFor(20, TimeUnit.MILLISECONDS)) {
        assertThat(process.isAlive()).isTrue();
      }
      process.destroy();

      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).isEqualTo(3);
      assertThat(Files.readString(out.resolve("result.json"))).contains("\"cancelled\"");
      assertThat(out.resolve("rates.png")).isNotEmptyFile();
      assertThat(out.resolve("report.html")).isNotEmptyFile();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a process cannot be asked to stop there")
  void anInterruptedSaveLeavesNoTemporaryFile() throws Exception {
    Path out = Files.createDirectory(folder.resolve("out"));
    Process process =
        start("-Xmx512m", "generate", "random", out.resolve("big.yaml"), "--flows", "200000");
    try {
      while (Stream.of(out.toFile().list()).noneMatch(name -> name.endsWith(".tmp"))) {
        assertThat(process.waitFor(2, TimeUnit.MILLISECONDS)).isFalse();
      }
      process.destroy();

      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).isNotZero();
      assertThat(out.toFile().list()).noneMatch(name -> name.endsWith(".tmp"));
    } finally {
      process.destroyForcibly();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve three-flows --json", "run three-flows", "--help"})
  @EnabledOnOs(value = OS.LINUX, disabledReason = "needs /dev/full")
  void aFullDiskOnStandardOutputIsAnError(String command) throws Exception {
    Process process =
        java("-Xmx256m", (Object[]) command.split(" "))
            .redirectOutput(new File("/dev/full"))
            .start();

    assertThat(process.getErrorStream()).asString(UTF_8).contains("standard output: cannot write");
    assertThat(process.waitFor()).isEqualTo(2);
  }

  @Test
  void aClosedPipeEndsQuietlyAndTheFilesAreStillWritten() throws Exception {
    Process process = java("-Xmx256m", "solve", "three-flows", "--out", folder).start();
    process.getInputStream().close();

    assertThat(process.getErrorStream()).isEmpty();
    assertThat(process.waitFor()).isZero();
    assertThat(folder.resolve("links.csv")).isNotEmptyFile();
  }

  private Process start(String heap, Object... args) throws IOException {
    return java(heap, args)
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile())
        .start();
  }

  private static ProcessBuilder java(String heap, Object... args) {
    return Shell.java(Main.class, List.of(heap), args);
  }
}
