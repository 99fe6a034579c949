package org.numsim.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class UtilityTest {
  static Stream<Utility> utilities() {
    return Stream.of(
        new AlphaFair(3, 0.25), new AlphaFair(3, 1), new AlphaFair(0.5, 10), new Arctangent(2));
  }

  @ParameterizedTest
  @MethodSource("utilities")
  void itsPartsAgreeWithFiniteDifferences(Utility utility) {
    for (double rate : new double[] {0.3, 1, 40}) {
      double h = rate * 1e-5;
      double rise = utility.value(rate + h) - utility.value(rate - h);
      double fall = utility.marginal(rate - h) - utility.marginal(rate + h);

      assertThat(utility.marginal(rate)).isCloseTo(rise / (2 * h), withinPercentage(1e-4));
      assertThat(utility.slope(rate)).isCloseTo(2 * h / fall, withinPercentage(1e-4));
      assertThat(utility.demand(utility.marginal(rate))).isCloseTo(rate, withinPercentage(1e-9));
      assertThat(utility.gain(rate, 3 * rate))
          .isCloseTo(utility.value(3 * rate) - utility.value(rate), withinPercentage(1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("utilities")
  void aTinyGainKeepsItsDigits(Utility utility) {
    double step = Math.ulp(40.0);

    assertThat(utility.gain(40, 40 + step))
        .isCloseTo(step * utility.marginal(40), withinPercentage(1e-9));
  }

  @Test
  void aFlowAnswersAPriceOfZeroWithItsCap() {
    Subproblem own = new Subproblem(new AlphaFair(2, 1), 1, 8);

    assertThat(own.rate(0)).isEqualTo(8);
    assertThat(own.sensitivity(8, 0)).isEqualTo(32);
    assertThat(own.rate(10)).isEqualTo(1);
    assertThat(own.sensitivity(1, 10)).isEqualTo(0.1);
  }
}
