package org.numsim.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.numsim.lessons.LessonSetup.assertClose;

import org.junit.jupiter.api.Test;
import org.numsim.method.Quantity;
import org.numsim.network.Figures;
import org.numsim.simulation.Snapshot;

/** Lessons 12 to 14: TCP as a solver. */
class TcpLessonsTest {
  @Test
  void renoRoundTrips() {
    LessonSetup lesson = LessonSetup.open("lesson-12-reno-round-trips");
    Snapshot reno = lesson.settled();
    double[] windows = reno.extras().get(Quantity.WINDOW);
    assertThat(windows[0]).isCloseTo(windows[1], withinPercentage(0.1));
    assertThat(reno.rates()[0] / reno.rates()[1]).isBetween(2.8, 120.0 / 40);
    assertClose(lesson.with("protocol", "fast").settled().rates(), 12, 12);
    lesson.assertAnswerSays("same window", "almost three times", "12 Mbps");
    lesson.assertAccepts("Three times far's rate", 24 / 2);
  }

  @Test
  void fastLatecomer() {
    LessonSetup lesson = LessonSetup.open("lesson-13-fast-latecomer");
    double delay = (0.06 + Math.sqrt(0.06 * 0.06 - 4 * 0.0004)) / 2; // q² − 0.06 q + 0.0004 = 0
    Snapshot last = lesson.settled();
    assertClose(last.rates(), 20 / delay, 20 / (delay - 0.02));
    assertClose(last.extras().get(Quantity.QUEUE), 1000 * delay);
    assertClose(lesson.with("protocol", "reno").settled().rates(), 500, 500);
    lesson.assertAnswerSays(
        Figures.rounded(1000 * delay, 3) + " packets",
        Figures.rounded(20 / delay, 3) + " and " + Figures.rounded(20 / (delay - 0.02), 3),
        "500 each");
    lesson.assertAccepts("second", 1000 / 2);
  }

  @Test
  void renoAndRed() {
    LessonSetup lesson = LessonSetup.open("lesson-14-reno-and-red");
    lesson.assertOscillates();
    assertClose(lesson.capacity("L", 10).settled().rates(), 5, 5);
    assertClose(lesson.with("queue", "rem").settled().rates(), 30, 30);
    lesson.assertAnswerSays("5 Mbps", "30 Mbps each");
    lesson.assertAccepts("Only at 10 Mbps", 60 / 2);
  }
}
