package org.numsim.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemoryAdviceTest {
  @ParameterizedTest
  @CsvSource({
    "0.25, 16, , java -Xmx2g -jar",
    "4, 16, , java -Xmx14g -jar",
    "1, 16, NUMSIM_OPTS, NUMSIM_OPTS to -Xmx4g",
    "12, 16, NUMSIM_OPTS, a larger machine"
  })
  void neverAsksForMoreThanTheMachineHas(
      double heap, double machine, String variable, String said) {
    assertThat(MemoryAdvice.sentence(heap, machine, variable)).contains(said);
  }
}
