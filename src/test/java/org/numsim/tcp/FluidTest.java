package org.numsim.tcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.numsim.simulation.Runs.run;
import static org.numsim.simulation.Runs.settings;
import static org.numsim.simulation.Runs.values;
import static org.numsim.simulation.Runs.yaml;
import static org.numsim.tcp.DualityTest.NEAR_AND_FAR;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.method.Quantity;
import org.numsim.network.Event;
import org.numsim.network.Flow;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.simulation.Epoch;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Status;
import org.numsim.simulation.Trace;

/** How the models move: delays, transients, cycles and changes. */
class FluidTest {
  private static Scenario pair(String link, String first, String second) {
    return yaml(
        "{links: [{id: L, %s}], flows: [{id: a, path: [L], %s}, {id: b, path: [L], %s}]}"
            .formatted(link, first, second));
  }

  private static double window(Scenario scenario, String words) {
    return values(run(scenario, "method tcp " + words), Quantity.WINDOW)[0];
  }

  /** Each flow opens at half its share: 250 packets a second for 0.2 s. */
  @Test
  void renoClimbsOnePacketARoundTripUntilTheLinkFills() {
    Scenario scenario = pair("capacity: 1000, delay: 100 ms", "tcp: reno", "tcp: reno");

    assertThat(window(scenario, "queue droptail duration 4.03")).isCloseTo(70.15, within(1e-9));
  }

  @Test
  void aSourceBacksOffOnlyOneRoundTripAfterAChange() {
    Scenario scenario =
        pair("capacity: 1000, delay: 100 ms", "tcp: fast, backlog: 5", "tcp: fast, backlog: 5")
            .withEvents(List.of(new Event(100.05, "L", 900)));
    double settled = 500 * 0.21;

    // Its rate falls at once and the price that it has heard does not, so it even opens a little.
    assertThat(window(scenario, "duration 100.24")).isBetween(settled, settled + 0.1);
    assertThat(window(scenario, "duration 100.45")).isLessThan(settled - 0.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"reno", "vegas", "fast", "kelly"})
  void halvingTheStepHardlyMovesATransient(String protocol) {
    String words = "method tcp duration 3 protocol " + protocol;
    Result coarse = run(NEAR_AND_FAR, words);
    double half = coarse.parameters().get("integration-step") / 2;
    Result fine = run(NEAR_AND_FAR, words + " integration-step " + half);

    assertThat(coarse.status()).isEqualTo(Status.SLOW);
    assertThat(coarse.advice()).contains("after 3 s", "longer --duration");
    assertThat(coarse.last().rates()[1]).isCloseTo(fine.last().rates()[1], withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource({
    "10, 20, CONVERGED",
    "100, 10, CONVERGED",
    "400, 50, OSCILLATING",
    "100, 200, OSCILLATING"
  })
  void renoOverRedLosesStabilityAsCapacityOrDelayGrows(int mbps, int delay, Status status) {
    String link = "queue: red, capacity: " + mbps + " Mbps, delay: " + delay + " ms";
    Result result = run(pair(link, "tcp: reno", "tcp: reno"), "method tcp");

    assertThat(result.status()).isEqualTo(status);
    if (status == Status.OSCILLATING) {
      assertThat(result.advice()).contains("RED on link 'L' is unstable", "time averages");
    }
  }

  @Test
  void aSawtoothIsReportedByItsTimeAverages() {
    String link = "queue: droptail, capacity: 1000, delay: 40 ms, buffer: 80";
    Result result = run(pair(link, "tcp: reno", "tcp: reno"), "method tcp duration 100");
    Trace trace = result.trace();
    var queued =
        trace.samples().stream()
            .filter(sample -> sample.time() > 40)
            .mapToDouble(sample -> sample.value(Quantity.QUEUE, trace.links().get(0)))
            .summaryStatistics();

    assertThat(result.status()).isEqualTo(Status.OSCILLATING);
    assertThat(result.advice()).contains("DropTail on link 'L'", "time averages");
    assertThat(queued.getMax()).isCloseTo(80, within(1e-3));
    assertThat(queued.getMin()).isLessThan(60);
    assertThat(values(result, Quantity.QUEUE)[0])
        .isCloseTo(queued.getAverage(), withinPercentage(2));
    assertThat(result.last().rates()[0]).isCloseTo(500, withinPercentage(1));
  }

  @Test
  void lossAndDelayOnOneLinkAreSimulatedWithNoPrediction() {
    Scenario mixed = pair("capacity: 1000, delay: 40 ms", "tcp: reno", "tcp: vegas, backlog: 3");
    Result result = run(mixed, "method tcp");

    assertThat(result.status()).isNotEqualTo(Status.CONVERGED);
    assertThat(result.last().optimum()).isNull();
    assertThat(result.advice()).contains("no prediction", "link 'L'");
    assertThat(result.last().rates()[0]).isGreaterThan(5 * result.last().rates()[1]);
    assertThat(run(mixed, "").warnings()).anyMatch(w -> w.contains("no common problem"));
  }

  @Test
  void aBufferTooSmallForTheBacklogIsNamed() {
    String flow = "tcp: fast, backlog: 50";
    Result result = run(pair("capacity: 1000, buffer: 60", flow, flow), "method tcp duration 20");

    assertThat(result.status()).isEqualTo(Status.SLOW);
    assertThat(result.advice())
        .contains("keep 100 packets in its queue, but its buffer holds only 60");
  }

  @ParameterizedTest
  @ValueSource(strings = {"reno", "vegas", "fast", "kelly"})
  void sourcesKeepToTheirBounds(String protocol) {
    String words = "method tcp protocol " + protocol;

    assertThat(run(pair("capacity: 1000", "max: 100", "rtt: 50 ms"), words).last().rates())
        .containsExactly(new double[] {100, 900}, within(0.01));
    assertThat(run(pair("capacity: 1000", "min: 800", "rtt: 50 ms"), words).last().rates())
        .containsExactly(new double[] {800, 200}, within(0.01));
  }

  @Test
  void anEditThatChangesNothingLeavesTheTrajectoryAlone() {
    String words = "method tcp protocol reno duration ";
    Simulation edited = new Simulation(NEAR_AND_FAR, settings(words + 2));
    edited.run();
    edited.change(NEAR_AND_FAR, settings(words + 4), "longer");

    assertThat(edited.run().last().rates())
        .containsExactly(run(NEAR_AND_FAR, words + 4).last().rates(), within(1e-9));
  }

  @Test
  void editsKeepWindowsAndQueuesAndSettleAgain() {
    Simulation simulation = new Simulation(NEAR_AND_FAR, settings("method tcp protocol reno"));
    Result before = simulation.run();
    Flow far = NEAR_AND_FAR.network().flow(1);
    List<Flow> flows = List.of(far, Flow.over("twin", "L").withTransport(far.transport()));
    Scenario swapped = NEAR_AND_FAR.withNetwork(NEAR_AND_FAR.network().withFlows(flows));
    simulation.change(swapped, settings("method tcp protocol kelly queue red"), "swap");
    Result just = simulation.result();

    assertThat(values(just, Quantity.WINDOW)[0]).isEqualTo(values(before, Quantity.WINDOW)[1]);
    assertThat(values(just, Quantity.QUEUE)).isEqualTo(values(before, Quantity.QUEUE));
    assertThat(simulation.run().last().rates()).containsExactly(new double[] {6, 6}, within(1e-4));
  }

  @Test
  void eventsAndTheDurationAreMetExactly() {
    Scenario scenario = NEAR_AND_FAR.withEvents(List.of(new Event(1.2345, "L", 6)));
    Result result = run(scenario, "method tcp duration 2345ms");

    assertThat(result.trace().epochs()).extracting(Epoch::at).containsExactly(0.0, 1.2345);
    assertThat(result.last().time()).isEqualTo(2.345);
  }

  @Test
  void aRunDoesNotSlipPastAnEventThatItRefused() {
    Scenario scenario = pair("capacity: 1000", "rtt: 100 ms", "rtt: 4 ms, start: 1");
    Simulation simulation = new Simulation(scenario, settings("method tcp integration-step 10ms"));

    assertThatThrownBy(simulation::run).isInstanceOf(RefusedException.class);
    assertThatThrownBy(simulation::step).isInstanceOf(RefusedException.class);
    assertThat(simulation.snapshot().time()).isEqualTo(1);
    simulation.change(scenario, settings("method tcp"), "default step");
    assertThat(simulation.run().last().rates())
        .containsExactly(new double[] {500, 500}, within(0.01));
  }

  @Test
  void aStepThatCannotResolveTheRoundTripsIsRefused() {
    assertThatThrownBy(() -> run(NEAR_AND_FAR, "method tcp integration-step 0.5"))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("to 20 ms for these round trips, not 500 ms");
  }

  @Test
  void anOverflowingLinkKeepsItsOwnCapacity() {
    Result result = run(NEAR_AND_FAR, "method tcp protocol kelly queue droptail");
    double loss = result.last().prices()[0];

    assertThat(loss).isPositive();
    assertThat(values(result, Quantity.CAPACITY)).containsExactly(12);
    assertThat(result.last().loads()[0]).isCloseTo(12 / (1 - loss), within(1e-4));
  }

  /** The backlogs ask for shares of 1 to 3, which is 20,000 packets from an even split. */
  @Test
  void largeWindowsOpenWithinReachAndSaySo() {
    Scenario fast =
        pair(
            "capacity: 800000, delay: 50 ms",
            "tcp: vegas, backlog: 100",
            "tcp: vegas, backlog: 300");
    Result result = run(fast, "method tcp");

    assertThat(window(fast, "rounds 0")).isCloseTo(20_100 + 50, within(1e-3));
    assertThat(result.warnings()).anyMatch(w -> w.contains("50 packets from their predicted size"));
    assertThat(result.last().rates()).containsExactly(new double[] {200_000, 600_000}, within(1.0));
    assertThat(run(NEAR_AND_FAR, "method tcp protocol reno").warnings())
        .noneMatch(w -> w.contains("predicted size"));
  }

  @Test
  void theCertificateDoesNotHoldWhileWindowsAreStillOnTheirWay() {
    String words = "method tcp protocol reno tolerance 1e-9";
    Simulation simulation = new Simulation(NEAR_AND_FAR, settings(words));
    Snapshot first = simulation.run(now -> !now.certificate().within(1e-9)).last();

    assertThat(first.certificate().within(1e-9)).isTrue();
    assertThat(first.rates()).containsExactly(first.optimum().rates(), within(1e-7));
  }
}
