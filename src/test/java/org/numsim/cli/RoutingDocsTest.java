package org.numsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.numsim.DocExamples;

/** The examples on the page about several paths do what their comments say. */
class RoutingDocsTest {
  private static final String PAGE = "docs/routing.md";

  static List<String> commands() throws IOException {
    return Cli.examples(PAGE);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandGivesWhatItsCommentSays(String line) {
    String[] parts = line.split(" +# ", -1);
    Cli done = Cli.runExample(line, Path.of(""));
    if (parts.length == 1) {
      assertThat(done.json().get("runs").findValuesAsText("status")).containsOnly("converged");
      double[] utilities = done.column("runs", "utility");
      assertThat(utilities[0]).isCloseTo(768.0986, within(1e-3));
      assertThat(utilities[utilities.length - 1]).isCloseTo(768.6788, within(1e-3));
      return;
    }
    String[] claim = parts[1].split(" ", -1);
    switch (claim[0]) {
      case "rates" -> {
        double percent = claim.length > 4 ? Double.parseDouble(claim[5].replace("%", "")) : 0.01;
        double[] rates = done.column("flows", "rate");
        assertThat(rates[0]).isCloseTo(Double.parseDouble(claim[1]), withinPercentage(percent));
        assertThat(rates[1]).isCloseTo(Double.parseDouble(claim[3]), withinPercentage(percent));
      }
      case "utility" ->
          assertThat(done.json().get("utility").asDouble())
              .isCloseTo(Double.parseDouble(claim[1]), within(2e-4));
      default -> assertThat(done.json().get("status").asText()).isEqualTo(parts[1]);
    }
  }

  @Test
  void theFourFlowsOfTheScenarioShareBothPathsEqually(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("s.yaml"), DocExamples.blocks(PAGE, "yaml").get(0));
    assertThat(Cli.run("solve", file, "--json").column("flows", "rate"))
        .containsExactly(new double[] {7.5, 7.5, 7.5, 7.5}, within(1e-3));
  }
}
