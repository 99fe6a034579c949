package org.numsim.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.numsim.simulation.Runs.run;
import static org.numsim.simulation.Runs.settings;
import static org.numsim.simulation.Runs.yaml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.chart.Chart;
import org.numsim.chart.RunCharts;
import org.numsim.experiments.Comparison;
import org.numsim.experiments.Comparison.Contender;
import org.numsim.experiments.Runner;
import org.numsim.io.InputException;
import org.numsim.io.ScenarioWriter;
import org.numsim.io.Scenarios;
import org.numsim.method.Quantity;
import org.numsim.network.CapacityDraws;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;

class RandomCapacityTest {
  private static final String RADIO = "{values: [10, 2], probabilities: [3/4, 0.25]}";

  private static Scenario link(String capacity, String more) {
    return yaml(
        "links:\n  - {id: L, from: A, to: B, capacity: %s}\nflows: [{id: f, from: A, to: B}]\n%s"
            .formatted(capacity, more));
  }

  private static double drawn(Snapshot now) {
    return now.values(Quantity.DRAWN_CAPACITY).orElseThrow()[0];
  }

  @Test
  void itIsSavedAndReopened(@TempDir Path folder) {
    Scenario scenario = link("{values: [1 Gbps, 0, 200 Mbps], hold: 20 ms}, duplex: true", "");
    ScenarioWriter.write(scenario, folder.resolve("saved.yaml"));

    assertThat(scenario.network().capacities())
        .containsExactly(new double[] {400, 400}, within(1e-9));
    assertThat(scenario.network().links().get(1).random().hold()).isEqualTo(0.02);
    assertThat(Scenarios.read(folder.resolve("saved.yaml")).network().links())
        .isEqualTo(scenario.network().links());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{values: [1, 2], probabilities: [0.5, 0.4]} | add up to 0.9",
        "{values: [1, 2], probabilities: [1]} | as many probabilities",
        "{values: [1, 2], probabilities: [1.5, -0.5]} | from 0 to 1",
        "{values: [1, -2]} | 0 or more",
        "{values: [0, 0]} | 0 in every draw",
        "{values: [1, fast]} | fast",
        "{values: [1, 2 Mbps]} | have a unit",
        "{values: []} | needs a list",
        "{values: [1, 2], hold: 0} | above 0",
        "{values: [1, 2], hld: 3} | hold",
        "[10, 2] | {values:"
      })
  void aMistakeIsNamedWithItsLine(String capacity, String cause) {
    assertThatThrownBy(() -> link(capacity, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("test.yaml:2", cause);
  }

  @Property(seed = "1", tries = 10)
  void drawsHaveTheirProbabilitiesAndDependOnlyOnTheTime(@ForAll long seed) {
    Scenario scenario =
        link("{values: [10, 2], probabilities: [0.75, 0.25], hold: 3}, duplex: true", "");
    CapacityDraws draws = new CapacityDraws(scenario.network(), seed);
    List<double[]> all = IntStream.range(0, 12_000).mapToObj(draws::at).toList();

    assertThat(all.stream().filter(c -> c[0] == 2).count() / 12e3).isCloseTo(0.25, within(0.03));
    assertThat(all.stream().filter(c -> c[0] + c[1] == 4).count() / 12e3)
        .isCloseTo(0.0625, within(0.02));
    for (int time = 299; time >= 0; time--) {
      assertThat(draws.at(time)).isEqualTo(all.get(time - time % 3));
    }
  }

  @Test
  void aQueueFollowsTheDrawsAndTheSlidingAverageForgetsTheSameOnes() {
    Scenario scenario = link("{values: [10, 0]}", "events: [{at: 7, link: L, capacity: 10}]");
    Simulation run =
        new Simulation(scenario, settings("method drift-plus-penalty v 50 average sliding"));
    CapacityDraws declared = new CapacityDraws(scenario.network(), 1);
    List<Double> rates = new ArrayList<>();
    double queue = 0;
    for (int round = 0; round < 207; round++) {
      Snapshot now = run.snapshot();
      double rate = now.values(Quantity.ITERATE).orElseThrow()[0];
      assertThat(drawn(now)).isEqualTo(declared.at(round)[0] * (round < 7 ? 1 : 2));
      assertThat(now.values(Quantity.VIRTUAL_QUEUE).orElseThrow()[0])
          .isCloseTo(queue, within(1e-9));
      queue = Math.max(queue + rate - drawn(now), 0);
      rates.add(rate);
      run.step();
    }

    assertThat(run.trace().epochs()).hasSize(2);
    assertThat(run.snapshot().rates()[0])
        .isCloseTo(rates.subList(107, 207).stream().mapToDouble(x -> x).sum() / 100, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "adaptive",
        "scaled",
        "gradient",
        "tseng",
        "fista",
        "primal",
        "adaptive delay 2 loss 0.1",
        "adaptive paths 2"
      })
  void agentsFollowALongDraw(String method) {
    Simulation run =
        new Simulation(link("{values: [10, 9], hold: 5000}", ""), settings("method " + method));
    IntStream.range(0, 1500).forEach(round -> run.step());

    assertThat(run.snapshot().rates()[0]).isCloseTo(drawn(run.snapshot()), within(0.2));
    assertThat(run.snapshot().optimum().rates()[0]).isCloseTo(9.5, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"adaptive", "scaled", "primal", "adaptive paths 2"})
  void aLongDrawOfZeroIsNeitherAFailureNorDivergence(String method) {
    Simulation run =
        new Simulation(link("{values: [10, 0], hold: 1500}", ""), settings("method " + method));
    for (int round = 0; round < 20_000 && drawn(run.snapshot()) > 0; round++) {
      run.step();
    }
    IntStream.range(0, 1499).forEach(round -> run.step());

    assertThat(run.snapshot().network().active(0)).isTrue();
    assertThat(run.snapshot().rates()[0]).isCloseTo(0.05, withinPercentage(20));
  }

  @Test
  void aComparisonDoesNotCountALuckyRound() {
    Scenario scenario = link("{values: [5, 10, 15], hold: 3}", "");
    Contender contender = new Contender("scaled", settings("method scaled rounds 600"));

    assertThat(
            Comparison.run(scenario, List.of(contender), Runner.QUIET).entries().get(0).efforts())
        .isEmpty();
  }

  @Test
  void aLuckyRoundIsNotConvergence() {
    Scenario scenario =
        link("{values: [5, 10, 15], probabilities: [0.02, 0.96, 0.02], hold: 20}", "");
    Result lucky = run(scenario, "max-rounds 300");

    assertThat(lucky.last().certificate().within(1e-6)).isTrue();
    assertThat(lucky.last().round()).isEqualTo(300);
    assertThat(lucky.status()).isEqualTo(Status.OSCILLATING);
    assertThat(lucky.advice()).contains("cannot converge", "may be luck");
  }

  @Test
  void aRandomLinkThatIsNeverFullDoesNotPreventConvergence() {
    Scenario scenario =
        yaml(
            "links: [{id: a, capacity: 1}, {id: b, capacity: "
                + RADIO
                + "}]\nflows: [{path: [a, b]}]");

    assertThat(run(scenario, "").status()).isEqualTo(Status.CONVERGED);
  }

  @Test
  void theAdviceWorks() {
    Scenario scenario = link(RADIO, "");
    Matcher tip =
        Pattern.compile("Try (.*), which ends with an error of (\\S+)\\.")
            .matcher(run(scenario, "").advice());
    assertThat(tip.find()).isTrue();
    String options = tip.group(1).replace("--", "");
    Result followed = run(scenario, options);

    assertThat(followed.last().certificate().error())
        .isCloseTo(Double.parseDouble(tip.group(2)), withinPercentage(5));
    assertThat(followed.last().rates()[0]).isCloseTo(8, withinPercentage(2));
    String tolerance = followed.advice().replaceAll(".*use --(tolerance \\S+)\\.", "$1");
    assertThat(run(scenario, options + " " + tolerance).status()).isEqualTo(Status.CONVERGED);
    assertThat(RunCharts.plot(followed, followed.trace(), Chart.LOADS).series())
        .anySatisfy(line -> assertThat(line.y()).containsOnly(2, 10));
  }

  @Test
  void whatCannotSeeTheDrawsSaysSo() {
    Scenario scenario = link(RADIO, "");
    for (Result result :
        List.of(
            Solving.solve(scenario, settings(""), Progress.NONE), run(scenario, "method newton"))) {
      assertThat(result.status()).isEqualTo(Status.CONVERGED);
      assertThat(result.last().rates()[0]).isCloseTo(8, within(1e-4));
      assertThat(result.warnings()).anyMatch(warning -> warning.contains("the means"));
    }
  }

  /** The buffer is large, so the link is always busy and carries all that it can. */
  @ParameterizedTest
  @CsvSource({"false, 1 Mbps", "true, 1 Mbps", "false, 0", "true, 0"})
  void tcpCarriesTheDrawnCapacity(boolean packets, String low) {
    Scenario scenario =
        yaml(
            """
            links: [{id: L, capacity: {values: [4 Mbps, %s], hold: 0.1}, buffer: 5000}]
            flows: [{path: [L], tcp: fast, backlog: 300, rtt: 50 ms}]
            """
                .formatted(low));
    Result result = run(scenario, "method tcp duration 40 seed 3 packets " + packets);
    Trace trace = result.trace();
    double[] queues = trace.column(Quantity.QUEUE, trace.links().get(0));
    double[] drawn = trace.column(Quantity.DRAWN_CAPACITY, trace.links().get(0));

    assertThat(trace.epochs()).hasSize(1);
    assertThat(drawn).containsOnly(4, low.equals("0") ? 0 : 1);
    assertThat(queues[queues.length - 1]).isPositive();
    assertThat(result.status()).isNotEqualTo(Status.CONVERGED);
    assertThat(result.advice()).contains("random capacities");
    assertThat(result.last().rates()[0])
        .isCloseTo(scenario.network().capacity(0), withinPercentage(20));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tcpFollowsALongDraw(boolean packets) {
    Scenario scenario = link("{values: [6 Mbps, 2 Mbps], hold: 100}, delay: 10 ms", "");
    Result result = run(scenario, "method tcp protocol vegas duration 20 packets " + packets);

    assertThat(result.last().rates()[0])
        .isCloseTo(new CapacityDraws(scenario.network(), 1).at(0)[0], withinPercentage(3));
  }
}
