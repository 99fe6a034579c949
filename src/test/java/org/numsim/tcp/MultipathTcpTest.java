package org.numsim.tcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.numsim.simulation.Runs.run;
import static org.numsim.simulation.Runs.settings;
import static org.numsim.simulation.Runs.values;
import static org.numsim.simulation.Runs.yaml;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.method.Continuous;
import org.numsim.method.Quantity;
import org.numsim.method.Settings;
import org.numsim.method.Setup;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.network.Transport.Protocol;
import org.numsim.simulation.Result;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Solving;
import org.numsim.simulation.Status;

/** LIA and OLIA against their theory. Rates are in packets a second. */
class MultipathTcpTest {
  /** One Reno flow uses each link, and a third flow may use both. A delay is one way. */
  private static Scenario twoLinks(String tcp, int second, String delay, String more) {
    return yaml(
        """
        links:
          - {id: L1, capacity: 600, delay: 50 ms, queue: {kind: rem, target: 0}}
          - {id: L2, capacity: %d, delay: %s, queue: {kind: rem, target: 0}}
        flows:
          - {id: one, path: [L1], tcp: reno}
          - {id: two, path: [L2], tcp: reno}
          - {id: both, paths: [[L1], [L2]], tcp: %s}
        %s
        """
            .formatted(second, delay, tcp, more));
  }

  private static Scenario twoLinks(String tcp, int second) {
    return twoLinks(tcp, second, "50 ms", "");
  }

  private static double[] pathRates(Result result) {
    return result.last().pathRates().rates();
  }

  @ParameterizedTest
  @CsvSource({"lia, false", "olia, false", "lia, true", "olia, true"})
  void withOnePathBothAreReno(String tcp, boolean packets) {
    Scenario scenario =
        yaml(
            "{links: [{id: L, capacity: 500}], flows: [{path: [L], rtt: 40 ms}, {path: [L], rtt: 90 ms}]}");
    String words = "method tcp duration 10 packets " + packets + " protocol ";

    Snapshot coupled = run(scenario, words + tcp).last();
    Snapshot reno = run(scenario, words + "reno").last();

    assertThat(coupled.rates()).isEqualTo(reno.rates());
    assertThat(coupled.optimum().rates()).isEqualTo(reno.optimum().rates());
  }

  /** Two uncoupled subflows would get twice as much as the Reno flow. */
  @ParameterizedTest
  @CsvSource({"lia, false, 0.01", "olia, false, 0.01", "lia, true, 20", "olia, true, 20"})
  void twoPathsThroughOneBottleneckGetAsMuchAsOneRenoFlow(
      String tcp, boolean packets, double percent) {
    Scenario scenario =
        yaml(
            """
            links: [{id: L, capacity: 600}, {id: A, capacity: 5000}, {id: B, capacity: 5000}]
            flows:
              - {paths: [[A, L], [B, L]], tcp: %s, rtt: 100 ms}
              - {path: [L], tcp: reno, rtt: 100 ms}
            """
                .formatted(tcp));

    double[] rates = run(scenario, "method tcp duration 300 packets " + packets).last().rates();

    assertThat(rates[0]).isCloseTo(rates[1], withinPercentage(percent));
  }

  /** RFC 6356's first goal fixes the total: that of Reno on the best path. */
  @Property(seed = "6356", tries = 4)
  void liaRestsWithWindowsInverselyProportionalToTheLossRates(
      @ForAll @IntRange(min = 200, max = 500) int second,
      @ForAll @IntRange(min = 30, max = 60) int delay) {
    Snapshot rest =
        run(twoLinks("lia", second, delay + " ms", ""), "method tcp duration 200").last();

    double[] rates = rest.pathRates().rates();
    double[] odds = Arrays.stream(rest.prices()).map(q -> q / (1 - q)).toArray();
    assertThat(rates[2] * 0.1 * odds[0])
        .isCloseTo(rates[3] * 0.002 * delay * odds[1], withinPercentage(0.1));
    assertThat(rest.rates()[2]).isCloseTo(Math.max(rates[0], rates[1]), withinPercentage(0.1));
    assertThat(rest.tcp().restingTotal(2)).isCloseTo(rest.rates()[2], withinPercentage(0.1));
  }

  @Test
  void oliaPoolsTwoLinksAsIfTheyWereOne() {
    Result fluid = run(twoLinks("olia", 450), "method tcp");
    Result solved = Solving.solve(twoLinks("olia", 450), settings(""), Progress.NONE);

    assertThat(fluid.status()).isEqualTo(Status.CONVERGED);
    assertThat(pathRates(fluid)).containsExactly(new double[] {350, 350, 250, 100}, within(0.1));
    assertThat(solved.last().rates()).containsExactly(new double[] {350, 350, 350}, within(0.01));
    assertThat(solved.last().prices()[1]).isCloseTo(2 / (2 + 35.0 * 35), withinPercentage(0.01));
    assertThat(fluid.warnings()).noneMatch(warning -> warning.contains("approximate"));
    assertThat(values(fluid, Quantity.WINDOW)[2]).isCloseTo(35, within(0.01));
  }

  /** The second link is too small to give even its own flow an equal share. */
  @Test
  void oliaLeavesTheMoreCongestedPathAndLiaDoesNot() {
    Result olia = run(twoLinks("olia", 200), "method tcp");
    Result lia = run(twoLinks("lia", 200), "method tcp");

    assertThat(olia.last().optimum().rates())
        .containsExactly(new double[] {300, 200, 300}, within(0.01));
    // There dx/dt is −x²/2 times the difference of the two prices.
    double difference = 2 / (2 + 20.0 * 20) - 2 / (2 + 30.0 * 30);
    assertThat(pathRates(olia)[3])
        .isCloseTo(2 / (difference * olia.last().time()), withinPercentage(25));
    assertThat(olia.advice()).contains("1/t", "--tolerance above this error");
    assertThat(run(twoLinks("olia", 200), "method tcp tolerance 0.05").status())
        .isEqualTo(Status.CONVERGED);
    assertThat(pathRates(lia)[3]).isGreaterThan(40);
    assertThat(lia.advice()).contains("have come to rest", "no prediction");
    assertThat(lia.last().time()).isLessThan(olia.last().time());
  }

  @ParameterizedTest
  @ValueSource(strings = {"lia", "olia"})
  void packetsShareRoughlyAsTheFluidDoes(String tcp) {
    double[] fluid = pathRates(run(twoLinks(tcp, 450), "method tcp duration 100"));
    double[] packets = pathRates(run(twoLinks(tcp, 450), "method tcp packets true duration 400"));

    for (int path = 0; path < fluid.length; path++) {
      assertThat(packets[path] / Arrays.stream(packets).sum())
          .isCloseTo(fluid[path] / 1050, within(0.05));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "lia, 50 ms, maximises no utility",
    "olia, 80 ms, from 100 ms to 160 ms",
    "'olia, max: 100', 50 ms, held at its min or max"
  })
  void solveAndTcpGiveTheSameReasonForNoPrediction(String tcp, String delay, String reason) {
    Scenario scenario = twoLinks(tcp, 450, delay, "");

    Result simulated = run(scenario, "method tcp duration 1");
    Result solved = Solving.solve(scenario, settings(""), Progress.NONE);

    assertThat(simulated.last().optimum()).isNull();
    assertThat(simulated.advice())
        .contains(reason, "longer --duration")
        .doesNotContain("come to rest");
    assertThat(solved.last().tcp()).isNull();
    assertThat(solved.warnings()).anyMatch(w -> w.contains(reason) && w.contains("instead"));
  }

  @Test
  void aPredictionForNearlyEqualRoundTripsIsAsExactAsItSays() {
    Scenario scenario = twoLinks("olia", 450, "52 ms", "");

    Result result = run(scenario, "method tcp");

    assertThat(result.warnings()).anyMatch(warning -> warning.contains("differ by up to 4%"));
    for (int flow = 0; flow < 3; flow++) {
      assertThat(result.last().rates()[flow])
          .isCloseTo(result.last().optimum().rates()[flow], withinPercentage(4));
    }
    assertThat(result.advice()).contains("--tolerance 0.2");
    assertThat(run(scenario, "method tcp tolerance 0.2").status()).isEqualTo(Status.CONVERGED);
  }

  @ParameterizedTest
  @CsvSource({
    "'lia, max: 100', false, 100",
    "'olia, max: 100', true, 100",
    "'olia, min: 700', false, 700",
    "'lia, min: 700', true, 700"
  })
  void boundsApplyToTheTotal(String tcp, boolean packets, double bound) {
    Result result = run(twoLinks(tcp, 450), "method tcp duration 60 packets " + packets);

    assertThat(result.last().rates()[2]).isCloseTo(bound, withinPercentage(packets ? 10 : 0.1));
  }

  @ParameterizedTest
  @CsvSource({"lia, false", "olia, false", "lia, true", "olia, true"})
  void aFlowGoesOnWhenAPathFailsAndUsesItAgainWhenItReturns(String tcp, boolean packets) {
    String events = "events: [{at: 20, link: L1, capacity: 0}, {at: 120, link: L1, capacity: 600}]";
    Scenario scenario = twoLinks(tcp, 450, "50 ms", events);
    String words = "method tcp packets " + packets + " duration ";

    Result before = run(scenario, words + 19.9);
    Result just = run(scenario, words + 20.1);
    Result failed = run(scenario, words + 119);
    Result returned = run(scenario, words + 220);

    assertThat(failed.last().optimum().rates())
        .containsExactly(new double[] {0, 225, 225}, within(0.01));
    assertThat(failed.last().rates()[2]).isCloseTo(225, withinPercentage(packets ? 25 : 0.01));
    assertThat(pathRates(returned)[2]).isGreaterThan(150);
    if (packets) {
      assertThat(values(just, Quantity.CUTS)[2])
          .isGreaterThanOrEqualTo(values(before, Quantity.CUTS)[2]);
    } else {
      assertThat(just.last().rates()[2]).isCloseTo(pathRates(before)[3], withinPercentage(10));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anEditThatRenumbersTheFlowsKeepsEverySubflowsWindow(boolean packets) {
    Scenario scenario = twoLinks("lia", 450);
    Settings settings = settings("method tcp packets " + packets);
    Continuous before =
        (Continuous)
            settings.method().start(new Setup(scenario, scenario.network(), settings, null));
    while (before.time() < 20) {
      before.step();
    }
    double window = before.state().extras().get(Quantity.WINDOW)[2];
    double[] split = before.state().split().rates();
    Network fewer = scenario.network().withFlows(scenario.network().flows().subList(1, 3));

    Continuous after =
        before.continued(
            new Setup(scenario.withNetwork(fewer), fewer, settings, null), new int[] {-1, 0, 1});

    assertThat(after.state().split().rates())
        .containsExactly(Arrays.copyOfRange(split, 1, 4), within(1e-9));
    after.step(before.time() + 0.001);
    assertThat(after.state().extras().get(Quantity.WINDOW)[1]).isCloseTo(window, within(0.1));
  }

  private static Scenario parallel(String flow) {
    return yaml(
        """
        links: [{id: L1, from: A, to: B, capacity: 500}, {id: L2, from: A, to: B, capacity: 500}]
        flows: [{id: f, %s}, {id: g, path: [L1]}]
        """
            .formatted(flow));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "paths: [[L1], [L2]], tcp: cubic | | one 'path' for the flow",
        "from: A, to: B, paths: 2 | protocol fast | 'paths: 1' on the flow",
        "from: A, to: B, tcp: reno | paths 2 | --paths 1",
        "from: A, to: B, tcp: lia | paths any | --paths 4",
        "from: A, to: B, paths: any | | 'paths: 4' on the flow"
      })
  void pathsThatAProtocolCannotUseAreRefusedWithTheWayThatWorks(
      String flow, String words, String way) {
    assertThatThrownBy(() -> run(parallel(flow), "method tcp " + (words == null ? "" : words)))
        .isInstanceOf(RefusedException.class)
        .hasMessageContainingAll("'f'", "lia or olia", way);
  }

  @Test
  void withNoProtocolSeveralPathsGetOliaAndOnePathGetsReno() {
    Scenario scenario = parallel("from: A, to: B, paths: 2");

    TcpModel model = new TcpModel(scenario, scenario.network(), Overrides.NONE);
    Reading start = new Fluid(model, Pace.of(model, null)).reading();

    assertThat(model.protocol(0)).isEqualTo(Protocol.OLIA);
    assertThat(model.protocol(1)).isEqualTo(Protocol.RENO);
    assertThat(model.assumptions())
        .contains("no protocol for 1 flow: assumed olia", "no protocol for 1 flow: assumed reno");
    assertThat(start.rates()).containsExactly(new double[] {375, 125}, within(1e-9));
  }
}
