package org.numsim.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.numsim.lessons.LessonSetup.assertClose;
import static org.numsim.lessons.LessonSetup.settle;

import org.junit.jupiter.api.Test;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Snapshot;

/** Claims of the later lessons that need a model or a long run to check. */
class LessonClaimsTest {
  /**
   * Suppose that both flows lose a packet whenever their windows fill the path (400) and the buffer
   * (200). CUBIC returns to its peak W in the time ∛(0.3 W / 0.4) of RFC 9438. In that time, Reno
   * wins back half of its own peak, at one packet in each round trip.
   */
  @Test
  void cubicsShareIsThatOfSynchronisedLosses() {
    double roundTrip = 0.1 + 200 / 2.0 / 4000;
    double cubic = 600;
    for (int k = 0; k < 20; k++) {
      cubic = 600 - 2 * Math.cbrt(0.3 * cubic / 0.4) / roundTrip;
    }
    double ratio = (1 - 0.3 / 4) * cubic / (0.75 * (600 - cubic));
    double[] rates = LessonSetup.open("lesson-21-cubic-and-reno").last().rates();
    assertThat(ratio).isGreaterThan(3);
    assertThat(rates[0] / (rates[0] + rates[1])).isCloseTo(ratio / (ratio + 1), within(0.05));
  }

  @Test
  void adaptiveFillsAWiderLinkWithoutLeavingTheOther() {
    LessonSetup lesson = LessonSetup.open("lesson-26-route-flapping").with("method", "adaptive");
    Simulation run = lesson.start();
    settle(run);
    LessonSetup wider = lesson.capacity("narrow", 8).with("max-rounds", 200);
    run.change(wider.scenario(), wider.settings(), "edit");
    for (int round = 0; round < 10; round++) {
      run.step();
      assertThat(run.snapshot().loads()[1]).isGreaterThan(12 / 2.0);
    }
    Snapshot last = settle(run);
    assertClose(last.loads(), 8, 12);
    assertClose(last.prices(), 1 / 20.0, 1 / 20.0);
  }

  private static double meanUtility(LessonSetup lesson) {
    return lesson.rounds(5000).stream()
        .skip(500)
        .mapToDouble(round -> Math.log(round.rates()[0]) + 2 * Math.log(round.rates()[1]))
        .average()
        .orElseThrow();
  }

  @Test
  void steadyRatesOnAFadingLinkHaveAHigherMeanUtility() {
    LessonSetup lesson = LessonSetup.open("lesson-28-fading-link");
    double steady = meanUtility(lesson.with("v", 600));
    // The mean of 2,250 draws has a standard deviation of 1.4%, which is 0.042 in utility.
    assertThat(steady).isCloseTo(Math.log(2) + 2 * Math.log(4), within(3 * 0.042));
    assertThat(meanUtility(lesson)).isLessThan(steady - 0.1);
  }
}
