package org.numsim.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numsim.lessons.LessonSetup.assertClose;
import static org.numsim.lessons.LessonSetup.settle;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.Scenario;
import org.numsim.simulation.Simulation;

/** Lessons 9 to 11: delay and change. */
class ChangeLessonsTest {
  @Test
  void stalePrices() {
    LessonSetup lesson = LessonSetup.open("lesson-09-stale-prices");
    double limit = 0.04 * Math.sin(Math.PI / (4 * 6 + 2));
    lesson.assertOscillates();
    lesson.with("step", 1.03 * limit).with("max-rounds", 20_000).assertOscillates();
    lesson.with("step", 0.97 * limit).with("max-rounds", 20_000).settled();
    assertClose(lesson.with("delay", 0).settled().rates(), 2.5, 7.5);
    assertClose(lesson.with("step", 0.002).settled().rates(), 2.5, 7.5);
    assertClose(lesson.with("method", "adaptive").with("loss", 0.3).settled().rates(), 2.5, 7.5);
    lesson.assertAnswerSays("to " + Figures.rounded(limit, 2) + " for", "2.5 and 7.5");
    assertThat(lesson.with("method", "adaptive").start().snapshot().prices()).containsExactly(0.4);
    lesson.assertAccepts("Only 0.002", 10 * 1.5 / 2);
  }

  @Test
  void joinsAndFailures() {
    LessonSetup lesson = LessonSetup.open("lesson-10-joins-and-failures");
    assertClose(lesson.with("rounds", 29).settled().rates(), 12, 0, 6);
    assertClose(lesson.with("rounds", 59).settled().rates(), 4, 8, 6);
    assertClose(lesson.with("rounds", 99).settled().rates(), 1, 2, 3);
    Simulation run = lesson.start();
    assertClose(settle(run).rates(), 4, 8, 6);
    Scenario failed = lesson.capacity("direct", 0).scenario().withEvents(List.of());
    long before = run.snapshot().round();
    assertClose(new LessonSetup(failed, lesson.settings()).applyTo(run).rates(), 1, 2, 3);
    assertThat(run.snapshot().round()).as("the failure takes rounds").isGreaterThan(before + 5);
    Network two = failed.network().withFlows(failed.network().flows().subList(0, 2));
    assertClose(
        new LessonSetup(failed.withNetwork(two), lesson.settings()).applyTo(run).rates(), 2, 4);
    lesson.assertAnswerSays("12, 0 and 6", "4, 8 and 6", "1, 2 and 3", "2 and 4");
    lesson.assertAccepts(6 * 3.0 / (1 + 2 + 3), 6 * 2.0 / (1 + 2));
  }

  @Test
  void manyPrices() {
    LessonSetup lesson = LessonSetup.open("lesson-11-many-prices");
    Simulation run = lesson.start();
    assertClose(settle(run).prices(), 1, 0);
    assertClose(run.snapshot().rates(), 2, 6);
    assertThat(run.snapshot().network().capacities()).containsExactly(8, 8);
    lesson.capacity("L1", 10).applyTo(run);
    assertClose(lesson.applyTo(run).prices(), 0, 1);
    assertClose(run.snapshot().rates(), 2, 6);
    lesson.assertAnswerSays("were 1 and 0", "are 0 and 1", "2 and 6");
    lesson.assertAccepts("No", (2 + 6) / 8.0 - 0.3);
  }
}
