package org.numsim.tcp.packet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.network.LawValues;
import org.numsim.tcp.packet.protocol.CongestionControl;
import org.numsim.tcp.packet.queue.QueueDiscipline;
import org.numsim.tcp.protocol.TcpSource;

/** The protocols and queues against closed forms. Capacities are in packets a second. */
class PacketTheoryTest {
  /** One link, and flows over it that each have these keys. */
  static String oneLink(String link, String... flows) {
    StringBuilder yaml = new StringBuilder("links:\n  - {id: L, " + link + "}\nflows:\n");
    for (int flow = 0; flow < flows.length; flow++) {
      yaml.append("  - {id: f%d, path: [L], %s}\n".formatted(flow, flows[flow]));
    }
    return yaml.toString();
  }

  private static final String SMALL_BUFFER =
      oneLink("capacity: 4000, buffer: 40, queue: droptail", "tcp: reno, rtt: 100 ms");

  @Test
  void renoHalvesItsWindowWhenThePipeAndTheBufferAreFull() {
    PacketSimulator simulator = new PacketSimulator(PacketMeans.model(SMALL_BUFFER), 1);
    simulator.advance(100);
    int cuts = 0;
    while (simulator.time() < 200) {
      double before = simulator.windows()[0];
      simulator.advance(simulator.time() + 0.005);
      if (simulator.windows()[0] < before) {
        cuts++;
        assertThat(before).isCloseTo(400 + 40, within(4.0));
        assertThat(simulator.windows()[0] / before).isCloseTo(0.5, within(0.001));
      }
    }
    // A cycle is 220 round trips.
    assertThat(cuts).isBetween(4, 5);
  }

  /** The window climbs from 0.55 to 1.1 times the pipe. Above 1, the round trip grows with it. */
  @Test
  void renoUses82PercentOfALinkWithATenthOfABandwidthDelayProductOfBuffer() {
    double packets = (1.1 * 1.1 - 0.55 * 0.55) / 2;
    double time = (1 - 0.55) + (1.1 * 1.1 - 1) / 2;

    assertThat(PacketMeans.of(SMALL_BUFFER, 900).utilisation(0))
        .isCloseTo(packets / time, within(0.01))
        .isCloseTo(0.82, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.5, 1000", "1, 0.5, 10000", "2, 0.8, 10000"})
  void renoFollowsTheSquareRootLaw(double alpha, double beta, int period) {
    String tcp = "{kind: reno, alpha: %s, beta: %s}".formatted(alpha, beta);

    assertThat(windowUnderPeriodicLoss(tcp, 0.1, period, 100))
        .isCloseTo(Math.sqrt(alpha * (1 + beta) / (2 * (1 - beta)) * period), withinPercentage(6));
  }

  /**
   * Tables 1 and 2 of RFC 9438, which leave out fast convergence. The cycle rests on the flat point
   * of the curve, so after n losses it is still about 1/√(1.4 n) too high.
   */
  @ParameterizedTest
  @CsvSource({"0.1, 1000, 38", "0.1, 10000, 187", "0.01, 10000, 120"})
  void cubicFollowsItsResponseFunction(double roundTrip, int period, double window) {
    String tcp = "{kind: cubic, fast_convergence: false}";

    assertThat(windowUnderPeriodicLoss(tcp, roundTrip, period, 600))
        .isCloseTo(window, withinPercentage(6));
  }

  /** The packets sent in a round trip, over the last half of so many losses. */
  private static double windowUnderPeriodicLoss(
      String tcp, double roundTrip, int period, int losses) {
    String yaml = oneLink("capacity: 1e7", "tcp: " + tcp + ", rtt: " + roundTrip + " s");
    TcpSource source = PacketMeans.model(yaml).sources()[0];
    Scheduler clock = new Scheduler();
    PacketLink link = new PacketLink(clock, new PeriodicLoss(period));
    link.configure(link.discipline(), 1e7, 1e9);
    SplittableRandom random = new SplittableRandom(1);
    CongestionControl control = CongestionControl.of(source.protocol(), random);
    control.configure(source.values());
    PacketPath path = new PacketPath(new PacketLink[] {link}, new double[1], roundTrip);
    FlowTotals totals = new FlowTotals();
    new Sender(clock, random, totals, source, control, path);
    double[] times = new double[2];
    for (int half = 0; half < 2; half++) {
      while (totals.lost < (half + 1) * losses / 2) {
        clock.advance(clock.now() + roundTrip);
      }
      times[half] = clock.now();
    }
    return period * (losses / 2.0) / (times[1] - times[0]) * roundTrip;
  }

  private static final class PeriodicLoss implements QueueDiscipline {
    private final int period;
    private long arrivals;

    PeriodicLoss(int period) {
      this.period = period;
    }

    @Override
    public void configure(LawValues values, double capacity) {}

    @Override
    public boolean marks() {
      return false;
    }

    @Override
    public boolean onArrival(int queue, double idlePackets) {
      return ++arrivals % period == 0;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"vegas", "fast"})
  void delayBasedFlowsShareByBacklogWhateverTheirRoundTrips(String tcp) {
    PacketMeans run =
        PacketMeans.of(
            oneLink(
                "capacity: 1000, buffer: 500",
                "tcp: " + tcp + ", rtt: 120 ms, backlog: 10",
                "tcp: " + tcp + ", rtt: 40 ms, backlog: 30"),
            100);

    assertThat(run.rate(0)).isCloseTo(250, withinPercentage(4));
    assertThat(run.rate(1)).isCloseTo(750, withinPercentage(4));
    assertThat(run.queue(0)).isCloseTo(40, within(1.5));
    assertThat(run.simulator().hiddenDelays()).containsOnly(0);
  }

  /** With 20 ms hidden, 20/q + 20/(q − 0.02) = 1000 gives the first flow 382 packets a second. */
  @Test
  void aLatecomerMistakesTheStandingQueueForPropagation() {
    String flow = "tcp: fast, rtt: 80 ms, backlog: 20";
    PacketMeans run =
        PacketMeans.of(oneLink("capacity: 1000, buffer: 500", flow, flow + ", start: 20"), 100);

    assertThat(run.simulator().hiddenDelays())
        .containsExactly(new double[] {0, 0.02}, within(0.0015));
    assertThat(run.rate(0)).isCloseTo(382, withinPercentage(4));
  }

  @Test
  void remKeepsItsQueueAtTheTargetByMarkingAlone() {
    PacketMeans run =
        PacketMeans.of(
            oneLink(
                "capacity: 4000, buffer: 400, queue: {kind: rem, gamma: 0.001, alpha: 0.1, target: 40}",
                "tcp: reno, rtt: 60 ms, count: 20"),
            200);

    assertThat(run.queue(0)).isCloseTo(40, within(2.0));
    assertThat(run.utilisation(0)).isGreaterThan(0.97);
    assertThat(run.perSecond(PacketCounters::dropped, 0)).isZero();
    assertThat(run.perSecond(PacketCounters::marked, 0)).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"random, 1", "floyd, 2", "wait, 0.6667"})
  void theSpacingOfRedScalesItsProbability(String spacing, double factor) {
    String red = "{kind: red, min_th: 0, max_th: 100, max_p: 0.02, w_q: 1, spacing: %s}";
    String yaml = oneLink("capacity: 1000, queue: " + red.formatted(spacing), "tcp: reno");
    QueueDiscipline queue =
        QueueDiscipline.of(PacketMeans.model(yaml).queues()[0], new SplittableRandom(1));
    int chosen = 0;
    for (int arrival = 0; arrival < 1_000_000; arrival++) {
      chosen += queue.onArrival(50, 0) ? 1 : 0;
    }

    assertThat(chosen / 1e6).isCloseTo(0.01 * factor, withinPercentage(3));
  }

  @Test
  void bbrAloneFillsTheLinkWithAShortQueueAndIgnoresMarks() {
    PacketMeans run =
        PacketMeans.of(
            oneLink(
                "capacity: 2000, buffer: 1000, queue: {kind: step, threshold: 1}",
                "tcp: bbr, rtt: 50 ms"),
            100);

    // It sends almost nothing for 0.2 s in each 10 s, and a probe queues a quarter of the pipe.
    assertThat(run.utilisation(0)).isCloseTo(0.98, within(0.01));
    assertThat(run.queue(0)).isLessThan(25);
    assertThat(run.perSecond(PacketCounters::marked, 0)).isPositive();
    assertThat(run.end().cuts()).containsOnly(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"reno", "cubic", "vegas", "fast", "dctcp", "bbr"})
  void aFlowKeepsItsBounds(String tcp) {
    String flow = "tcp: " + tcp + ", rtt: 50 ms";
    String link = "capacity: 1000, buffer: 100, queue: droptail";

    assertThat(PacketMeans.of(oneLink(link, flow + ", max: 300"), 60).rate(0))
        .isBetween(295.0, 300.1);
    assertThat(PacketMeans.of(oneLink(link, flow + ", min: 800", flow), 60).rate(0))
        .isGreaterThan(780);
  }
}
