package org.numsim.network;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "3.2000001, 3.2",
    "-2500, -2500",
    "0.00012345678, 0.000123457",
    "1.5e-7, 1.5e-7",
    "1e9, 1e9",
    "NaN, -"
  })
  void showsSixDigitsAtMost(double value, String shown) {
    assertThat(Figures.brief(value)).isEqualTo(shown);
  }
}
