package org.numsim.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.numsim.io.SampleFiles.parse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.numsim.generate.Generators;
import org.numsim.io.text.TextEncoding;
import org.numsim.method.Settings;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Node;
import org.numsim.network.Progress;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.simulation.Result;
import org.numsim.simulation.Solving;

class WritersTest {
  private static final List<String> AWKWARD =
      List.of(
          "01",
          "NO",
          "null",
          "=SUM(A1)",
          "a: b",
          "x, y",
          "\"q\" \\N",
          "<b>&amp;</b>",
          "#1",
          "-",
          "東京 \uD83D\uDE00",
          "[*a]",
          "'");

  @TempDir Path folder;

  private Scenario rewritten(Scenario scenario) {
    ScenarioWriter.write(scenario, folder.resolve("out.yaml"));
    return Scenarios.read(folder.resolve("out.yaml"));
  }

  private static Scenario chain(List<String> names) {
    List<Link> links = new ArrayList<>();
    List<Flow> flows = new ArrayList<>();
    for (int i = 1; i < names.size(); i++) {
      links.add(new Link(names.get(i), names.get(i - 1), names.get(i), i));
      flows.add(Flow.over(names.get(i), names.get(i)));
    }
    return new Scenario(names.get(0), Network.of(links, flows));
  }

  @ParameterizedTest
  @MethodSource("org.numsim.io.SavedFormsTest#samples")
  void everySampleReadsBackTheSameWithNothingAssumed(String name) {
    SampleFiles.writeAll(folder);
    Scenario scenario = SampleFiles.read(folder, name);
    Scenario again = rewritten(scenario);
    SampleFiles.assertSame(again, scenario);
    assertThat(again.name()).isEqualTo(scenario.name());
    assertThat(again.warnings()).isEmpty();
  }

  @Test
  void soDoTheBundledScenariosAndFailedLinks() {
    for (String name : Scenarios.bundled()) {
      Scenario scenario = Scenarios.open(name, ImportOptions.DEFAULTS, Progress.NONE);
      Scenario failed = scenario.withNetwork(scenario.network().withCapacity(0, 0));
      SampleFiles.assertSame(rewritten(scenario), scenario);
      if (failed.network().links().get(0).random() == null) {
        assertThat(rewritten(failed).network().links()).isEqualTo(failed.network().links());
      } else {
        // The file format has no way to give the random values of a link whose mean is 0.
        assertThat(rewritten(failed).network().capacities())
            .isEqualTo(failed.network().capacities());
      }
    }
  }

  @Provide
  Arbitrary<List<String>> names() {
    return Arbitraries.oneOf(
            Arbitraries.of(AWKWARD),
            Arbitraries.strings().ascii().ofMinLength(1).ofMaxLength(4),
            Arbitraries.strings().ofMinLength(1).ofMaxLength(4))
        .map(TextEncoding::composed)
        .list()
        .uniqueElements()
        .ofMinSize(2)
        .ofMaxSize(6);
  }

  @Property(seed = "42", tries = 300)
  void anyNameSurvives(@ForAll("names") List<String> names) throws IOException {
    Path file = Files.createTempFile("numsim", ".yaml");
    try {
      ScenarioWriter.write(chain(names), file);
      SampleFiles.assertSame(Scenarios.read(file), chain(names));
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void longListsGoIntoTablesWhereNoNameIsAFormula() throws IOException {
    Scenario scenario = chain(IntStream.range(0, 10_002).mapToObj(i -> "=" + i + ",\"x").toList());
    SampleFiles.assertSame(rewritten(scenario), scenario);
    assertThat(Files.readString(folder.resolve("out.yaml")))
        .contains("links: out-links.csv", "flows: out-flows.csv");
    assertThat(Files.readAllLines(folder.resolve("out-flows.csv")).get(1))
        .isEqualTo("\"'=1,\"\"x\",\"'=1,\"\"x\"");
    assertThatThrownBy(
            () ->
                ScenarioWriter.write(
                    scenario,
                    folder.resolve("out.yml"),
                    List.of(folder.resolve("out-flows.csv")),
                    Progress.NONE))
        .isInstanceOf(RefusedException.class);
    assertThat(folder.resolve("out.yml")).doesNotExist();
  }

  @Test
  void aPathOverNamesWithSpacesStaysInTheScenario() {
    Scenario scenario = chain(IntStream.range(0, 10_002).mapToObj(i -> "link " + i).toList());
    SampleFiles.assertSame(rewritten(scenario), scenario);
    assertThat(folder.resolve("out-flows.csv")).doesNotExist();
  }

  @Test
  void manyPairsAreWrittenAsOneWord() throws IOException {
    Scenario scenario = Generators.grid(5, Generators.ALL_PAIRS, 1);
    SampleFiles.assertSame(rewritten(scenario), scenario);
    assertThat(Files.readString(folder.resolve("out.yaml"))).contains("flows: all-pairs");
    Scenario fewer = Generators.grid(5, 599, 1);
    SampleFiles.assertSame(rewritten(fewer), fewer);
  }

  @Test
  void graphsKeepTheLinksAndEveryNameAsText() {
    for (Scenario scenario :
        List.of(
            chain(AWKWARD),
            parse(SampleFiles.ALL.get("net.graph")),
            parse(SampleFiles.ALL.get("result-1.json")))) {
      Result result = Solving.solve(scenario, Settings.DEFAULTS, Progress.NONE);
      GraphWriter.graphml(result, folder.resolve("g.graphml"));
      GraphWriter.dot(result, folder.resolve("g.dot"));
      for (String name : List.of("g.graphml", "g.dot")) {
        Scenario again = Scenarios.read(folder.resolve(name));
        assertThat(again.network().links()).isEqualTo(scenario.network().links());

        assertThat(again.network().topology().nodes())
            .map(Node::label)
            .isEqualTo(scenario.network().topology().nodes().stream().map(Node::label).toList());
        assertThat(again.mbps()).isEqualTo(scenario.mbps());
      }
    }
  }

  @Test
  void graphsHoldTheOptimalLoadsAndPrices() {
    // Weights 30 and 10 share 100 Mbps, so the bottleneck's price is 40 / 100.
    Result result =
        Solving.solve(parse(SampleFiles.ALL.get("net.json")), Settings.DEFAULTS, Progress.NONE);
    GraphWriter.graphml(result, folder.resolve("g.graphml"));
    GraphWriter.dot(result, folder.resolve("g.dot"));
    for (String name : List.of("g.graphml", "g.dot")) {
      ImportOptions options = ImportOptions.DEFAULTS;
      Network loads =
          SampleFiles.read(folder.resolve(name), options.withCapacityAttribute("load")).network();
      Network prices =
          SampleFiles.read(folder.resolve(name), options.withCapacityAttribute("price")).network();
      assertThat(loads.capacity(0)).isCloseTo(75, within(1e-3));
      assertThat(loads.capacity(2)).isCloseTo(100, within(1e-3));
      assertThat(prices.capacity(2)).isCloseTo(0.4, within(1e-5));
    }
  }
}
