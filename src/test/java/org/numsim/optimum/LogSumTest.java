package org.numsim.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LogSumTest {
  @Property(seed = "5", tries = 100)
  void equalsTheSumOfItsTermsAtEveryScale(@ForAll long seed) {
    Random random = new Random(seed);
    double spread = Math.pow(10, random.nextDouble(-6, 2.8));
    LogSum sum = new LogSum();
    double expected = 0;
    for (int term = 0; term < 200; term++) {
      double weight = random.nextInt(10) == 0 ? 3 : 0.5;
      double log = spread * random.nextDouble(-1, 1);
      sum.add(weight, Math.exp(log));
      expected += weight * log;
    }
    assertThat(sum.total()).isCloseTo(expected, within(1e-13 * (1 + 10 * spread)));
  }

  @Test
  void aRateOfZeroOrBelowIsNotHiddenByItsNeighbours() {
    assertThat(total(2, 0, 3)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(total(2, -1, -1, 3)).isNaN();
  }

  private static double total(double... rates) {
    LogSum sum = new LogSum();
    for (double rate : rates) {
      sum.add(1, rate);
    }
    return sum.total();
  }
}
