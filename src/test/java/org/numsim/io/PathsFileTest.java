package org.numsim.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numsim.network.Flow;
import org.numsim.network.Network;
import org.numsim.network.Route;
import org.numsim.network.Scenario;

/** The key {@code paths} in scenario files and tables. */
class PathsFileTest {
  private static final String DIAMOND =
      """
      links:
        - {id: L1, from: A, to: B, capacity: 1}
        - {id: L2, from: A, to: C, capacity: 2}
        - {id: L3, from: B, to: D, capacity: 1}
        - {id: L4, from: C, to: D, capacity: 2}
      """;

  private static final List<Route> ROUTES =
      List.of(
          new Route.Listed(List.of(List.of("L1", "L3"), List.of("L2", "L4"))),
          new Route.Among("A", "D", 1),
          new Route.Among("A", "D", Route.Among.ANY),
          new Route.Between("A", "D"),
          new Route.Listed(List.of(List.of("L1"))));

  @TempDir Path folder;

  private Scenario read(String text) throws IOException {
    return Scenarios.read(Files.writeString(folder.resolve("s.yaml"), text));
  }

  private Scenario everyKind() throws IOException {
    return read(
        DIAMOND
            + """
            paths: 2
            flows:
              - {id: a, from: A, to: D, paths: [[L1, L3], [L2, L4]]}
              - {id: b, from: A, to: D, paths: 1}
              - {id: c, from: A, to: D, paths: any}
              - {id: d, from: A, to: D}
              - {id: e, paths: [[L1]]}
            """);
  }

  @Test
  void readsEveryKindAndWritesItBack() throws IOException {
    Scenario scenario = everyKind();
    assertThat(scenario.network().flows()).extracting(Flow::route).isEqualTo(ROUTES);
    ScenarioWriter.write(scenario, folder.resolve("again.yaml"));
    Network again = Scenarios.read(folder.resolve("again.yaml")).network();
    assertThat(again.flows()).isEqualTo(scenario.network().flows());
    assertThat(again.defaultPaths()).isEqualTo(2);
  }

  @Test
  void longTablesKeepThePaths() throws IOException {
    Scenario few = everyKind();
    List<Flow> flows = new ArrayList<>();
    for (int i = 0; i < 10_001; i++) {
      flows.add(new Flow("f" + i, ROUTES.get(i % ROUTES.size())));
    }
    Path file = folder.resolve("long.yaml");
    assertThat(ScenarioWriter.write(few.withNetwork(few.network().withFlows(flows)), file))
        .hasSize(2);
    Network again = Scenarios.read(file).network();
    assertThat(again.flows()).isEqualTo(flows);
    assertThat(again.defaultPaths()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "'id,paths', 'a,L1 L3 | L2 L4'",
    "'paths,weight', 'L1 L3|L2 L4,2'",
    "'from,to,paths', 'A,D,2'"
  })
  void aTableOfFlowsGivesPaths(String header, String row) throws IOException {
    Files.writeString(folder.resolve("flows.csv"), header + "\n" + row + "\n");
    assertThat(read(DIAMOND + "flows: flows.csv\n").network().paths().ofFlow(0))
        .containsExactly(new int[] {0, 2}, new int[] {1, 3});
  }

  @Test
  void theTopLevelAppliesToPairsAndImportedDemands() throws IOException {
    assertThat(read(DIAMOND + "paths: any\n").network().anyRoute(0)).isTrue();
    Files.writeString(folder.resolve("d.csv"), "from,to,demand\nA,D,3\n");
    assertThat(read(DIAMOND + "paths: 3\nflows: d.csv\n").network().paths().size()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "paths: [[L1, L3], [L2, L3]]; in path 2 of its list, has a broken path",
        "paths: [[L1, L3], [L2]]; ends at 'C', but in path 1 at 'D'",
        "paths: [[L1, L3], [L4]]; starts at 'C', but in path 1 at 'A'",
        "from: A, to: B, paths: [[L1, L3]]; goes to 'B', but its path ends at 'D'",
        "paths: [[L1], [L9]]; uses link 'L9', which does not exist",
        "paths: [[L1], [L1]]; lists the same path twice",
        "paths: [[L1], []]; has an empty path",
        "paths: []; lists no paths",
        "paths: [L1, L3]; in its own brackets",
        "from: A, to: D, path: any; write 'paths: any'",
        "paths: 2; needs 'from' and 'to'",
        "from: A, to: D, paths: 0; from 1 to 100, or any",
        "from: A, to: D, paths: all; from 1 to 100, or any",
        "path: [L1], paths: 2; has both 'path' and 'paths'"
      })
  void refusesWithLineAndCause(String keys, String cause) {
    assertThatThrownBy(() -> read(DIAMOND + "flows:\n  - {id: a, " + keys + "}\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("s.yaml", "7", cause);
  }
}
