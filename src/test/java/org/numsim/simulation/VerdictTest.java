package org.numsim.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.numsim.simulation.Runs.line;
import static org.numsim.simulation.Runs.run;
import static org.numsim.simulation.Runs.yaml;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numsim.method.Quantity;
import org.numsim.method.Settings;

class VerdictTest {
  /** On five unit links the dual's largest curvature is 25/36 + 5/36, so the limit is 2.4. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "method gradient step 2.6 max-rounds 3000 | OSCILLATING | above the stable limit of about 2.4",
        "method gradient step 1e-4 max-rounds 500 | SLOW        | far below the stable limit",
        "method gradient step 1e12                | DIVERGED    | above the stable limit of about 2.4",
        "method scaled delay 5 step 1 rounds 2000 | OSCILLATING | above the stable limit",
        "method gradient step 3 noise 1e-4 rounds 900 | OSCILLATING | above the stable limit",
        "method gradient alpha 0 average running  | OSCILLATING | average comes near the optimum. Try --method multipliers",
        "method primal alpha 0                    | SLOW        | Try --method multipliers",
        "method drift-plus-penalty noise 0.05     | OSCILLATING | Try --v 73, which settles",
        "average running max-rounds 200           | SLOW        | 1/t",
        "max-rounds 2                             | SLOW        | after 2 rounds. Try --max-rounds"
      })
  void adviceNamesTheCause(String settings, Status status, String cause) {
    Result result = run(line(5, 1), settings);

    assertThat(result.status()).isEqualTo(status);
    assertThat(result.advice()).contains(cause);
  }

  @Test
  void aStepJustInsideTheLimitConvergesWithNoAdvice() {
    Result result = run(line(5, 1), "method gradient step 2");

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.advice()).isNull();
  }

  @Test
  void aToleranceBelowRoundingIsNotBlamedOnTheStep() {
    Result result = run(Runs.random(3, 1, 1), "tolerance 1e-20 max-rounds 3000");

    assertThat(result.status()).isEqualTo(Status.SLOW);
    assertThat(result.advice()).contains("rounding error");
  }

  @Test
  void anInfeasibleStretchNamesItsTime() {
    Result result =
        run(
            yaml(
                """
                links: [{id: pipe, capacity: 10}]
                flows: [{id: a, path: [pipe], min: 4}, {id: b, path: [pipe], min: 3}]
                events: [{at: 70, link: pipe, capacity: 6}, {at: 90, link: pipe, capacity: 10}]
                """),
            "");

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.advice()).contains("round 70 (pipe becomes 6)", "need 7 and it has 6");
    assertThat(result.warnings()).contains("the run ended before the change at 90");
    assertThat(result.last().values(Quantity.OPTIMAL_RATE)).isEmpty();
  }

  @Test
  void aStoppedRunIsCancelled() {
    Result result = new Simulation(line(5, 1), Settings.DEFAULTS).run(now -> now.round() < 3);

    assertThat(result.status()).isEqualTo(Status.CANCELLED);
    assertThat(result.advice()).contains("after 3 rounds");
  }

  @Test
  void signallingOptionsLeaveACentralisedMethodAlone() {
    Result plain = run(line(5, 1), "method newton");
    Result noisy = run(line(5, 1), "method newton delay 9 noise 0.1");

    assertThat(noisy.status()).isEqualTo(Status.CONVERGED);
    assertThat(noisy.last().round()).isEqualTo(plain.last().round());
    assertThat(noisy.warnings()).contains("--noise has no effect on newton (centralised)");
  }

  @Test
  void aSlidingAverageCatchesUpWithAMethodThatHasArrived() {
    Result result = run(line(5, 1), "method newton average sliding tolerance 1e-12");

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.last().rates()[0]).isCloseTo(1.0 / 6, within(1e-6));
  }
}
