package org.numsim.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.numsim.lessons.LessonSetup.assertClose;
import static org.numsim.lessons.LessonSetup.settle;

import java.io.IOException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.numsim.network.Figures;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Status;

/** Lessons 15 to 19: duality, utilities and rules. */
class DualityLessonsTest {

  @Test
  void dualFunction() {
    LessonSetup lesson = LessonSetup.open("lesson-15-dual-function");
    DoubleUnaryOperator dual = price -> 2 * (Math.log(1 / price) - 1) + 4 * price;
    assertThat(
            lesson.rounds(20).stream()
                .map(round -> -dual.applyAsDouble(round.prices()[0]))
                .toList())
        .isSorted()
        .allMatch(value -> -value > 2 * Math.log(2));
    Snapshot last = lesson.settled();
    assertClose(last.rates(), 2, 2);
    assertThat(last.certificate().utility()).isCloseTo(dual.applyAsDouble(0.5), within(1e-5));
    lesson.assertAnswerSays("D(1) = 2", Figures.rounded(2 * Math.log(2), 4));
    lesson.assertAccepts(dual.applyAsDouble(1), dual.applyAsDouble(0.5), "Never");
  }

  @Test
  void payments() throws IOException {
    LessonSetup lesson = LessonSetup.open("lesson-16-payments");
    Simulation run = lesson.start();
    assertClose(settle(run).prices(), 1.5 / 12, 1.5 / 12);
    Snapshot equal =
        LessonSetup.edited("lesson-16-payments", "id: long,", "id: long, weight: 2,").applyTo(run);
    assertClose(equal.rates(), 6, 6, 6);
    assertClose(equal.prices(), 1.0 / 6, 1.0 / 6);
    lesson.assertAnswerSays("0.125", "4, 8 and 8", "1/6");
    lesson.assertAccepts(new double[] {4, 8, 8}, 2, 2 + 1 + 1);
  }

  @Test
  void otherUtilities() {
    LessonSetup lesson = LessonSetup.open("lesson-17-other-utilities");
    Simulation run = lesson.start();
    assertClose(settle(run).rates(), 0, 6.0 / 2 - 1, (8 - 2) / 2.0);
    assertThat(lesson.capacity("L", 7).applyTo(run).rates()[0]).isZero();
    double price = Math.sqrt(114) - 10; // (1/p − 1) + (6/p − 1) + (4 − p/2) = 12
    assertClose(
        lesson.capacity("L", 12).applyTo(run).rates(), 1 / price - 1, 6 / price - 1, 4 - price / 2);
    assertThat(lesson.capacity("L", 8.4).settled().rates()[0]).isZero();
    assertThat(lesson.capacity("L", 8.6).settled().rates()[0]).isPositive();
    lesson.assertAnswerSays("0, 2 and 3", "capacity 8.5");
    lesson.assertAccepts((6 - 1) + (8 - 1) / 2.0, 8 / 2);
  }

  @Test
  void inelasticTraffic() {
    LessonSetup lesson = LessonSetup.open("lesson-18-inelastic-traffic");
    assertThat(lesson.rounds(80))
        .allMatch(round -> round.loads()[0] < 1e-6 || round.loads()[0] > 13);
    Simulation run = lesson.start();
    assertThat(run.run().status()).isEqualTo(Status.OSCILLATING);
    assertClose(lesson.capacity("L", 16).with("max-rounds", 2 * 80).applyTo(run).rates(), 8, 8);
    DoubleUnaryOperator utility = rate -> 1 / (1 + Math.exp(5 - rate));
    // The least dual value is on the steepest line from the curve's start to the curve.
    double start = utility.applyAsDouble(0);
    double slope =
        IntStream.range(1, 1000)
            .mapToDouble(k -> (utility.applyAsDouble(k / 100.0) - start) / (k / 100.0))
            .max()
            .orElseThrow();
    lesson.assertAnswerSays(
        Figures.rounded(2 * utility.applyAsDouble(4.5), 3),
        Figures.rounded(start + utility.applyAsDouble(9), 3),
        "below " + Figures.rounded(2 * start + 9 * slope, 3));
    lesson.assertAccepts("9 and 0", 16 / 2);
  }

  @Test
  void yourOwnRule() {
    LessonSetup lesson = LessonSetup.open("lesson-19-your-own-rule");
    assertThat(lesson.settled().round()).isGreaterThan(50);
    LessonSetup ratio = lesson.with("rule", "price * load / capacity");
    assertThat(ratio.settled().round()).isEqualTo(1);
    LessonSetup steep = ratio.with("alpha", 0.5);
    assertClose(
        steep.rounds(3).stream().mapToDouble(round -> round.prices()[0]).toArray(),
        1,
        14.0 / 12,
        1,
        14.0 / 12);
    assertThat(steep.with("rule", "price * (load / capacity)^0.8").settled().round())
        .isGreaterThan(1);
    Snapshot root = steep.with("rule", "price * (load / capacity)^0.5").settled();
    assertThat(root.round()).isEqualTo(1);
    assertClose(root.prices(), Math.sqrt(14.0 / 12));
    lesson.assertAnswerSays(
        Figures.rounded(14.0 / 12, 4), Figures.rounded(Math.sqrt(14.0 / 12), 3));
    lesson.assertAccepts(1, 0.5);
  }
}
