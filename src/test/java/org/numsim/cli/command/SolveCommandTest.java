package org.numsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numsim.Shared;
import org.numsim.cli.Cli;

class SolveCommandTest {
  @Test
  void theJsonHasEveryPromisedField() {
    Cli cli = Cli.run("solve", "three-flows", "--json");
    JsonNode json = cli.json();

    assertThat(cli.status()).isZero();
    assertThat(json.fieldNames())
        .toIterable()
        .contains("format", "status", "method", "rounds", "utility", "gap", "residual", "unit")
        .contains("counts", "totalCapacity", "seconds", "links", "flows", "warnings")
        .doesNotContain("advice");
    assertThat(json.at("/links/0").fieldNames())
        .toIterable()
        .contains("id", "from", "to", "capacity", "load", "price");
    assertThat(json.at("/flows/0").fieldNames())
        .toIterable()
        .contains("id", "path", "weight", "alpha", "min", "max", "rate", "price");
    assertThat(json.get("counts")).hasToString("{\"nodes\":4,\"links\":3,\"flows\":3}");
    assertThat(json.get("unit").isNull() && json.at("/flows/0/max").isNull()).isTrue();
    assertThat(json.at("/rankCondition/prices").asText()).isEqualTo("unique");
    assertThat(cli.column("flows", "rate"))
        .containsExactly(new double[] {2, 3.2, 4.8}, within(1e-4));
    assertThat(cli.column("flows", "price"))
        .containsExactly(new double[] {0.5, 0.625, 0.625}, within(1e-5));
  }

  @Test
  void aSummaryLeavesOutLinksAndFlows() {
    assertThat(Cli.run("solve", "three-flows", "--json", "--summary").json().fieldNames())
        .toIterable()
        .contains("utility")
        .doesNotContain("links", "flows");
    assertThat(Cli.run("solve", "three-flows", "--summary").out())
        .contains("converged")
        .doesNotContain("x1");
  }

  @Test
  void aLongTableIsCutAndSaysHowToGetTheRest() {
    assertThat(Cli.run("solve", "abilene").out()).contains("90 more flows; --out DIR or --json");
  }

  @ParameterizedTest
  @CsvSource({
    "three-flows, 1, 2 3.2 4.8",
    "two-links, 1, 0.422650 1.577350 0.577350",
    "bounds, 1, 4 2 1.333333 2.666667",
    "twin-bottlenecks, 1, 1 3",
    "events, 1, 12 0",
    "line, 0, 0 1 1 1 1 1",
    "line, 2, 0.309017 0.690983 0.690983 0.690983 0.690983 0.690983",
    "line, max-min, 0.5 0.5 0.5 0.5 0.5 0.5"
  })
  void givesTheStatedAnswers(String name, String alpha, String rates) {
    Cli cli = Cli.run("solve", Shared.path("cases/" + name + ".yaml"), "--alpha", alpha, "--json");

    assertThat(cli.json().get("status").asText()).isEqualTo("converged");
    assertThat(cli.column("flows", "rate"))
        .containsExactly(
            Arrays.stream(rates.split(" ")).mapToDouble(Double::parseDouble).toArray(),
            within(2e-5));
  }
}
