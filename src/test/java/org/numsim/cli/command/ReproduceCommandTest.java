package org.numsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.numsim.cli.Cli;
import org.numsim.experiments.Experiment;

class ReproduceCommandTest {
  @TempDir Path folder;

  @Test
  void everyClaimHoldsAndEveryFigureOfTheManualIsWritten() throws Exception {
    Cli cli = Cli.run("reproduce", "--json", "--out", folder);
    assertThat(cli.status()).as(cli.err()).isZero();
    JsonNode experiments = cli.json().get("experiments");
    assertThat(experiments.findValuesAsText("name"))
        .containsExactly("averages", "drift-plus-penalty", "quadratic", "mpc", "bregman-flow");
    for (JsonNode experiment : experiments) {
      assertThat(experiment.get("claims"))
          .isNotEmpty()
          .allSatisfy(
              claim -> {
                assertThat(claim.fieldNames())
                    .toIterable()
                    .containsExactly("claim", "paper", "measured", "holds");
                assertThat(claim.get("measured").isNumber() && claim.get("holds").asBoolean())
                    .isTrue();
              });
    }
    String page = Files.readString(Path.of("docs/experiments.md"));
    assertThat(Pattern.compile("images/([\\w-]+\\.png)").matcher(page).results())
        .isNotEmpty()
        .allSatisfy(image -> assertThat(folder.resolve(image.group(1))).isNotEmptyFile());
  }

  @Test
  void oneExperimentPrintsItsTable() {
    Cli cli = Cli.run("reproduce", "averages", "--out", folder);
    assertThat(cli.out()).contains("0.99746", "10 of 10 claims hold").doesNotContain("mpc");
  }

  @Test
  void anUnknownNameGetsASuggestion() {
    Cli cli = Cli.run("reproduce", "average", "--out", folder);
    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains("Did you mean 'averages'?");
  }

  @Test
  void theHelpNamesEveryExperiment() {
    assertThat(Cli.run("reproduce", "--help").out().replaceAll("\\s", ""))
        .contains(Experiment.ALL.stream().map(Experiment::name).toList());
  }
}
