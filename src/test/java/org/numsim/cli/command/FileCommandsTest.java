package org.numsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.cli.Cli;

/** Tests the commands check, convert and generate. */
class FileCommandsTest {
  @TempDir Path folder;
  private Path edges;

  @BeforeEach
  void writeAnEdgeList() throws IOException {
    edges = Files.writeString(folder.resolve("edges.csv"), "from,to,capacity\na,b,3G\nb,c,\n");
  }

  @Test
  void checkSaysWhatWasReadAndAssumed() {
    assertThat(Cli.run("check", edges).out())
        .contains("3 nodes, 4 links, 6 flows", "no capacity on 1 of 2 edges: took 3 Gbps");
    var json =
        Cli.run(
                "check",
                edges,
                "--json",
                "--links",
                "shared",
                "--default-capacity",
                "1G",
                "--flows",
                "random:2")
            .json();
    assertThat(json.get("counts").toString()).isEqualTo("{\"nodes\":3,\"links\":2,\"flows\":2}");
    assertThat(json.get("totalCapacity").asDouble()).isEqualTo(4000);
    assertThat(json.get("unit").asText()).isEqualTo("Mbps");
    assertThat(json.get("format").asInt()).isEqualTo(1);
    assertThat(json.get("warnings")).hasSize(1);
  }

  @Test
  void checkSaysThatARandomCapacityIsShownByItsMean() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.yaml"),
            "links: [{from: a, to: b, capacity: {values: [10, 2], probabilities: [75%, 25%]}}]");
    assertThat(Cli.run("check", file).out())
        .contains("capacities  8,", "random      the capacity of 1 link");
  }

  @Test
  void aConvertedFileAndASavedResultAreTheSameProblem() {
    // On a line of two links, the long flows get a third and the short ones two thirds.
    double[] rates = {2000, 1000, 2000, 2000, 1000, 2000};
    assertThat(Cli.run("convert", edges, folder.resolve("net.yaml")).status()).isZero();
    assertThat(Cli.run("solve", edges, "--out", folder.resolve("out")).status()).isZero();
    for (String name : List.of("net.yaml", "out/result.json")) {
      assertThat(Cli.run("solve", folder.resolve(name), "--json").column("flows", "rate"))
          .containsExactly(rates, within(0.1));
    }
  }

  @Test
  void convertNeverWritesOverAnInputOrGuessesAFormat() throws IOException {
    Path graph = folder.resolve("net.dot");
    assertThat(Cli.run("convert", edges, graph).status()).isZero();
    String written = Files.readString(graph);
    assertThat(Cli.run("convert", graph, graph).status()).isEqualTo(2);
    assertThat(graph).hasContent(written);
    Path scenario = Files.writeString(folder.resolve("s.yaml"), "links: edges.csv # mine");
    assertThat(Cli.run("convert", "three-flows", folder.resolve("net.png")).err())
        .contains(".yaml, .graphml or .dot");
    assertThat(Cli.run("convert", scenario, scenario).status()).isEqualTo(2);
  }

  @Test
  void anInfeasibleProblemGivesNoGraph() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.yaml"),
            "links: [{from: a, to: b, capacity: 1}]\nflows: [{from: a, to: b, min: 2}]");
    assertThat(Cli.run("convert", file, folder.resolve("s.graphml")).status()).isEqualTo(3);
    assertThat(folder.resolve("s.graphml")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"line", "dumbbell", "ring", "grid", "fat-tree", "random"})
  void eachKindSolves(String kind) {
    Path file = folder.resolve("made.yaml");
    assertThat(Cli.run("generate", kind, file).status()).isZero();
    var result = Cli.run("solve", file, "--json", "--summary").json();
    assertThat(result.get("status").asText()).isEqualTo("converged");
    assertThat(result.get("warnings")).isEmpty();
  }

  @Test
  void theSeedFixesTheFile() throws IOException {
    List<String> texts = new ArrayList<>();
    for (int seed : new int[] {5, 5, 6}) {
      Cli.run(
          "generate",
          "grid",
          folder.resolve("g.yaml"),
          "--flows",
          20,
          "--capacity",
          "10G",
          "--seed",
          seed);
      texts.add(Files.readString(folder.resolve("g.yaml")));
    }
    assertThat(texts.get(0)).contains("10 Gbps").isEqualTo(texts.get(1)).isNotEqualTo(texts.get(2));
  }

  @ParameterizedTest
  @CsvSource({
    "fattree, --seed, 1, fat-tree",
    "line, --flows, 3, does not apply",
    "ring, --size, 2, from 3",
    "grid, --capacity, x, not a number"
  })
  void badArgumentsAreUsageErrors(String kind, String option, String value, String message) {
    Cli run = Cli.run("generate", kind, folder.resolve("g.yaml"), option, value);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
