package org.numsim.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numsim.simulation.Snapshot;

/** The gradient method on the three-flow example, against values computed independently. */
class ReferenceValuesTest {
  private static Snapshot after(long rounds, String average) {
    return Networks.simulate(
            Networks.threeFlows(),
            "gradient",
            "step",
            "1/363",
            "rounds",
            rounds,
            "average",
            average)
        .run()
        .last();
  }

  private static void assertDigits(double[] actual, String expected) {
    double[] values = Arrays.stream(expected.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThat(actual).containsExactly(values, within(5e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.06336088 0.03856749 0.03856749",
    "10, 0.27310885 0.07936040 0.19385858",
    "1000, 0.49933358 0 0.12577883"
  })
  void prices(long rounds, String expected) {
    assertDigits(after(rounds, "none").prices(), expected);
  }

  @ParameterizedTest
  @CsvSource({
    "1, none, 9.81081081 11 11",
    "1, running, 11 11 11",
    "1, sliding, 11 11 11",
    "10, none, 2.83712687 3.66080559 6.42443089",
    "10, running, 4.87678490 6.00399776 9.03306869",
    "10, sliding, 3.05216187 4.03702154 7.38685229",
    "11, sliding, 3.05216187 4.03702154 7.38685229",
    "1000, none, 2.00266923 3.19942456 4.79913685",
    "1000, running, 2.13560038 3.21532881 4.83032891",
    "1000, sliding, 2.01254745 3.19729117 4.79593676"
  })
  void rates(long rounds, String average, String expected) {
    assertDigits(after(rounds, average).rates(), expected);
  }

  @Test
  void theRunningAveragesOverloadTendsToThePriceOverStepTimesRounds() {
    double[] loads = after(10_000, "running").loads();
    assertThat(10_000 * (loads[0] - 10)).isCloseTo(181.5, within(1e-6));
    assertThat(10_000 * (loads[2] - 8)).isCloseTo(45.375, within(1e-6));
  }

  @Test
  void theDefaultStepIsTheGuaranteedOne() {
    double step =
        Networks.start(Networks.threeFlows(), "gradient").parameters().getOrDefault("step", 0.0);
    assertThat(1 / step).isCloseTo(121 * (3 + 2 * Math.sqrt(2)), within(1e-8));
  }
}
