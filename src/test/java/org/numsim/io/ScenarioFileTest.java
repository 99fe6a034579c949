package org.numsim.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.numsim.io.SampleFiles.linkIds;
import static org.numsim.io.SampleFiles.parse;
import static org.numsim.io.SampleFiles.path;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.numsim.network.AlphaFair;
import org.numsim.network.Event;
import org.numsim.network.Flow;
import org.numsim.network.Lesson;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Node;
import org.numsim.network.Progress;
import org.numsim.network.Queueing;
import org.numsim.network.Scenario;
import org.numsim.network.Transport;
import org.numsim.optimum.Solver;

class ScenarioFileTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final String LINE =
      "links:\n- {id: L1, from: A, to: B, capacity: 4}\n- {id: L2, from: B, to: C, capacity: 6}\n";

  @TempDir Path folder;

  @Test
  void theFrozenFormatOneFileStillOpens() {
    Scenario scenario = parse(SampleFiles.ALL.get("format-1.yaml"));
    Link first =
        new Link("L1", "A", "B", 100, 0.005, 1, false, new Queueing(Queueing.Discipline.RED, 200));
    assertThat(scenario.network().links())
        .containsExactly(
            first,
            first.reversed(),
            new Link("L2", "B", "C", 1000, Double.NaN, 2, false, Queueing.UNSTATED),
            new Link("air", "D", "C", 54, Double.NaN, 1, true, Queueing.UNSTATED));
    assertThat(scenario.network().flows())
        .containsExactly(
            Flow.between("web", "A", "D")
                .withUtility(new AlphaFair(2, 2))
                .withTransport(new Transport(Transport.Protocol.VEGAS, 30, 0.08)),
            Flow.over("backup", "L1", "L2").withBounds(0, 20),
            Flow.over("voice", "L1'")
                .withUtility(new AlphaFair(1, 2))
                .withBounds(0.064, NEVER)
                .withLifetime(200, 600));
    assertThat(path(scenario, 0)).containsExactly("L1", "L2", "air");
    assertThat(scenario.network().topology().nodes().get(0))
        .isEqualTo(new Node("A", "Ålesund", 6.2, 62.5));
    assertThat(scenario.events()).containsExactly(new Event(400, "L1", 0));
    assertThat(scenario.settings()).isEqualTo(Map.of("method", "gradient", "step", "1/363"));
    assertThat(scenario.lesson())
        .isEqualTo(new Lesson("The prices.", "A larger step.", "It oscillates."));
    assertThat(
            List.of(
                scenario.name(), scenario.description(), scenario.unit(), scenario.packetBytes()))
        .containsExactly("Every key", "A scenario in format 1.", "Mbps", 9000.0);
    assertThat(scenario.warnings()).isEmpty();
  }

  @Test
  void theFrozenFormatOneResultStillOpens() {
    Scenario scenario = parse(SampleFiles.ALL.get("result-1.json"));
    assertThat(scenario.network().flows())
        .containsExactly(
            Flow.over("far", "up", "air").withWeight(3).withBounds(5, NEVER),
            Flow.over("near", "up").withBounds(0, 50));
    assertThat(scenario.network().capacities()).containsExactly(80, 100);
    assertThat(scenario.unit()).isEqualTo("Mbps");
    assertThat(String.join("\n", scenario.warnings()))
        .contains("holds no events", "left out 1 flow");
  }

  @Test
  void theDocumentedScenariosMeanWhatTheySay() {
    Scenario campus = parse(SampleFiles.ALL.get("campus.yaml"));
    assertThat(List.of(path(campus, 0), path(campus, 2)))
        .containsExactly(List.of("L1", "L2"), List.of("L2'"));
    Network textbook = parse(SampleFiles.ALL.get("textbook.yaml")).network();
    assertThat(new Solver(1e-9).solve(textbook).rates())
        .containsExactly(new double[] {1, 2, 2}, within(1e-6));
  }

  @Test
  void idsAreTextAsTyped() {
    Scenario scenario =
        parse("links: [{from: NO, to: 1, capacity: 1}, {from: 01, to: 'null', capacity: 1}]");
    assertThat(scenario.network().topology().nodes())
        .extracting(Node::id)
        .containsExactly("NO", "1", "01", "null");
  }

  @Test
  void jsonAnchorsAndTabsGiveTheSameScenario() {
    Scenario plain = parse(LINE);
    for (String text :
        List.of(
            "{\"links\": [{\"id\": \"L1\", \"from\": \"A\", \"to\": \"B\", \"capacity\": 4, \"delay\": null},\n"
                + "\t{\"id\": \"L2\", \"from\": \"B\", \"to\": \"C\", \"capacity\": 6.0}]}",
            "{links: [{id: L1, from: A, to: B, capacity: 4}, {id: L2, from: B, to: C, capacity: 6}]}",
            "---\nLinks:\n\t- &l {ID: L1, From: A, To: &b B, Capacity:\t4}\n\t- {<<: *l, id: L2, from: *b, to: C, capacity: 6}")) {
      SampleFiles.assertSame(parse(text), plain);
    }
  }

  @Test
  void withoutFlowsEveryConnectedPairGetsOne() {
    Scenario scenario = parse("alpha: max-min\n" + LINE);
    assertThat(scenario.network().flows())
        .extracting(Flow::id)
        .containsExactly("A->B", "A->C", "B->C");
    assertThat(scenario.network().utility(2).alpha()).isEqualTo(AlphaFair.MAX_MIN);
    assertThat(scenario.warnings()).singleElement().asString().contains("3 connected pairs");
    assertThat(parse(LINE + "flows: all-pairs").warnings()).isEmpty();
    assertThat(parse(LINE + "flows: random:2").network().flowCount()).isEqualTo(2);
  }

  @Test
  void overAMillionPairsGiveASeededSample() {
    String star =
        IntStream.range(0, 1000).mapToObj(i -> "hub," + i + ",1\n").collect(Collectors.joining());
    Path file = SampleFiles.write(folder, "star.csv", "from,to,capacity\n" + star);
    Scenario one = Scenarios.read(file);
    Scenario other = SampleFiles.read(file, ImportOptions.DEFAULTS.withSeed(2));
    assertThat(one.network().flows().stream().map(Flow::id).distinct().count()).isEqualTo(100_000);
    assertThat(one.warnings()).anyMatch(warning -> warning.contains("1,001,000 connected pairs"));
    assertThat(Scenarios.read(file).network().routes().users())
        .isEqualTo(one.network().routes().users());
    assertThat(other.network().routes().users()).isNotEqualTo(one.network().routes().users());
  }

  @Test
  void aLinkOfCapacityZeroStartsFailed() {
    Scenario scenario = parse(LINE.replace("6", "0") + "flows: [{from: A, to: C}]");
    assertThat(scenario.network().active(0)).isFalse();
    assertThat(scenario.warnings()).singleElement().asString().contains("L2", "failed");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("", "in: the file is empty"),
        arguments("# only a comment\n", "in: the file is empty"),
        arguments("Our lab\n\n" + LINE, "in:1: this line is not a key"),
        arguments("name: x\nlinks: []", "in:2: it has no links"),
        arguments("name: x\nlink: []", "in:2: a scenario has no key 'link'. Did you mean 'links'?"),
        arguments("format: 2\nnew: 1\n" + LINE, "in:1: it is in format 2"),
        arguments("links:\n- {id: a, capacity: 1}", "no link joins two nodes"),
        arguments("links:\n- {id: a}", "in:2: link 'a' has no capacity"),
        arguments("links:\n- {id: a, capacity:1}", "Put a space after the colon"),
        arguments("links:\n- {id: a, capacity: 1,500}", "in:2: a link has no key '500'. A comma"),
        arguments("links:\n- capacity: 1,500", "in:2: capacity '1,500' is ambiguous"),
        arguments("links:\n- {id: a, capacity: 1, capacity: 2}", "'capacity' is given twice"),
        arguments("links:\n- {id: a, capacity: .nan}", "is not a number"),
        arguments("links:\n- {id: a, capacity: 1, delay: 5}", "needs a unit of time"),
        arguments("links:\n- {id: a, capacity: 1, queue: read}", "Did you mean 'red'?"),
        arguments("links:\n- {id: a, from: A, capacity: 1}", "needs both 'from' and 'to'"),
        arguments("links:\n- {id: a, capacity: 1\n- {id: b}", "what opens on line 2"),
        arguments("links:\n  id: a\n  capacity: 1", "Start each entry with a dash"),
        arguments("links: gone.csv", "in:1: 'links' must be a list or a file's name"),
        arguments(LINE + "flows: []", "in:4: there are no flows"),
        arguments(LINE + "flows:\n- {id: f, path: [L2, L1]}", "in:5: flow 'f' has a broken path"),
        arguments(LINE + "flows:\n- {id: f, path: [L1], to: C}", "its path ends at 'B'"),
        arguments(LINE + "flows:\n- {id: f, path: [L1']}", "'duplex: true'"),
        arguments(LINE + "flows:\n- {id: f, via: [A, C]}", "List every node"),
        arguments(LINE + "flows:\n- {id: f, from: a, to: C}", "Did you mean 'A'?"),
        arguments(
            LINE + "flows:\n- {path: [L1]}\n- {from: C, to: A}", "in:6: flow 'C->A' has no route"),
        arguments(
            LINE + "flows:\n- {id: f, path: [L1], weight: 0}",
            "in:5: flow 'f': weight must be above 0"),
        arguments(LINE + "flows:\n- {id: f, path: [L1], max: 1 Mbps}", "in:5: only some"),
        arguments(LINE + "flows:\n- {id: f, path: [L1], min: 3, max: 2}", "below its min"),
        arguments(LINE + "flows:\n- {id: f, path: [L1]}\n- {id: f, path: [L2]}", "in:6: two flows"),
        arguments(
            LINE + "events:\n- {at: 1, link: L3, capacity: 0}", "in:5: an event uses link 'L3'"),
        arguments(LINE + "settings:\n  method: gradient\n  stepp: 1", "in:6: "),
        arguments(LINE + "---\n" + LINE, "a second document"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsNamedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aTabThatBreaksTheIndentationIsNamed() {
    assertThatThrownBy(
            () -> parse("links:\n  - {id: a, capacity: 1}\n\t- id: b\n    capacity: 1\n"))
        .hasMessageContaining(":3: ")
        .hasMessageContaining("A tab counts as four spaces");
  }

  @Test
  void aFormulaIsCheckedForListedFlowsAndForPairs() {
    String top = "links: [{from: A, to: B, capacity: 9}]\nutility: log(x - 1)\n";
    assertThatThrownBy(() -> parse(top + "flows:\n  - {from: A, to: B}\n"))
        .hasMessageContaining(":4: flow 'A->B': log(x - 1) has no value below");
    for (String flows : List.of("", "flows: all-pairs")) {
      assertThatThrownBy(() -> parse(top + flows))
          .hasMessageContaining(":2: flow 'A->B': log(x - 1) has no value below");
    }
  }

  @Test
  void tablesAreRelativeToTheScenarioAndEachFileIsReported() {
    SampleFiles.writeAll(folder);
    List<Path> touched = new ArrayList<>();
    Scenario scenario =
        Scenarios.read(
            folder.resolve("tables.yaml"), ImportOptions.DEFAULTS, Progress.NONE, touched::add);
    assertThat(touched)
        .map(folder::relativize)
        .map(Path::toString)
        .containsExactly("tables.yaml", "links.csv", "flows.csv");
    assertThat(scenario.network().links())
        .containsExactly(
            new Link("L1", "A", "B", 100).withDelay(0.005),
            new Link("L2", "B", "C", 40).withDelay(0.01));
    assertThat(scenario.network().flows())
        .containsExactly(
            Flow.over("long", "L1", "L2"), Flow.between("short", "B", "C").withWeight(3));
  }

  @Test
  void aFaultInATableNamesTheTable() {
    SampleFiles.writeAll(folder);
    SampleFiles.write(folder, "flows.csv", "Flows\n\nid,path\n\"two\nlines\",L1\nf,L3\n");
    assertThatThrownBy(() -> SampleFiles.read(folder, "flows.csv"))
        .hasMessageContaining("flows.csv:6: flow 'f' uses link 'L3'");
    SampleFiles.write(folder, "flows.csv", "id,path,wieght\nf,L1,2\n");
    assertThatThrownBy(() -> SampleFiles.read(folder, "flows.csv"))
        .hasMessageContaining("Did you mean 'weight'?");
  }

  @Test
  void linksMayComeFromAnyOtherFile() {
    SampleFiles.writeAll(folder);
    Scenario own =
        Scenarios.read(
            SampleFiles.write(
                folder, "a.yaml", "links: net.dot\nflows: [{from: Oslo, to: Bergen, max: 5M}]"));
    assertThat(own.network().capacities()).containsExactly(1000, 1000, 100, 100);
    assertThat(own.network().max(0)).isEqualTo(5);
    Scenario theirs =
        Scenarios.read(SampleFiles.write(folder, "b.yaml", "links: sndlib.txt\nalpha: 2"));
    assertThat(theirs.network().flows())
        .extracting(Flow::utility)
        .containsExactly(new AlphaFair(30, 2), new AlphaFair(10, 2));
    Scenario matrix =
        Scenarios.read(SampleFiles.write(folder, "c.yaml", "links: edges.csv\nflows: matrix.csv"));
    assertThat(matrix.network().weights()).containsExactly(30, 10);
    assertThat(linkIds(Scenarios.read(SampleFiles.write(folder, "d.yaml", "links: campus.yaml"))))
        .containsExactly("L1", "L2", "L2'");
    assertThatThrownBy(() -> Scenarios.read(SampleFiles.write(folder, "e.yaml", "links: e.yaml")))
        .hasMessageContaining("names a file for its own links");
  }

  @Test
  void aBundledNameOpensAndANearMissIsSuggested() {
    assertThat(Scenarios.bundled()).contains("three-flows").isSorted();
    assertThat(
            Scenarios.open("three-flows", ImportOptions.DEFAULTS, Progress.NONE)
                .network()
                .flowCount())
        .isEqualTo(3);
    assertThatThrownBy(() -> Scenarios.open("three-flow", ImportOptions.DEFAULTS, Progress.NONE))
        .hasMessageContaining("Did you mean 'three-flows'?");
  }

  @Test
  void onlyOurOwnYamlMayBeSavedOver() {
    SampleFiles.writeAll(folder);
    assertThat(SampleFiles.ALL.keySet())
        .allMatch(name -> Scenarios.isScenarioFile(folder.resolve(name)) == name.endsWith(".yaml"));
  }

  @Test
  void cancellingPassesThroughALongRead() {
    Progress cancelling =
        (stage, fraction) -> {
          if (stage.equals("Reading")) {
            throw new CancellationException();
          }
        };
    for (String text :
        List.of(
            LINE + "flows:\n" + "- {from: A, to: B}\n".repeat(9000),
            "from,to\n" + "A,B\n".repeat(9000))) {
      Path file = SampleFiles.write(folder, "long", text);
      assertThatThrownBy(() -> Scenarios.read(file, ImportOptions.DEFAULTS, cancelling))
          .isInstanceOf(CancellationException.class);
    }
  }

  @Test
  void aTypedRateIsTakenInTheScenariosUnit() {
    Scenario withUnits = parse(SampleFiles.ALL.get("campus.yaml"));
    assertThat(Scenarios.rate("1G", withUnits)).isEqualTo(1000);
    assertThat(Scenarios.rate("7", withUnits)).isEqualTo(7);
    assertThatThrownBy(() -> Scenarios.rate("1G", parse(SampleFiles.ALL.get("textbook.yaml"))))
        .hasMessageContaining("has a unit");
  }
}
