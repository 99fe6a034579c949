package org.numsim.io.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numsim.io.InputException;
import org.numsim.io.ScenarioWriter;
import org.numsim.io.Scenarios;
import org.numsim.network.Flow;
import org.numsim.network.Network;
import org.numsim.network.Scenario;

class LawEntryTest {
  private static Scenario parse(String link, String flow) {
    return Scenarios.parse(
        "t.yaml",
        "links:\n  - {id: L, capacity: 10, %s}\nflows:\n  - {id: web, path: [L], %s}\n"
            .formatted(link, flow));
  }

  @Test
  void readsParametersAndCountsAndSavesThem(@TempDir Path folder) {
    Scenario scenario =
        parse(
            "queue: {Kind: PIE, target: 20 ms, alpha: 1/8, ECN: yes}",
            "tcp: {kind: vegas, alpha: 1, beta: 3 packets}, count: 3");
    Network network = scenario.network();

    assertThat(network.links().get(0).queueing().parameters())
        .isEqualTo(Map.of("target", 0.02, "alpha", 0.125, "ecn", true));
    assertThat(network.flows()).extracting(Flow::id).containsExactly("web-1", "web-2", "web-3");
    assertThat(network.flow(2).transport().parameters())
        .isEqualTo(Map.of("alpha", 1.0, "beta", 3.0));

    Path file = folder.resolve("saved.yaml");
    ScenarioWriter.write(scenario, file);
    assertThat(Scenarios.read(file).network().links()).isEqualTo(network.links());
    assertThat(Scenarios.read(file).network().flows()).isEqualTo(network.flows());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          queue: {min_th: 5}                      | tcp: reno | 2 | needs a kind
          queue: {kind: codl}                     | tcp: reno | 2 | Did you mean 'codel'?
          queue: {kind: red, minth: 5}            | tcp: reno | 2 | Did you mean 'min_th'?
          queue: {kind: red, max_p: 2}            | tcp: reno | 2 | max_p must be a number above 0 and at most 1
          queue: {kind: red, min_th: 9, max_th: 3} | tcp: reno | 2 | min_th is 9, which is above max_th
          queue: {kind: red, spacing: even}       | tcp: reno | 2 | random, floyd or wait
          queue: {kind: red, w_q: [1]}            | tcp: reno | 2 | takes one value
          queue: {kind: codel, target: 5}         | tcp: reno | 2 | needs a unit of time
          queue: {kind: droptail, target: 5}      | tcp: reno | 2 | It takes none
          queue: red | tcp: {kind: dctcp, g: 1/0}               | 4 | is not a number
          queue: red | tcp: {kind: fast, alpha: 5}, backlog: 6  | 4 | Keep one
          queue: red | count: 0                                 | 4 | count must be a whole number
          queue: red | count: 2.5                               | 4 | count must be a whole number
          """)
  void namesTheLineAndTheCause(String link, String flow, int line, String cause) {
    assertThatThrownBy(() -> parse(link, flow))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("t.yaml:" + line, cause);
  }
}
