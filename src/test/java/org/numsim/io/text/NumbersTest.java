package org.numsim.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.io.Rate;
import org.numsim.network.RefusedException;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10G | 10000
          10 Gb/s | 10000
          1e9 bps | 1000
          2.5Gbit/s | 2500
          0.01 Gbps | 10
          2000 kbps | 2
          10 GBPS | 10000
          10 mbps | 10
          2,5 Gbps | 2500
          0,125 Tbps | 125000
          1,000,000 bit/s | 1
          1.234,5 M | 1234.5
          10 000 Mbps | 10000
          """)
  void ratesWithUnitsBecomeMbps(String typed, double mbps) {
    assertThat(RateText.parse(typed)).isEqualTo(new Rate(mbps, true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,500 | ambiguous
          10 MB/s | bytes or bits
          10 furlongs | unknown unit
          1e999 | too large
          1e-999 | too small
          1.2.3 | not a number
          1,00,0 | not a number
          0x10 | not a number
          NaN | not a number
          10d | unknown unit
          """)
  void doubtfulRatesAreRefused(String typed, String cause) {
    assertThatThrownBy(() -> RateText.parse(typed))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          OC-192c | 9953.28 | true
          OC192/STM64 | 9953.28 | true
          STM-64x2 | 19906.56 | true
          ANS CO+RE T1 | 1.544 | true
          E3 | 34.368 | true
          45 Mbps DS-3 | 45 | true
          GigE | 1000 | true
          10GE | 10000 | true
          8*GbE | 8000 | true
          2x10Gb/s | 20000 | true
          10 GB/s - redundant | 10000 | true
          9600 bit/s | 0.0096 | true
          4x1 Gbps + 2x STM-1 | 4311.04 | true
          1-20Gbps | 1000 | false
          300M-1Gb/s | 300 | false
          < 2.5 Gbps | 2500 | false
          N*10Gbit/s | 10000 | false
          """)
  void labelsNameSpeeds(String label, double mbps, boolean exact) {
    assertThat(SpeedLabel.parse(label).mbps()).isCloseTo(mbps, withinPercentage(1e-10));
    assertThat(SpeedLabel.parse(label).exact()).isEqualTo(exact);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Completion 2007-2008",
        "TAT-14",
        "1Q 2003",
        "GEANT2",
        "10Gbps, 100Mbps",
        "12",
        "40 km",
        "1,500 Mbps"
      })
  void otherLabelsDoNot(String label) {
    assertThat(SpeedLabel.parse(label)).isNull();
  }

  @ParameterizedTest
  @CsvSource({"1/4, 0.25", "1 / 4, 0.25", "-1/4, -0.25", "25%, 0.25", "12.5 %, 0.125"})
  void aShareMayBeAFractionOrAPercentage(String typed, double share) {
    assertThat(Numbers.share(typed)).isEqualTo(share);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/0", "0/0", "1/2/2024", "/2", "%"})
  void otherTextIsNoShare(String typed) {
    assertThatThrownBy(() -> Numbers.share(typed)).isInstanceOf(RefusedException.class);
  }

  @Property(seed = "41", tries = 300)
  void writtenNumbersReadBackToTheBit(@ForAll long seed, @ForAll boolean mbps) {
    Random random = new Random(seed);
    double value = (1 + random.nextDouble()) * Math.pow(10, random.nextInt(60) - 30);
    assertThat(RateText.parse(RateText.exact(new Rate(value, mbps))))
        .isEqualTo(new Rate(value, mbps));
    assertThat(Numbers.seconds(Numbers.exact(value, 3) + " ms")).isEqualTo(value);
  }
}
