package org.numsim.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.cli.Cli;
import org.numsim.io.Scenarios;
import org.numsim.method.Settings;
import org.numsim.network.AlphaFair;
import org.numsim.network.Event;
import org.numsim.network.Flow;
import org.numsim.network.Lesson;
import org.numsim.network.Link;
import org.numsim.network.Node;
import org.numsim.network.Queueing;
import org.numsim.network.Queueing.Discipline;
import org.numsim.network.Scenario;
import org.numsim.network.Transport;
import org.numsim.network.Transport.Protocol;

/** The released jar wrote the files in saved/, nearly all of them from every-key.yaml. */
class ReleasedFilesTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final Node PLACED = new Node("A", "Ålesund", 6.25, 62.5);

  @ParameterizedTest
  @ValueSource(strings = {"every-key.yaml", "saved/every-key.yaml", "saved/tables.yaml"})
  void aScenarioOpensWhole(String name) {
    Scenario scenario = Scenarios.read(Frozen.FOLDER.resolve(name));

    assertThat(scenario.name()).isEqualTo("Every key");
    assertThat(scenario.description()).isEqualTo("A scenario in format 1.");
    assertThat(scenario.packetBytes()).isEqualTo(9000);
    assertThat(scenario.settings()).isEqualTo(Map.of("tolerance", "1e-5"));
    assertThat(scenario.lesson())
        .isEqualTo(new Lesson("The prices.", "A larger step.", "It oscillates."));
    assertThat(scenario.events()).containsExactly(new Event(4, "L1", 50));
    assertThat(scenario.network().topology().nodes()).hasSize(4).startsWith(PLACED);
    assertTheLinks(scenario);
    Queueing red = new Queueing(Discipline.RED, 200);
    assertThat(scenario.network().links())
        .extracting(Link::queueing)
        .containsExactly(red, red, Queueing.UNSTATED, Queueing.UNSTATED);
    List<Flow> flows = scenario.network().flows();
    assertThat(flows)
        .extracting(Flow::id, Flow::utility, Flow::min, Flow::max, Flow::start, Flow::stop)
        .containsExactly(
            tuple("web", new AlphaFair(2, 2), 0.0, NONE, 0.0, NONE),
            tuple("backup", new AlphaFair(1, 1), 0.0, 20.0, 0.0, NONE),
            tuple("voice", new AlphaFair(1, 2), 0.064, NONE, 2.0, 6.0));
    assertThat(flows)
        .extracting(Flow::route)
        .containsExactly(
            Flow.between("web", "A", "D").route(),
            Flow.over("backup", "L1", "L2").route(),
            Flow.over("voice", "L1'").route());
    assertThat(flows)
        .extracting(Flow::transport)
        .containsExactly(
            new Transport(Protocol.VEGAS, 30, 0.08),
            new Transport(Protocol.RENO, Double.NaN, Double.NaN),
            Transport.UNSTATED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"saved/network.graphml", "saved/network.dot"})
  void aGraphOpensWithItsNodesAndLinks(String name) {
    Scenario scenario = Scenarios.read(Frozen.FOLDER.resolve(name));

    assertThat(scenario.network().topology().nodes())
        .extracting(Node::label)
        .containsExactly("Ålesund", "B", "C", "D");
    assertTheLinks(scenario);
  }

  private static void assertTheLinks(Scenario scenario) {
    assertThat(scenario.unit()).isEqualTo("Mbps");
    assertThat(scenario.network().links())
        .extracting(
            Link::id, Link::from, Link::to, Link::capacity, Link::delay, Link::cost, Link::shared)
        .containsExactly(
            tuple("L1", "A", "B", 100.0, 0.005, 1.0, false),
            tuple("L1'", "B", "A", 100.0, 0.005, 1.0, false),
            tuple("L2", "B", "C", 1000.0, 0.002, 2.0, false),
            tuple("air", "D", "C", 54.0, 0.001, 1.0, true));
  }

  @Test
  void everyStoredSettingIsStillKnown() {
    Path file = Frozen.FOLDER.resolve("saved/every-setting.yaml");

    assertThat(Settings.of(Scenarios.read(file).settings()).given())
        .hasSize(24)
        .containsEntry("step", "1/363");
    assertThat(Cli.run("run", file).status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"run.json", "solve.json", "max-min.json", "tcp.json"})
  void aResultOpensAsTheProblemThatItSolved(String name) throws IOException {
    Path file = Frozen.FOLDER.resolve("saved").resolve(name);
    JsonNode saved = new ObjectMapper().readTree(file.toFile());

    JsonNode again = Cli.run("solve", file, "--json").json();

    assertThat(again.get("status").asText()).isEqualTo("converged");
    assertThat(again.get("name")).isEqualTo(saved.get("name"));
    assertThat(again.get("unit")).isEqualTo(saved.get("unit"));
    for (String field : List.of("id", "from", "to", "shared", "capacity")) {
      assertThat(column(again, "links", field)).isEqualTo(column(saved, "links", field)).hasSize(4);
    }
    for (String field : List.of("id", "path", "weight", "alpha", "min", "max")) {
      assertThat(column(again, "flows", field)).isEqualTo(column(saved, "flows", field)).hasSize(2);
    }
  }

  /** One field of each link, or of each active flow. */
  private static List<JsonNode> column(JsonNode result, String array, String field) {
    return result
        .get(array)
        .valueStream()
        .filter(row -> row.path("active").asBoolean(true))
        .map(row -> row.path(field))
        .toList();
  }
}
