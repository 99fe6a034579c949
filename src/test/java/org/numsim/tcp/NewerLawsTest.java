package org.numsim.tcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.numsim.simulation.Runs.run;
import static org.numsim.simulation.Runs.settings;
import static org.numsim.simulation.Runs.values;
import static org.numsim.simulation.Runs.yaml;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.method.Quantity;
import org.numsim.network.Progress;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.network.Utility;
import org.numsim.simulation.Result;
import org.numsim.simulation.Solving;
import org.numsim.simulation.Status;
import org.numsim.tcp.protocol.Cubic;

/** CUBIC, DCTCP, BBR, the queues with stated parameters, and links in series. */
class NewerLawsTest {
  private static Scenario pair(String link, String tcp, String near, String far) {
    return yaml(
        "{links: [{id: L, %s}], flows: [{path: [L], tcp: %s, rtt: %s}, {path: [L], tcp: %2$s, rtt: %s}]}"
            .formatted(link, tcp, near, far));
  }

  private static double solvedRatio(Scenario scenario) {
    double[] rates = Solving.solve(scenario, settings(""), Progress.NONE).last().rates();
    return rates[0] / rates[1];
  }

  /** The RFC's table for a round trip of 100 ms. The first row is in the Reno-friendly region. */
  @ParameterizedTest
  @CsvSource({"1e-3, 38.7", "1e-4, 187", "1e-5, 1054", "1e-6, 5926"})
  void cubicsDemandIsTheResponseFunctionOfItsRfc(double loss, double window) {
    Utility inFifties = new Cubic(0.4, 0.7, true).utility(0.1, 50);

    assertThat(inFifties.demand(loss) * 50 * 0.1).isCloseTo(window, withinPercentage(0.3));
  }

  @Property(seed = "131", tries = 100)
  void cubicsUtilityIsTheIntegralOfItsMarginal(
      @ForAll @DoubleRange(min = 50, max = 5000) double from,
      @ForAll @DoubleRange(min = 50, max = 5000) double to) {
    Utility utility = new Cubic(0.4, 0.7, true).utility(0.1, 1);
    double integral = 0;
    for (int k = 0; k < 10_000; k++) {
      integral += utility.marginal(from + (to - from) * (k + 0.5) / 10_000) * (to - from) / 10_000;
    }

    assertThat(utility.value(to) - utility.value(from)).isCloseTo(integral, within(1e-4));
    assertThat(utility.gain(from, to)).isCloseTo(integral, within(1e-4));
    assertThat(utility.demand(utility.marginal(to))).isCloseTo(to, withinPercentage(1e-9));
  }

  @Test
  void cubicSharesByTheFourthRootOfTheRoundTripAtHighRatesAndLikeRenoAtLowOnes() {
    String queue = ", queue: {kind: rem, target: 0}";

    assertThat(solvedRatio(pair("capacity: 1 Gbps" + queue, "cubic", "100 ms", "400 ms")))
        .isCloseTo(Math.sqrt(2), within(1e-4));
    assertThat(solvedRatio(pair("capacity: 12 Mbps" + queue, "cubic", "10 ms", "40 ms")))
        .isCloseTo(4, within(1e-4));
  }

  /** Equal windows, with the threshold's 10 ms added to both round trips. */
  @Test
  void dctcpUnderAStepEvensOutWindowsAndKeepsTheQueueNearTheThreshold() {
    Scenario scenario =
        pair(
            "capacity: 24 Mbps, buffer: 200, queue: {kind: step, threshold: 20}",
            "dctcp",
            "20 ms",
            "60 ms");
    double window = 2000 / (1 / 0.03 + 1 / 0.07);

    Result fluid = run(scenario, "method tcp duration 60");

    assertThat(solvedRatio(scenario)).isCloseTo(7 / 3.0, within(1e-4));
    assertThat(fluid.last().optimum().prices()[0]).isCloseTo(Math.sqrt(2 / window), within(1e-6));
    assertThat(fluid.status()).isEqualTo(Status.OSCILLATING);
    // ns-3 measures a mean queue of 17.1 packets.
    assertThat(values(fluid, Quantity.QUEUE)[0]).isCloseTo(17.1, within(1.0));
  }

  @Test
  void dctcpOverAQueueThatDropsIsRenoAndSaysSo() {
    Scenario scenario = pair("capacity: 1000, queue: red", "dctcp", "40 ms", "120 ms");

    Result result = run(scenario, "method tcp");

    assertThat(result.warnings()).anyMatch(warning -> warning.contains("dctcp acts like reno"));
    assertThat(result.last().rates())
        .containsExactly(run(scenario, "method tcp protocol reno").last().rates());
  }

  @Test
  void pieHoldsTheDelayAtItsTarget() {
    Scenario scenario =
        pair("capacity: 1000, queue: {kind: pie, target: 25 ms}", "reno", "40 ms", "120 ms");

    Result result = run(scenario, "method tcp");

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(values(result, Quantity.QUEUE)[0]).isCloseTo(25, within(0.01));
  }

  @Test
  void codelKeepsTheQueueShortInADeepBuffer() {
    Scenario scenario =
        pair("capacity: 1000, buffer: 1000, queue: codel", "reno", "40 ms", "120 ms");

    Result result = run(scenario, "method tcp duration 100");

    assertThat(result.status()).isEqualTo(Status.OSCILLATING);
    assertThat(values(result, Quantity.QUEUE)[0]).isBetween(2.0, 8.0);
  }

  /** With w = (750 + b)/60, the queue b solves 2/(2 + w²) = f · 0.1 · (b − 150)/550. */
  @ParameterizedTest
  @CsvSource({"random, 194.1", "wait, 213.5", "floyd, 173.0"})
  void hollotsRedExampleComesToRest(String spacing, double queue) {
    Scenario scenario =
        yaml(
            """
            packet: 500 B
            links:
              - id: L
                capacity: 15 Mbps
                buffer: 800
                queue: {kind: red, min_th: 150, max_th: 700, max_p: 0.1, w_q: 1.33e-6, spacing: %s}
            flows: [{id: f, path: [L], tcp: reno, rtt: 200 ms, count: 60}]
            """
                .formatted(spacing));

    Result result = run(scenario, "method tcp tolerance 1e-4");

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(values(result, Quantity.QUEUE)[0]).isCloseTo(queue, within(0.3));
  }

  @Test
  void renosOwnParametersSetItsShare() {
    Scenario scenario =
        yaml(
            """
            links: [{id: L, capacity: 3000}]
            flows:
              - {path: [L], tcp: {kind: reno, alpha: 4}, rtt: 50 ms}
              - {path: [L], tcp: reno, rtt: 50 ms}
            """);

    assertThat(run(scenario, "method tcp").last().rates())
        .containsExactly(new double[] {2000, 1000}, within(0.1));
  }

  @Test
  void onlyTheFirstOfTwoEqualLinksInSeriesQueues() {
    Scenario scenario =
        yaml(
            """
            links: [{id: b, capacity: 1000}, {id: a, capacity: 1000}]
            flows:
              - {id: early, path: [a, b], tcp: fast, backlog: 20, rtt: 80 ms}
              - {id: late, path: [a], tcp: fast, backlog: 20, rtt: 80 ms, start: 15}
            """);

    Result result = run(scenario, "method tcp duration 50");

    assertThat(result.last().rates()).containsExactly(new double[] {381.97, 618.03}, within(0.01));
    assertThat(values(result, Quantity.QUEUE)[0]).isCloseTo(0, within(1e-6));
  }

  @Test
  void whatTheFirstLinkDropsDoesNotLoadTheSecond() {
    Scenario scenario =
        yaml(
            """
            links: [{id: a, capacity: 1000}, {id: b, capacity: 1000}]
            flows: [{path: [a, b], tcp: kelly, rtt: 80 ms, count: 2}]
            """);

    Result result = run(scenario, "method tcp queue droptail");

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.last().prices()[0]).isGreaterThan(1e-3);
    assertThat(values(result, Quantity.QUEUE)[1]).isCloseTo(0, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "method tcp"})
  void bbrHasNoUtilityAndPointsToPackets(String words) {
    Scenario scenario = pair("capacity: 1000", "bbr", "40 ms", "120 ms");

    assertThatThrownBy(() -> run(scenario, words))
        .isInstanceOf(RefusedException.class)
        .hasMessageContainingAll("maximises no utility", "--packets");
  }

  @Test
  void vegasOverRemIsRefusedAsAFluidAndRunsAsPackets() {
    Scenario scenario = pair("capacity: 1000, queue: rem", "vegas", "40 ms", "120 ms");

    assertThatThrownBy(() -> run(scenario, "method tcp"))
        .isInstanceOf(RefusedException.class)
        .hasMessageContainingAll("vegas over rem", "--packets", "--queue droptail");
    assertThat(run(scenario, "method tcp queue droptail").status()).isEqualTo(Status.CONVERGED);
    assertThat(run(scenario, "method tcp packets true duration 20").last().loads()[0])
        .isGreaterThan(500);
  }

  @Test
  void choosingADelayBasedProtocolReplacesTheScenariosQueueAndSaysSo() {
    Scenario scenario = pair("capacity: 1000, queue: rem", "reno", "40 ms", "120 ms");

    Result result = run(scenario, "method tcp protocol fast");

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("used droptail in place"));
  }
}
