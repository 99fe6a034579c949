package org.numsim.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.numsim.method.Quantity;
import org.numsim.network.Figures;
import org.numsim.simulation.Result;
import org.numsim.simulation.Snapshot;

/** Lessons 20 to 24: TCP packet by packet. */
class PacketLessonsTest {

  private static double ofFirst(Snapshot round, Quantity quantity) {
    return round.extras().get(quantity)[0];
  }

  @Test
  void sawtooth() throws IOException {
    LessonSetup lesson = LessonSetup.open("lesson-20-sawtooth");
    Result result = lesson.start().run();
    assertThat(result.last().rates()[0]).isCloseTo(12, withinPercentage(1));
    double peak =
        result.trace().samples().stream()
            .filter(sample -> sample.time() > 10)
            .mapToDouble(sample -> sample.values().get(Quantity.WINDOW)[0])
            .max()
            .orElseThrow();
    // From 30 to 50 a round trip takes 50 ms. From 50 to 60 the link is busy.
    double partlyIdle = (50 * 50 - 30 * 30) / 2.0;
    double busy = (60 * 60 - 50 * 50) / 2.0;
    double rate = 12 * (partlyIdle + busy) / (20 * 50 + busy);
    double measured =
        LessonSetup.edited("lesson-20-sawtooth", "buffer: 50", "buffer: 10").last().rates()[0];
    lesson.assertAccepts(50 + 50, rate);
    lesson.assertAccepts(peak, measured);
    lesson.assertAnswerSays("about " + Figures.rounded(rate, 3));
  }

  @Test
  void cubicAndReno() throws IOException {
    LessonSetup lesson = LessonSetup.open("lesson-21-cubic-and-reno");
    double[] fast = lesson.last().rates();
    assertThat(fast[0] / fast[1]).isGreaterThan(3);
    Snapshot slow =
        LessonSetup.edited("lesson-21-cubic-and-reno", "buffer: 200", "buffer: 15")
            .capacity("L", 3)
            .last();
    assertThat(slow.rates()[0] / slow.rates()[1]).isBetween(1.0, 1.5);
    // RFC 9438 has CUBIC follow Reno below a window of 1.65 T^(−3/2).
    assertThat(ofFirst(slow, Quantity.WINDOW))
        .isBetween(15.0, 1.65 * Math.pow(ofFirst(slow, Quantity.RTT), -1.5));
    lesson.assertAnswerSays("over three times", "less than 1.5 times");
    lesson.assertAccepts("It gets over three times as much", "The shares are more equal");
  }

  @Test
  void dctcp() {
    LessonSetup lesson = LessonSetup.open("lesson-22-dctcp");
    Snapshot dctcp = lesson.last();
    assertThat(dctcp.rates()[0]).isCloseTo(12, withinPercentage(1));
    assertThat(ofFirst(dctcp, Quantity.QUEUE)).isBetween(5.0, 10.0);
    assertThat(lesson.with("protocol", "reno").last().loads()[0]).isLessThan(0.9 * 12);
    lesson.assertAnswerSays("to 57", "more than a tenth");
    lesson.assertAccepts(60 * (1 - 0.1 / 2), "It leaves the link partly idle");
  }

  @Test
  void bbr() throws IOException {
    LessonSetup lesson = LessonSetup.open("lesson-23-bbr");
    assertThat(ofFirst(lesson.last(), Quantity.GOODPUT)).isGreaterThan(0.9 * 12);
    assertThat(LessonSetup.edited("lesson-23-bbr", "buffer: 10", "buffer: 400").last().rates()[1])
        .isGreaterThan(0.55 * 12);
    lesson.assertAnswerSays("more than 90%", "more than half");
    lesson.assertAccepts("reno", "BBR's rate does not follow from the price");
  }

  @Test
  void bufferbloat() {
    LessonSetup lesson = LessonSetup.open("lesson-24-bufferbloat");
    assertThat(ofFirst(lesson.last(), Quantity.RTT)).isBetween(0.3, 0.02 + 200 / 500.0);
    Snapshot codel = lesson.with("queue", "codel").last();
    assertThat(ofFirst(codel, Quantity.RTT)).isBetween(0.02, 0.04);
    assertThat(codel.loads()[0]).isCloseTo(6, withinPercentage(1));
    lesson.assertAnswerSays("over 300 ms to under 40 ms", "6 Mbps");
    lesson.assertAccepts(1000 * 200 / (6e6 / 12_000), "The delay falls, and the link stays full");
  }
}
