package org.numsim.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.numsim.lessons.LessonSetup.assertClose;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numsim.method.Quantity;
import org.numsim.simulation.Result;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Status;
import org.numsim.simulation.Trace;

/** Lessons 4 to 8: how prices converge. */
class ConvergenceLessonsTest {
  @Test
  void largeStep() {
    LessonSetup lesson = LessonSetup.open("lesson-04-large-step");
    lesson.assertOscillates();
    lesson.with("step", 0.041).with("max-rounds", 1000).assertOscillates();
    assertClose(lesson.with("step", 0.039).with("max-rounds", 1000).settled().prices(), 0.2);
    assertThat(lesson.with("step", 0.02).settled().round())
        .isLessThan(lesson.with("step", 0.035).settled().round())
        .isLessThan(lesson.with("step", 0.005).settled().round());
    lesson.assertAnswerSays("under 0.04", "0.02 is the fastest");
    for (double step : new double[] {0.035, 0.02, 0.005}) {
      assertThat(lesson.with("step", step).rounds(50).stream().allMatch(r -> r.prices()[0] <= 0.2))
          .isEqualTo(step == 0.005);
    }
    lesson.assertAccepts(2.0 / 50, "0.005");
  }

  @Test
  void averages() {
    LessonSetup lesson = LessonSetup.open("lesson-05-averages");
    Result running = lesson.start().run();
    assertThat(running.status()).isEqualTo(Status.SLOW);
    assertThat(running.last().loads()[0] - 10).isCloseTo(0.5 * 363 / 6000, within(1e-6));
    assertThat(lesson.with("average", "none").settled().round())
        .isLessThan(lesson.with("average", "sliding").settled().round());
    lesson.assertAnswerSays("181.5 / t", "0.03 over at round 6,000");
    lesson.assertAccepts("The last iterate", 0.5 * 363 / 0.003);
  }

  @Test
  void virtualQueues() {
    LessonSetup lesson = LessonSetup.open("lesson-06-virtual-queues");
    Snapshot small = lesson.settled();
    Snapshot large = lesson.with("v", 200).settled();
    assertClose(small.extras().get(Quantity.VIRTUAL_QUEUE), 25, 0, 6.25);
    assertClose(large.extras().get(Quantity.VIRTUAL_QUEUE), 100, 0, 25);
    assertClose(small.rates(), 2, 3.2, 4.8);
    assertClose(large.rates(), 2, 3.2, 4.8);
    assertThat((double) large.round() / small.round()).isCloseTo(4, withinPercentage(10));
    lesson.assertAnswerSays("25, 0 and 6.25", "100, 0 and 25", "about four times");
    lesson.assertAccepts(200 * 0.5, "The run needs more rounds");
  }

  @Test
  void acceleration() {
    LessonSetup lesson = LessonSetup.open("lesson-07-acceleration");
    Snapshot plain = lesson.settled();
    Snapshot fista = lesson.with("method", "fista").settled();
    Snapshot adaptive = lesson.with("method", "adaptive").settled();
    List.of(plain, fista, adaptive).forEach(last -> assertClose(last.rates(), 2, 3.2, 4.8));
    assertThat(plain.round()).isGreaterThan(2000).isGreaterThan(5 * fista.round());
    assertThat(adaptive.round()).isLessThan(50);
    lesson.assertAnswerSays("less than a fifth", "under 50 rounds");
    double[] errors =
        lesson.with("method", "fista").rounds(300).stream()
            .mapToDouble(round -> Math.abs(round.prices()[0] - 0.5))
            .toArray();
    assertThat(IntStream.range(1, errors.length)).anyMatch(k -> errors[k] > errors[k - 1]);
    lesson.assertAccepts("Faster, but it rises at times", "adaptive");
  }

  @ParameterizedTest
  @CsvSource({"gradient, -1, 1 / t for gradient", "fista, -2, 1 / t² for fista"})
  void bounds(String method, double slope, String quoted) {
    LessonSetup lesson = LessonSetup.open("lesson-08-bounds").with("method", method);
    Trace trace = lesson.start().run().trace();
    List<Trace.Sample> samples = trace.samples();
    assertThat(samples.stream().flatMap(sample -> sample.bounded().values().stream()))
        .isNotEmpty()
        .noneMatch(pair -> pair.measured() > pair.bound());
    Trace.Bound gap =
        trace.bounds().stream().filter(b -> b.error().equals("dual gap")).findFirst().orElseThrow();
    Trace.Sample middle = samples.get(samples.size() / 2);
    Trace.Sample last = samples.get(samples.size() - 1);
    double fall = Math.log(last.bounded().get(gap).bound() / middle.bounded().get(gap).bound());
    assertThat(fall / Math.log(last.time() / middle.time())).isCloseTo(slope, within(0.1));
    lesson.assertAnswerSays(quoted);
    lesson.assertAccepts("About 100");
  }
}
