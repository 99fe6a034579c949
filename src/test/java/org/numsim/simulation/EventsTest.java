package org.numsim.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.numsim.simulation.Runs.run;
import static org.numsim.simulation.Runs.yaml;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.method.Quantity;
import org.numsim.network.Event;
import org.numsim.network.Scenario;
import org.numsim.simulation.Trace.Sample;

class EventsTest {
  /** When the direct link fails, routed takes the detour and pinned waits. */
  private static final Scenario OUTAGE =
      yaml(
          """
          links:
            - {id: direct, from: A, to: B, capacity: 900}
            - {id: up, from: A, to: C, capacity: 400}
            - {id: down, from: C, to: B, capacity: 1000}
          flows:
            - {id: routed, from: A, to: B}
            - {id: pinned, path: [direct], weight: 2}
            - {id: visitor, path: [up], weight: 3, start: 400, stop: 800}
          events:
            - {at: 200, link: direct, capacity: 0}
            - {at: 600, link: direct, capacity: 600}
          """);

  private static final double[][] SHARES = {
    {300, 600, 0}, {400, 0, 0}, {100, 0, 300}, {200, 400, 400}, {200, 400, 0}
  };

  @ParameterizedTest
  @ValueSource(
      strings = {"", "method scaled", "delay 1 loss 0.2 update-probability 0.9", "method tcp"})
  void ratesAndTheOptimumFollowEachChange(String settings) {
    Result result = run(OUTAGE, settings);
    Trace trace = result.trace();

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(trace.epochs())
        .extracting(Epoch::change)
        .containsExactly(
            "start", "direct fails", "visitor starts", "direct returns at 600", "visitor stops");
    for (int epoch = 0; epoch < SHARES.length; epoch++) {
      double end = 200.0 * (epoch + 1);
      Sample last = trace.samples().stream().filter(s -> s.time() < end).reduce((a, b) -> b).get();
      assertThat(last.values().get(Quantity.RATE)).containsExactly(SHARES[epoch], within(0.01));
      assertThat(last.values().get(Quantity.OPTIMAL_RATE))
          .containsExactly(SHARES[epoch], within(1e-6));
      assertThat(trace.epochs().get(epoch).settling()).isBetween(0.0, 199.0);
    }
  }

  @Test
  void theTimeToSettleRunsToTheLastRoundOutsideTheTolerance() {
    Trace trace = run(OUTAGE, "").trace();
    double lastOutside =
        trace.samples().stream()
            .filter(s -> s.time() < 600 && Math.max(s.gap(), s.residual()) > 1e-6)
            .mapToDouble(Sample::time)
            .max()
            .orElseThrow();

    assertThat(trace.epochs().get(2).settling()).isPositive().isEqualTo(lastOutside + 1 - 400);
  }

  @Test
  void anEpochThatIsCutShortHasNoTimeToSettle() {
    List<Event> events = List.of(new Event(50, "L0", 7), new Event(52, "L0", 2));
    List<Epoch> epochs = run(Runs.line(3, 1).withEvents(events), "").trace().epochs();

    assertThat(epochs.get(1).settling()).isNaN();
    assertThat(epochs.get(2).settling()).isPositive();
  }

  @Test
  void theDefaultLimitCountsFromTheLastEvent() {
    Result result = run(Runs.line(2, 1).withEvents(List.of(new Event(100_500, "L0", 2))), "");

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.last().round()).isBetween(100_501L, 100_600L);
  }
}
