package org.numsim.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.numsim.lessons.LessonSetup.assertClose;
import static org.numsim.lessons.LessonSetup.settle;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numsim.network.Figures;
import org.numsim.network.Progress;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Solving;

/** Lessons 1 to 3: prices and fairness. */
class PriceLessonsTest {
  @Test
  void oneLink() {
    LessonSetup lesson = LessonSetup.open("lesson-01-one-link");
    Simulation run = lesson.start();
    assertClose(settle(run).rates(), 2, 4, 6);
    assertClose(run.snapshot().prices(), 0.5);
    assertClose(lesson.capacity("L", 24).applyTo(run).rates(), 4, 8, 12);
    assertClose(run.snapshot().prices(), 0.25);
    lesson.assertAnswerSays("= 0.5", "2, 4 and 6", "0.25");
    double first = 1 + 0.01 * (6 - 12);
    double second = first + 0.01 * (6 / first - 12);
    assertClose(
        lesson.rounds(2).stream().mapToDouble(round -> round.prices()[0]).toArray(),
        1,
        first,
        second);
    lesson.assertAnswerSays("= 0.94", Figures.rounded(second, 4));
    lesson.assertAccepts(6.0 / 12, first, 6.0 / 24);
  }

  @Test
  void threeFlows() {
    LessonSetup lesson = LessonSetup.open("lesson-02-three-flows");
    Simulation run = lesson.start();
    Snapshot first = settle(run);
    assertClose(first.rates(), 2, 3.2, 4.8);
    assertClose(first.prices(), 0.5, 0, 0.125);
    assertClose(lesson.capacity("L2", 9).applyTo(run).rates(), 2, 3.2, 4.8);
    Snapshot wider = lesson.capacity("L2", 9).capacity("L1", 11).applyTo(run);
    assertClose(wider.rates(), 3, 3.2, 4.8);
    assertThat(wider.certificate().utility() - first.certificate().utility())
        .isCloseTo(Math.log(1.5), within(1e-4));
    lesson.assertAnswerSays(
        "0.5, 0 and 0.125", "2, 3.2 and 4.8", Figures.rounded(Math.log(1.5), 3));
    lesson.assertAccepts(new double[] {1 / 0.5, 2 / 0.625, 3 / 0.625}, "Only on L1", Math.log(1.5));
  }

  @ParameterizedTest
  @CsvSource({"1, 2 at α = 1", "2, 3.33 at α = 2"})
  void fairness(double alpha, String quoted) {
    LessonSetup lesson = LessonSetup.open("lesson-03-fairness");
    Simulation run = lesson.start();
    settle(run);
    double longRate = 10 / (1 + Math.pow(4, 1 / alpha));
    double rest = 10 - longRate;
    assertClose(lesson.with("alpha", alpha).applyTo(run).rates(), longRate, rest, rest, rest, rest);
    assertThat(quoted).startsWith(Figures.rounded(longRate, 3) + " at");
    lesson.assertAnswerSays(quoted);
    lesson.assertAccepts(10.0 / (1 + 4), 4 * 10, 5 * 5);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 10, total is 40", "max-min, 5, 5, total is 25"})
  void fairnessAtItsEnds(String alpha, double longRate, double rest, String quoted) {
    LessonSetup lesson = LessonSetup.open("lesson-03-fairness").with("alpha", alpha);
    Result solved = Solving.solve(lesson.scenario(), lesson.settings(), Progress.NONE);
    assertClose(solved.last().rates(), longRate, rest, rest, rest, rest);
    lesson.assertAnswerSays(quoted);
  }
}
