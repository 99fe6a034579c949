package org.numsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numsim.cli.Cli;

/**
 * {@code compare} and {@code sweep}, on a line of two links where the long flow gets 1 / (1 +
 * 2^(1/α)).
 */
class CompareAndSweepTest {
  @TempDir Path folder;
  Path line;

  @BeforeEach
  void writeLine() throws IOException {
    line =
        Files.writeString(
            folder.resolve("line.yaml"),
            """
            links: [{id: a, capacity: 1}, {id: b, capacity: 1}]
            flows: [{id: long, path: [a, b]}, {id: left, path: [a]}, {id: right, path: [b]}]
            """);
  }

  @Test
  void compareCountsTheRoundsThatEachMethodTakesAlone() {
    JsonNode methods =
        Cli.run(
                "compare",
                line,
                "--methods",
                "adaptive,gradient",
                "--step",
                "1/2",
                "--json",
                "--out",
                folder)
            .json()
            .get("methods");

    JsonNode alone =
        Cli.run(
                "run",
                line,
                "--method",
                "gradient",
                "--step",
                "0.5",
                "--tolerance",
                "1e-3",
                "--json")
            .json();
    assertThat(methods.at("/1/milestones/0/rounds")).isEqualTo(alone.get("rounds"));
    assertThat(methods.at("/0/milestones/1/rounds"))
        .isEqualTo(Cli.run("run", line, "--json").json().get("rounds"));
    assertThat(folder.resolve("compare.png")).isNotEmptyFile();
  }

  @Test
  void compareListsARefusalAndGoesOn() {
    Cli cli =
        Cli.run(
            "compare", line, "--alpha", "0", "--methods", "adaptive,multipliers", "--out", folder);

    assertThat(cli.status()).isZero();
    assertThat(cli.out())
        .containsPattern("adaptive +refused")
        .containsPattern("\\(centralised\\) +converged");
  }

  @Test
  void sweepingAlphaRunsFromThroughputToMaxMin() {
    JsonNode runs =
        Cli.run("sweep", line, "--vary", "alpha=0,1,2,max-min", "--json").json().get("runs");

    double[] expected = {0, 1 / 3.0, 1 / (1 + Math.sqrt(2)), 0.5};
    for (int k = 0; k < expected.length; k++) {
      assertThat(runs.at("/" + k + "/flows/0/rate").asDouble())
          .isCloseTo(expected[k], within(1e-5));
    }
  }

  @Test
  void sweepingTheStepFindsTheStableLimit() throws IOException {
    // The Hessian's largest eigenvalue is 4/9 + 2/9, so steps are stable below 3.
    Cli cli =
        Cli.run(
            "sweep",
            line,
            "--method",
            "gradient",
            "--vary",
            "step=2,3.2",
            "--max-rounds",
            "500",
            "--out",
            folder);

    assertThat(cli.out()).containsPattern("2 +converged").containsPattern("3.2 +oscillating");
    assertThat(Files.readAllLines(folder.resolve("sweep.csv"))).hasSize(3);
    assertThat(folder.resolve("sweep.png")).isNotEmptyFile();
  }

  @Test
  void sweepingACapacityMovesTheRates() {
    JsonNode runs = Cli.run("sweep", line, "--vary", "capacity:a=2,0", "--json").json().get("runs");

    assertThat(runs.at("/0/flows/0/rate").asDouble()).isCloseTo(1 - 1 / Math.sqrt(3), within(1e-5));
    assertThat(runs.at("/1/flows/2/rate").asDouble()).isCloseTo(1, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "alpha, should look like",
    "colour=1, cannot be varied",
    "capacity:c=1, does not exist",
    "loss=2, below 1"
  })
  void sweepRefusesWhatItCannotVary(String vary, String said) {
    Cli cli = Cli.run("sweep", line, "--vary", vary, "--json");

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains(said);
  }
}
