package org.numsim.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.numsim.cli.Cli;
import org.numsim.experiments.Experiment;

/** Scripts that were written for the release still work. */
class ReleasedCommandsTest {
  private static final Map<String, List<String>> OPTIONS = table("options.txt");
  private static final Map<String, List<String>> VALUES = table("values.txt");

  /** A quick use of each command that reads a file and opens no window. */
  private static final List<String> QUICK =
      List.of(
          "run IN/small.yaml --json",
          "solve IN/small.yaml --json",
          "check IN/small.yaml --json",
          "compare IN/small.yaml --json",
          "sweep IN/small.yaml --json",
          "tcp IN/small.yaml --json",
          "convert IN/small.yaml OUT/small.yaml");

  @TempDir Path out;

  private static Map<String, List<String>> table(String file) {
    return Frozen.lines(file).stream()
        .map(line -> List.of(line.split(" ")))
        .collect(Collectors.toMap(row -> row.get(0), row -> row.subList(1, row.size())));
  }

  private Cli run(String command) {
    return Cli.run(Frozen.words(command, out).toArray());
  }

  @Test
  void everyCommandStillOffersItsOptions() {
    assertThat(OPTIONS).isNotEmpty();
    OPTIONS.forEach(
        (command, options) ->
            assertThat(run(command + " --help").out().split("[\\s=,\\[]+"))
                .as(command)
                .containsAll(options));
  }

  static Stream<String> quick() {
    return QUICK.stream();
  }

  @ParameterizedTest
  @MethodSource("quick")
  void everyOptionStillTakesItsValues(String quick) {
    String command = quick.split(" ")[0];
    for (String option : OPTIONS.get(command)) {
      String rest = command.equals("sweep") && !option.equals("--vary") ? " --vary seed=1" : "";
      List<String> uses =
          option.equals("--summary") || option.equals("--bounds")
              ? List.of(option)
              : VALUES.getOrDefault(option, List.of()).stream().map(v -> option + " " + v).toList();
      for (String use : uses) {
        Cli cli = run(quick + " " + use + rest);

        assertThat(cli.status()).as("%s %s: %s", quick, use, cli.err()).isIn(0, 3);
      }
    }
  }

  @Test
  void everyMethodKeepsItsNameInTheJson() {
    for (String method : VALUES.get("--method")) {
      Cli cli = run("run IN/small.yaml --json --method " + method);

      assertThat(cli.json().get("method").asText()).isEqualTo(method);
    }
  }

  @Test
  void everyBundledScenarioStillOpens() {
    assertThat(Frozen.lines("bundled.txt"))
        .isNotEmpty()
        .allSatisfy(name -> assertThat(run("check " + name).status()).as(name).isZero());
  }

  @Test
  void everyExperimentKeepsItsName() {
    assertThat(Experiment.ALL)
        .extracting(Experiment::name)
        .contains("averages", "drift-plus-penalty", "quadratic", "mpc", "bregman-flow");
  }

  static Stream<Arguments> outputs() {
    return OutputFacts.released().entrySet().stream()
        .map(command -> Arguments.of(command.getKey(), command.getValue()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("outputs")
  void everyOutputKeepsItsStatusFieldsFilesAndColumns(String command, List<String> released)
      throws IOException {
    Cli cli = run(command);

    assertThat(OutputFacts.of(command, cli.status(), cli.out(), out))
        .as(cli.err())
        .containsAll(released);
  }
}
