package org.numsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.numsim.cli.Cli;

class TcpCommandTest {
  @TempDir Path folder;
  private Path file;

  /** 12 Mbps is 1000 packets a second, so 20 queued packets are 20 ms. */
  @BeforeEach
  void writeScenario() throws IOException {
    file =
        Files.writeString(
            folder.resolve("pair.yaml"),
            """
            links: [{id: L, capacity: 12 Mbps, delay: 20 ms}]
            flows:
              - {id: light, path: [L], tcp: fast, backlog: 5}
              - {id: heavy, path: [L], tcp: vegas, backlog: 15}
            """);
  }

  @Test
  void theTablesGiveProtocolUtilityRatesAndPrice() {
    Cli tcp = Cli.run("tcp", file);

    assertThat(tcp.status()).isZero();
    assertThat(tcp.out())
        .contains("converged after", "predicted rate", "simulated rate", "20 ms delay")
        .containsPattern("light +fast +5 log x +3 +[23]")
        .containsPattern("heavy +vegas +15 log x +9 +[89]");
    assertThat(Cli.run("tcp", file, "--protocol", "reno").out()).contains("atan(x/", "% marks");
  }

  @Test
  void theJsonAddsRoundTripsPredictionsAndQueues() {
    Cli tcp = Cli.run("tcp", file, "--json");

    assertThat(tcp.json().get("status").asText()).isEqualTo("converged");
    assertThat(tcp.column("flows", "predictedRate"))
        .containsExactly(new double[] {3, 9}, within(1e-8));
    assertThat(tcp.column("flows", "rtt")).containsExactly(new double[] {0.06, 0.06}, within(1e-6));
    assertThat(tcp.column("links", "queue")[0]).isCloseTo(20, within(1e-3));
  }

  @Test
  void solveFindsTheOptimumThatTcpReachesAndSaysSo() {
    Cli solve = Cli.run("solve", file, "--json");

    assertThat(solve.column("flows", "rate")).containsExactly(new double[] {3, 9}, within(1e-4));
    assertThat(solve.err()).contains("utilities that the TCP protocols imply");
    assertThat(Cli.run("solve", file, "--alpha", 1, "--json").column("flows", "rate"))
        .containsExactly(new double[] {6, 6}, within(1e-4));
  }

  @Test
  void aCompletedDurationSucceedsEvenIfTheRunOscillates() {
    Path out = folder.resolve("out");
    Cli tcp =
        Cli.run(
            "tcp",
            file,
            "--protocol",
            "reno",
            "--queue",
            "droptail",
            "--duration",
            "40s",
            "--out",
            out);

    assertThat(tcp.status()).isZero();
    assertThat(tcp.out()).contains("oscillating after 40 simulated seconds", "% loss");
    assertThat(out.resolve("trace.csv")).isNotEmptyFile();
  }

  @Test
  void badOptionsAreUsageErrors() {
    Cli protocol = Cli.run("tcp", file, "--protocol", "rino");

    assertThat(protocol.status()).isEqualTo(2);
    assertThat(protocol.err()).contains("Did you mean 'reno'?");
    assertThat(Cli.run("tcp", file, "--duration", "-1").status()).isEqualTo(2);
  }
}
