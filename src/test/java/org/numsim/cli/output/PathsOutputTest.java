package org.numsim.cli.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.cli.Cli;
import org.numsim.io.Scenarios;
import org.numsim.network.Route;

/** What the commands print and write for several paths. In two-paths, pooled sends 10 and 5. */
class PathsOutputTest {
  private static final String SNDLIB =
      """
      ?SNDlib native format; type: network; version: 1.0
      NODES ( A ( 0 0 ) B ( 1 1 ) C ( 2 0 ) )
      LINKS (
        AB ( A B ) 3 0 0 0 ( )
        BC ( B C ) 3 0 0 0 ( )
        AC ( A C ) 4 0 0 0 ( )
      )
      DEMANDS ( D ( A C ) 1 1 UNLIMITED )
      ADMISSIBLE_PATHS ( D ( P1 ( AB BC ) P2 ( AC ) P3 ( AC ) ) )
      """;

  @TempDir Path folder;

  @Test
  void theTerminalListsThePaths() {
    assertThat(Cli.run("solve", "two-paths").out())
        .contains("2 paths, 2 in use")
        .containsPattern("pooled +10 +0.06666\\d+ +toB upper")
        .containsPattern("pooled +5 +0.06666\\d+ +toC lower");
  }

  @Test
  void theTableOfPathsIsWrittenAndLaterRemoved() throws IOException {
    Cli.run("solve", "two-paths", "--out", folder);
    List<String[]> rows =
        Files.readAllLines(folder.resolve("paths.csv")).stream()
            .map(r -> r.split(",", -1))
            .toList();
    assertThat(rows)
        .extracting(row -> row[1])
        .containsExactly("path", "toB upper", "toC lower", "lower");
    assertThat(rows.stream().skip(1).mapToDouble(row -> Double.parseDouble(row[2])).toArray())
        .containsExactly(new double[] {10, 5, 15}, within(1e-3));
    List<String> flows = Files.readAllLines(folder.resolve("flows.csv"));
    assertThat(flows.get(0)).endsWith(",label,paths_in_use");
    assertThat(flows.get(1)).startsWith("pooled,toB upper,").endsWith(",2");

    assertThat(Cli.run("solve", "two-paths", "--paths", 1, "--out", folder).out())
        .contains("earlier result: paths.csv");
    assertThat(folder.resolve("paths.csv")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "any"})
  void aSavedResultAndAConvertedFileKeepThePaths(String paths) {
    Cli.run("solve", "two-paths", "--paths", paths, "--out", folder);
    Cli.run("convert", "two-paths", folder.resolve("s.yaml"), "--paths", paths);
    for (String file : List.of("result.json", "s.yaml")) {
      assertThat(Scenarios.read(folder.resolve(file)).network().pathLimit(0))
          .isEqualTo(paths.equals("any") ? Route.Among.ANY : 2);
      assertThat(Cli.run("solve", folder.resolve(file), "--json").column("flows", "rate"))
          .containsExactly(new double[] {15, 15}, within(1e-3));
    }
  }

  @Test
  void anInfeasibleResultIsWrittenToo() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.yaml"),
            "links: [{id: a, capacity: 1}, {id: b, capacity: 1}]\nflows: [{paths: [[a], [b]], min: 3}]");
    Cli done = Cli.run("solve", file, "--json", "--out", folder);
    assertThat(done.json().get("status").asText()).isEqualTo("infeasible");
    assertThat(Files.readAllLines(folder.resolve("paths.csv"))).hasSize(3);
  }

  @Test
  void checkCountsEveryPath() {
    assertThat(Cli.run("check", "two-paths").out())
        .contains("paths       1 to 2 for each flow", "unused      0 links");
    assertThat(Cli.run("check", "two-paths", "--paths", 1).out()).contains("unused      1 link");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "run", "check"})
  void warnsIfNoFlowCanUseTheOption(String command) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.yaml"), "links: [{id: a, capacity: 1}]\nflows: [{path: [a]}]");
    assertThat(Cli.run(command, file, "--paths", 2, "--json").json().get("warnings"))
        .anyMatch(warning -> warning.asText().startsWith("--paths has no effect"));
  }

  @Test
  void aDemandKeepsItsFirstRouteUnlessAllAreWanted() throws IOException {
    Path file = Files.writeString(folder.resolve("net.txt"), SNDLIB);
    Cli first = Cli.run("solve", file, "--json");
    assertThat(first.column("flows", "rate")).containsExactly(new double[] {3}, within(1e-3));
    assertThat(first.err()).contains("--flows all-routes");
    Cli all = Cli.run("solve", file, "--flows", "all-routes", "--json");
    assertThat(all.column("flows", "rate")).containsExactly(new double[] {7}, within(1e-3));
    assertThat(all.err()).contains("left out 1 route");
  }
}
