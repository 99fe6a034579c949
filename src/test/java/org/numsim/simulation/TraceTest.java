package org.numsim.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numsim.simulation.Runs.line;
import static org.numsim.simulation.Runs.run;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.numsim.method.Quantity;
import org.numsim.network.Event;
import org.numsim.simulation.Trace.Sample;

class TraceTest {
  private static final int ROUNDS = 200_000;

  /** This step is past the stable limit of 2.4, and the prices flip each round. */
  private static final Trace LONG =
      run(line(5, 1), "method gradient step 2.5 rounds " + ROUNDS).trace();

  private static long samplesBetween(double from, double to) {
    return LONG.samples().stream().filter(s -> s.time() >= from && s.time() < to).count();
  }

  @Test
  void aLongRunKeepsFewSamplesInOrderFromFirstToLast() {
    double[] times = LONG.column(Sample::time);

    assertThat(times).hasSizeLessThan(2000).isSorted().doesNotHaveDuplicates();
    assertThat(times).startsWith(0, 1, 2).endsWith(ROUNDS);
  }

  @Test
  void noPartOfALinearOrALogAxisIsBare() {
    for (int part = 0; part < 100; part++) {
      assertThat(samplesBetween(part * 0.01 * ROUNDS, (part + 1) * 0.01 * ROUNDS)).isGreaterThan(4);
    }
    for (int from = 32; 2 * from < ROUNDS; from *= 2) {
      assertThat(samplesBetween(from, 2 * from)).isGreaterThanOrEqualTo(32);
    }
  }

  @Test
  void thinningDoesNotHideAnOscillationOfPeriodTwo() {
    double[] prices = LONG.column(Quantity.PRICE, LONG.links().get(0));

    for (int from = 100; from + 30 < prices.length; from += 30) {
      var spread = Arrays.stream(prices, from, from + 30).summaryStatistics();
      assertThat(spread.getMax() - spread.getMin()).isGreaterThan(0.1);
    }
  }

  @Test
  void theRoundsAroundAnEventSurviveThinning() {
    var scenario = line(2, 1).withEvents(List.of(new Event(12_345, "L0", 3)));
    Trace trace = run(scenario, "rounds 30000").trace();

    assertThat(trace.column(Sample::time)).containsSequence(12_344, 12_345);
  }

  @Test
  void aLargeNetworkKeepsOnlySomeFlowsAndLinks() {
    Trace trace = run(line(400, 1), "rounds 3").trace();

    assertThat(trace.flows()).hasSizeBetween(100, 128);
    assertThat(trace.links()).hasSize(128);
  }
}
