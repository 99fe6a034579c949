package org.numsim.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numsim.lessons.LessonSetup.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.numsim.network.Figures;

/** Checks what docs/lab.md claims beyond the lessons that it uses. */
class LabTest {
  @Test
  void theFirstRoundCanBeFollowedByHand() throws IOException {
    double price = 1 + 0.05 * (1.0 / 2 + 2.0 / 3 + 3.0 / 2 - 10);
    double[] prices = LessonSetup.open("lesson-02-three-flows").rounds(1).get(1).prices();
    assertClose(new double[] {prices[0]}, price);
    assertThat(Files.readString(Path.of("docs/lab.md"))).contains(Figures.rounded(price, 4));
  }

  @Test
  void aLongerDelayNeedsASmallerStep() {
    LessonSetup late =
        LessonSetup.open("lesson-09-stale-prices").with("step", 0.002).with("delay", 10);
    late.assertOscillates();
    assertClose(late.with("method", "adaptive").settled().rates(), 2.5, 7.5);
  }

  @Test
  void equalRoundTripsGiveEqualRates() throws IOException {
    LessonSetup equal = LessonSetup.edited("lesson-12-reno-round-trips", "rtt: 120", "rtt: 40");
    assertClose(equal.settled().rates(), 12, 12);
  }
}
