package org.numsim.tcp.packet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.numsim.tcp.packet.PacketTheoryTest.oneLink;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.io.Scenarios;
import org.numsim.network.Scenario;
import org.numsim.tcp.Overrides;
import org.numsim.tcp.TcpModel;

/** Conservation, repeatability, timeouts and changes. */
class PacketSimulatorTest {
  private static final String[] PROTOCOLS = {"reno", "cubic", "vegas", "fast", "dctcp", "bbr"};
  private static final String[] QUEUES = {"droptail", "red", "rem", "step", "codel", "pie"};
  private static final int NODES = 4;
  private static final int FLOWS = 4;

  /** A ring with links both ways, of which some have failed. */
  private static TcpModel randomRing(Random random) {
    StringBuilder yaml = new StringBuilder("links:\n");
    for (int link = 0; link < 2 * NODES; link++) {
      int from = link / 2;
      yaml.append(
          "  - {id: L%d, from: n%d, to: n%d, capacity: %d, delay: %d ms, buffer: %d, queue: %s}\n"
              .formatted(
                  link,
                  from,
                  (from + (link % 2 == 0 ? 1 : NODES - 1)) % NODES,
                  20 + random.nextInt(1000),
                  1 + random.nextInt(30),
                  1 + random.nextInt(60),
                  QUEUES[random.nextInt(QUEUES.length)]));
    }
    yaml.append("flows:\n");
    for (int flow = 0; flow < FLOWS; flow++) {
      yaml.append(
          "  - {id: f%d, from: n%d, to: n%d, tcp: %s%s}\n"
              .formatted(
                  flow,
                  flow,
                  (flow + 1 + random.nextInt(NODES - 1)) % NODES,
                  PROTOCOLS[random.nextInt(PROTOCOLS.length)],
                  new String[] {"", "", ", rtt: 5 ms", ", max: 50"}[random.nextInt(4)]));
    }
    Scenario scenario = Scenarios.parse("ring.yaml", yaml.toString());
    double[] capacities = scenario.network().capacities();
    Arrays.setAll(capacities, link -> random.nextInt(6) == 0 ? 0 : capacities[link]);
    return new TcpModel(scenario, scenario.network().withCapacities(capacities), Overrides.NONE);
  }

  private static int[] same(int flows) {
    return IntStream.range(0, flows).toArray();
  }

  @Property(tries = 60, seed = "13")
  void packetsAreConservedThroughChangesAndFailures(@ForAll long seed) {
    Random random = new Random(seed);
    TcpModel model = randomRing(random);
    PacketSimulator simulator = new PacketSimulator(model, seed);
    for (int change = 0; change < 5; change++) {
      simulator.advance(simulator.time() + 3 * random.nextDouble());
      model = randomRing(random);
      int shift = random.nextInt(FLOWS);
      simulator.change(model, Arrays.stream(same(FLOWS)).map(f -> (f + shift) % FLOWS).toArray());
      assertLinksBalance(simulator, model);
    }

    simulator.advance(simulator.time() + 40);
    PacketCounters earlier = simulator.counters();
    simulator.advance(simulator.time() + 40);
    assertLinksBalance(simulator, model);
    for (int flow = 0; flow < FLOWS; flow++) {
      assertThat(simulator.counters().delivered()[flow] > earlier.delivered()[flow])
          .as("flow %d delivers if it is active", flow)
          .isEqualTo(model.network().active(flow));
      assertThat(earlier.delivered()[flow] + earlier.lost()[flow])
          .isLessThanOrEqualTo(earlier.sent()[flow]);
      assertThat(earlier.windowSeconds()[flow] + earlier.roundTripSeconds()[flow]).isFinite();
    }
  }

  private static void assertLinksBalance(PacketSimulator simulator, TcpModel model) {
    PacketCounters totals = simulator.counters();
    for (int link = 0; link < model.queues().length; link++) {
      double queue = simulator.queues()[link];
      double sending =
          totals.arrived()[link] - totals.departed()[link] - totals.dropped()[link] - queue;
      assertThat(sending)
          .isBetween(queue > 0 ? 1.0 : 0.0, model.queues()[link].capacity() > 0 ? 1.0 : 0.0);
      assertThat(queue).isLessThanOrEqualTo(model.queues()[link].buffer());
    }
    assertThat(Arrays.stream(totals.lost()).sum()).isEqualTo(Arrays.stream(totals.dropped()).sum());
  }

  @ParameterizedTest
  @ValueSource(strings = {"reno", "cubic", "vegas", "fast", "dctcp", "bbr"})
  void everyPacketIsDeliveredOrLostOnceTheFlowsHaveLeft(String tcp) {
    String flow = "tcp: " + tcp + ", rtt: 50 ms, stop: 20";
    PacketCounters totals =
        PacketMeans.of(oneLink("capacity: 1000, buffer: 5, queue: droptail", flow, flow), 30).end();

    for (int each = 0; each < 2; each++) {
      assertThat(totals.lost()[each]).isPositive();
      assertThat(totals.delivered()[each] + totals.lost()[each]).isEqualTo(totals.sent()[each]);
    }
  }

  @Property(tries = 20, seed = "13")
  void theResultDoesNotDependOnTheCallsOfAdvance(@ForAll long seed) {
    Random random = new Random(seed);
    TcpModel model = randomRing(random);
    PacketSimulator whole = new PacketSimulator(model, seed);
    PacketSimulator pieces = new PacketSimulator(model, seed);
    whole.advance(5);
    while (pieces.time() < 5) {
      pieces.advance(Math.min(5, pieces.time() + 0.05 * random.nextDouble()));
      pieces.counters();
    }

    assertThat(pieces.counters()).usingRecursiveComparison().isEqualTo(whole.counters());
  }

  @Test
  void anotherSeedGivesAnotherRun() {
    Scenario scenario = Scenarios.parse("a.yaml", oneLink("capacity: 1000", "tcp: reno, count: 3"));

    assertThat(PacketMeans.of(scenario, 20, 1).end().sent())
        .isNotEqualTo(PacketMeans.of(scenario, 20, 2).end().sent());
  }

  @ParameterizedTest
  @ValueSource(strings = {"droptail", "red", "rem", "step", "codel", "pie"})
  void aChangeToTheSameModelChangesNothing(String queue) {
    String[] flows = Arrays.stream(PROTOCOLS).map(tcp -> "tcp: " + tcp).toArray(String[]::new);
    TcpModel model = PacketMeans.model(oneLink("capacity: 2000, queue: " + queue, flows));
    PacketSimulator changed = new PacketSimulator(model, 1);
    PacketSimulator unchanged = new PacketSimulator(model, 1);
    changed.advance(5);
    changed.change(model, same(flows.length));
    changed.advance(10);
    unchanged.advance(10);

    assertThat(changed.counters().sent()).isEqualTo(unchanged.counters().sent());
  }

  /** RFC 6298: the timeouts come after 1, 2, 4 and 8 s, and each sends one packet. */
  @Test
  void timeoutsBackOffAndTheFlowRecovers() {
    String flow = "tcp: reno, rtt: 50 ms";
    TcpModel open = PacketMeans.model(oneLink("capacity: 1000, buffer: 50, queue: droptail", flow));
    TcpModel blocked =
        PacketMeans.model(oneLink("capacity: 1e-6, buffer: 50, queue: droptail", flow));
    PacketSimulator simulator = new PacketSimulator(open, 1);
    simulator.advance(10);
    simulator.change(blocked, same(1));
    simulator.advance(10.5);
    long sent = simulator.counters().sent()[0];
    for (double timeout : new double[] {11, 13, 17, 25}) {
      simulator.advance(timeout - 0.01);
      assertThat(simulator.counters().sent()[0]).isEqualTo(sent);
      simulator.advance(timeout + 0.1);
      assertThat(simulator.counters().sent()[0]).isEqualTo(++sent);
      assertThat(simulator.windows()).containsExactly(1);
    }

    simulator.change(open, same(1));
    simulator.advance(50);
    long delivered = simulator.counters().delivered()[0];
    simulator.advance(60);
    assertThat(simulator.counters().delivered()[0] - delivered).isCloseTo(10_000, within(100L));
  }

  @Test
  void aFlowKeepsItsWindowAndTotalsWhenOthersAreRemovedAndAdded() {
    String link = "capacity: 1000, queue: droptail";
    PacketSimulator simulator =
        new PacketSimulator(PacketMeans.model(oneLink(link, "tcp: reno", "tcp: reno")), 1);
    simulator.advance(20);
    double window = simulator.windows()[1];
    long sent = simulator.counters().sent()[1];

    simulator.change(
        PacketMeans.model(oneLink(link, "tcp: cubic", "tcp: reno", "tcp: reno, start: 50")),
        new int[] {-1, 0});

    assertThat(simulator.windows()).containsExactly(window, 10, 0);
    assertThat(simulator.counters().sent()).containsExactly(sent, 0, 0);
    assertThat(simulator.roundTrips()[2]).isNaN();
  }

  @Test
  void aReroutedFlowMeasuresItsBaseRoundTripAgain() {
    Scenario scenario =
        Scenarios.parse(
            "detour.yaml",
            """
            links:
              - {id: direct, from: A, to: B, capacity: 1000, delay: 10 ms}
              - {id: out, from: A, to: C, capacity: 500, delay: 30 ms}
              - {id: back, from: C, to: B, capacity: 800, delay: 30 ms}
            flows:
              - {id: f, from: A, to: B, tcp: fast, backlog: 10}
            events:
              - {at: 10, link: direct, capacity: 0}
            """);
    PacketMeans run = PacketMeans.of(scenario, 60, 1);

    assertThat(run.rate(0)).isCloseTo(500, within(1.0));
    assertThat(run.queue(1)).isCloseTo(10, within(1.0));
    assertThat(run.mean(PacketCounters::roundTripSeconds, 0))
        .isCloseTo(0.12 + 1 / 500.0 + 1 / 800.0 + 10 / 500.0, within(0.002));
  }
}
