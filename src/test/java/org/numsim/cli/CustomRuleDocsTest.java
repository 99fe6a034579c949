package org.numsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.numsim.DocExamples;

/** The examples of formulas on the page "Your own algorithm" do what it says. */
class CustomRuleDocsTest {
  private static final String PAGE = "docs/your-algorithm.md";

  private static List<String> commands(String start) throws IOException {
    List<String> commands =
        Cli.examples(PAGE).stream()
            .filter(line -> line.startsWith("numsim " + start) && !line.contains("--plugin"))
            .toList();
    assertThat(commands).isNotEmpty();
    return commands;
  }

  private static JsonNode run(String line) {
    return Cli.runExample(line, Path.of("")).json();
  }

  @Test
  void theRunsEndAsTheirCommentsSay() throws IOException {
    String shown = String.join(" ", DocExamples.blocks(PAGE, "text")).replace('\n', ' ');
    for (String line : commands("run")) {
      JsonNode result = run(line);
      assertThat(result.get("method").asText()).isEqualTo("custom");
      assertThat(line).endsWith("# " + result.get("status").asText());
      assertThat(shown).contains(result.path("advice").asText());
    }
  }

  @Test
  void everyComparedOrSweptRuleConverges() throws IOException {
    for (String line : commands("compare")) {
      JsonNode result = run(line);
      assertThat(result.findValuesAsText("method")).hasSizeGreaterThan(1).contains("custom");
      assertThat(result.findValuesAsText("status")).as(line).containsOnly("converged");
      assertThat(result.get("warnings")).isEmpty();
    }
    assertThat(run(commands("sweep").get(0)).findValuesAsText("status"))
        .containsExactly("converged", "converged", "converged");
  }

  @Test
  void aStoredRuleSurvivesAConversionAndASavedResult(@TempDir Path folder) throws IOException {
    Path stored =
        Files.writeString(folder.resolve("stored.yaml"), DocExamples.blocks(PAGE, "yaml").get(0));
    Cli first = Cli.run("run", stored, "--json");
    assertThat(first.column("flows", "rate")).containsExactly(new double[] {1, 3}, within(1e-4));

    Path copy = folder.resolve("copy.yaml");
    Cli.run("convert", stored, copy);
    for (Path file : List.of(copy, Files.writeString(folder.resolve("r.json"), first.out()))) {
      JsonNode again = Cli.run("run", file, "--json").json();
      for (String field : List.of("method", "settings", "rounds", "gap")) {
        assertThat(again.get(field)).as(file + " " + field).isEqualTo(first.json().get(field));
      }
    }
  }
}
