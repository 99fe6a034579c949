package org.numsim.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.numsim.lessons.LessonSetup.assertClose;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.numsim.method.Quantity;
import org.numsim.simulation.Result;
import org.numsim.simulation.Snapshot;

/** Lessons 25 to 28: routes and queues. */
class RoutingLessonsTest {

  @Test
  void pooling() {
    LessonSetup lesson = LessonSetup.open("lesson-25-pooling");
    Snapshot pooled = lesson.settled();
    assertClose(pooled.prices(), 0, 0, 2.0 / 30, 2.0 / 30);
    assertClose(pooled.loads(), 10, 5, 10, 20);
    Snapshot apart = lesson.with("paths", 1).settled();
    assertClose(apart.rates(), 10, 20);
    assertClose(apart.prices(), 0, 0, 0.1, 0.05);
    lesson.assertAnswerSays("1/15", "0.1 and 0.05", "10 and 20");
    lesson.assertAccepts(new double[] {15, 15}, 15 - 10, 20);
  }

  @Test
  void routeFlapping() {
    LessonSetup lesson = LessonSetup.open("lesson-26-route-flapping");
    List<Snapshot> rounds = lesson.rounds(60).subList(21, 61);
    assertThat(rounds).allMatch(round -> round.loads()[0] * round.loads()[1] == 0);
    double narrow = rounds.stream().filter(round -> round.loads()[0] > 0).count() / 40.0;
    assertThat(lesson.with("average", "sliding").last().loads())
        .containsExactly(new double[] {4, 12}, within(0.5));
    assertClose(lesson.with("method", "adaptive").settled().loads(), 4, 12);
    lesson.assertAccepts(narrow, "It moves only a little traffic in a round");
    lesson.assertAccepts(4.0 / 16, "It moves only a little traffic in a round");
  }

  @Test
  void backpressure() {
    LessonSetup lesson = LessonSetup.open("lesson-27-backpressure");
    assertThat(lesson.last().rates()[0]).isCloseTo(2 + 3, withinPercentage(1));
    Result large = lesson.with("v", 400).start().run();
    assertThat(large.last().rates()[0]).isCloseTo(2 + 3, withinPercentage(1));
    assertThat(lesson.with("v", 10).last().rates()[0]).isLessThan(4);
    lesson.assertAnswerSays("80 at V = 400", "below 4");
    var samples = large.trace().samples();
    double atSource = samples.get(samples.size() - 1).details().queues().get("at A for D");
    lesson.assertAccepts(atSource, "Shorter queues and a lower rate");
    lesson.assertAccepts(400 / 5, "Shorter queues and a lower rate");
  }

  private static DoubleSummaryStatistics lateRates(LessonSetup lesson) {
    return lesson.rounds(300).stream()
        .skip(150)
        .mapToDouble(round -> round.rates()[0])
        .summaryStatistics();
  }

  @Test
  void fadingLink() {
    LessonSetup lesson = LessonSetup.open("lesson-28-fading-link");
    DoubleSummaryStatistics swinging = lateRates(lesson);
    assertThat(swinging.getMax() / swinging.getMin()).isGreaterThan(3);
    DoubleSummaryStatistics steady = lateRates(lesson.with("v", 600));
    assertThat(steady.getMax() / steady.getMin()).isLessThan(1.6);
    assertThat(steady.getAverage()).isCloseTo(2, withinPercentage(15));
    double queue = lesson.with("v", 600).last().extras().get(Quantity.VIRTUAL_QUEUE)[0];
    lesson.assertAccepts(new double[] {2, 4}, queue);
    lesson.assertAccepts(new double[] {2, 4}, 600 * 3 / 6.0);
  }
}
