package org.numsim.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.numsim.io.SampleFiles.path;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.Shared;
import org.numsim.cli.Cli;
import org.numsim.method.Settings;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;
import org.numsim.simulation.Result;
import org.numsim.simulation.Solving;
import org.numsim.simulation.Status;

/** Real files of other tools, and cases with known answers, from the outside data. */
class CorpusTest {
  private static List<String[]> rows(String folder) throws IOException {
    return Files.readAllLines(Shared.path(folder + "/expected.tsv")).stream()
        .skip(1)
        .map(row -> row.split("\t", -1))
        .toList();
  }

  private static Scenario read(String folder, String file, String demands) {
    Path corpus = Shared.path(folder);
    return SampleFiles.read(
        corpus.resolve(file),
        ImportOptions.DEFAULTS.withDemands(demands.isEmpty() ? null : corpus.resolve(demands)));
  }

  private static double utility(String file, Scenario scenario) {
    Result result = Solving.solve(scenario, Settings.DEFAULTS, Progress.NONE);
    assertThat(result.status()).as(file).isEqualTo(Status.CONVERGED);
    return result.last().certificate().utility();
  }

  private static double[] counts(Network network) {
    return new double[] {
      network.topology().nodes().size(),
      network.linkCount(),
      network.flowCount(),
      Arrays.stream(network.capacities()).sum()
    };
  }

  /** Checks each row of the folder's expected.tsv, and returns each file's optimal utility. */
  private static Map<String, Double> matchAndSolve(String folder) throws IOException {
    Map<String, Double> utilities = new LinkedHashMap<>();
    for (String[] row : rows(folder)) {
      Scenario scenario = read(folder, row[0], row[1]);
      double[] counts = counts(scenario.network());
      for (int i = 0; i < counts.length; i++) {
        if (!row[i + 2].isEmpty()) {
          assertThat(counts[i])
              .as("%s, column %d", row[0], i + 3)
              .isCloseTo(Double.parseDouble(row[i + 2]), withinPercentage(1e-7));
        }
      }
      utilities.put(row[0], utility(row[0], scenario));
    }
    return utilities;
  }

  @Test
  void everyRowOfTheResearchFormatsMatchesAndSolves() throws IOException {
    assertThat(matchAndSolve("corpus-more")).isNotEmpty();
  }

  @Test
  void everyRowMatchesAndSolvesAndZooFormatsAgree() throws IOException {
    Map<String, Double> utilities = matchAndSolve("corpus");
    List<String> zoo =
        utilities.keySet().stream().filter(file -> file.startsWith("zoo-graphml/")).toList();
    assertThat(zoo).isNotEmpty();
    for (String file : zoo) {
      assertThat(utilities.get(file.replace("graphml", "gml")))
          .as(file)
          .isCloseTo(utilities.get(file), withinPercentage(1e-7));
    }
  }

  @Test
  void theOtherFilesSolveOrSayThatTheyHaveNoLinks() throws IOException {
    Path corpus = Shared.path("corpus");
    List<Path> listed = rows("corpus").stream().map(row -> corpus.resolve(row[0])).toList();
    try (Stream<Path> all = Files.walk(corpus)) {
      List<Path> others =
          all.filter(
                  file ->
                      Files.isRegularFile(file)
                          && !file.getParent().equals(corpus)
                          && !listed.contains(file))
              .toList();
      assertThat(others).isNotEmpty();
      for (Path file : others) {
        if (Files.readString(file, ISO_8859_1).matches("(?s).*?(<link |<edge |EDGES ).*")) {
          utility(file.toString(), Scenarios.read(file));
        } else {
          assertThatThrownBy(() -> Scenarios.read(file)).hasMessageContaining("no links");
        }
      }
    }
  }

  @Test
  void aNet2PlanMatrixFitsItsTopology() {
    Scenario scenario =
        read(
            "corpus",
            "net2plan/networkTopologies/example7nodes.n2p",
            "net2plan/trafficMatrices/tm7nodes.n2p");
    assertThat(scenario.network().flowCount()).isEqualTo(42);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sndlib-sample.txt", "sndlib-sample.xml"})
  void sndlibSamplesGiveTheirCounts(String name) {
    Scenario scenario = Scenarios.read(Shared.path("cases/" + name));
    assertThat(counts(scenario.network())).containsExactly(3, 6, 3, 1634);
    assertThat(List.of(path(scenario, 0), path(scenario, 1)))
        .containsExactly(List.of("NE", "ES"), List.of("ES'"));
  }

  @ParameterizedTest
  @CsvSource({
    "misspelt-key, 3, Did you mean 'capacity'?",
    "mixed-units, 4, only some capacities",
    "negative-capacity, 3, 'L1'",
    "no-route, 5, duplex",
    "repeated-id, 4, 'L1'",
    "unknown-link, 5, 'L9'"
  })
  void badCasesGetTheErrorThatTheyAskFor(String name, int line, String cause) {
    Path file = Shared.path("cases/bad/" + name + ".yaml");
    Cli run = Cli.run("solve", file);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith(file + ":" + line + ": ").contains(cause).hasLineCount(1);
  }
}
