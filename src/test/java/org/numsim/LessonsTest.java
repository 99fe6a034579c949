package org.numsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numsim.io.ImportOptions;
import org.numsim.io.Scenarios;
import org.numsim.method.Quantity;
import org.numsim.method.Settings;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Solving;
import org.numsim.simulation.Status;
import org.numsim.simulation.Trace;

/** Runs each bundled scenario, does what its lesson says to try, and checks what it claims. */
class LessonsTest {
  /** A bundled scenario as a student has edited it. */
  private record LessonSetup(Scenario scenario, Settings settings) {
    static LessonSetup open(String name) {
      Scenario scenario = Scenarios.open(name, ImportOptions.DEFAULTS, Progress.NONE);
      return new LessonSetup(scenario, Settings.of(scenario.settings()));
    }

    LessonSetup with(String name, Object value) {
      return new LessonSetup(scenario, settings.overriddenBy(Settings.DEFAULTS.with(name, value)));
    }

    LessonSetup capacity(String link, double capacity) {
      Network network = scenario.network();
      int number = network.topology().linkNumber(link);
      return new LessonSetup(
          scenario.withNetwork(network.withCapacity(number, capacity)), settings);
    }

    Simulation start() {
      return new Simulation(scenario, settings);
    }

    Snapshot settled() {
      return settle(start());
    }

    /**
     * Applies this setup to a run that has started, as an edit in the window does, and runs to
     * convergence.
     */
    Snapshot applyTo(Simulation run) {
      run.change(scenario, settings, "edit");
      return settle(run);
    }

    void assertOscillates() {
      assertThat(start().run().status()).isEqualTo(Status.OSCILLATING);
    }

    /** Checks that the lesson's answer contains these phrases, so that it agrees with the test. */
    void assertAnswerSays(String... phrases) {
      assertThat(scenario.lesson().answer()).contains(phrases);
    }
  }

  private static Snapshot settle(Simulation run) {
    Result result = run.run();
    assertThat(result.status()).as(result.advice()).isEqualTo(Status.CONVERGED);
    return result.last();
  }

  private static void assertClose(double[] actual, double... expected) {
    double scale = Arrays.stream(expected).max().orElseThrow();
    assertThat(actual).containsExactly(expected, within(1e-4 * scale));
  }

  @Test
  void everyScenarioRunsWithoutWarningsAndEveryLessonIsComplete() {
    List<String> names = Scenarios.bundled();
    assertThat(names).filteredOn(name -> name.startsWith("lesson-")).hasSize(14);
    for (String name : names) {
      LessonSetup setup = LessonSetup.open(name);
      assertThat(setup.start().run().warnings()).as(name).isEmpty();

      assertThat(setup.scenario().description()).as(name).isNotBlank();
      assertThat(setup.scenario().lesson() != null).as(name).isEqualTo(name.startsWith("lesson-"));
    }
  }

  @Test
  void plainScenariosDoWhatTheyDescribe() {
    assertClose(LessonSetup.open("three-flows").settled().rates(), 2, 3.2, 4.8);
    assertClose(LessonSetup.open("line").settled().rates(), 10, 50, 50, 50, 50, 50);
    assertClose(LessonSetup.open("dumbbell").settled().rates(), 60, 30, 10);
    assertClose(LessonSetup.open("two-paths").settled().rates(), 15, 15);
    Network abilene = LessonSetup.open("abilene").settled().network();
    assertThat(abilene.linkCount()).isEqualTo(2 * 14);
    assertThat(abilene.flowCount()).isEqualTo(11 * 10);
  }

  @Test
  void oneLink() {
    LessonSetup lesson = LessonSetup.open("lesson-01-one-link");
    Simulation run = lesson.start();
    assertThat(Arrays.stream(run.snapshot().rates())).allMatch(rate -> rate > 12);
    assertClose(settle(run).rates(), 2, 4, 6);
    assertClose(run.snapshot().prices(), 0.5);
    assertClose(lesson.capacity("L", 24).applyTo(run).rates(), 4, 8, 12);
    assertClose(run.snapshot().prices(), 0.25);
    lesson.assertAnswerSays("= 0.5", "2, 4 and 6", "0.25");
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
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0.588 at α = 0.5", "1, 2 at 1", "2, 3.33 at 2", "4, 4.14 at 4"})
  void fairness(double alpha, String quoted) {
    LessonSetup lesson = LessonSetup.open("lesson-03-fairness");
    Simulation run = lesson.start();
    settle(run);
    double longRate = 10 / (1 + Math.pow(4, 1 / alpha));
    double rest = 10 - longRate;
    assertClose(lesson.with("alpha", alpha).applyTo(run).rates(), longRate, rest, rest, rest, rest);
    assertThat(quoted).startsWith(Figures.rounded(longRate, 3) + " at");
    lesson.assertAnswerSays(quoted);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 10, total is 40", "max-min, 5, 5, total is 25"})
  void fairnessAtItsEnds(String alpha, double longRate, double rest, String quoted) {
    LessonSetup lesson = LessonSetup.open("lesson-03-fairness").with("alpha", alpha);
    Result solved = Solving.solve(lesson.scenario(), lesson.settings(), Progress.NONE);
    assertClose(solved.last().rates(), longRate, rest, rest, rest, rest);
    lesson.assertAnswerSays(quoted);
  }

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
  }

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
  }

  @Test
  void joinsAndFailures() {
    LessonSetup lesson = LessonSetup.open("lesson-10-joins-and-failures");
    assertClose(lesson.with("rounds", 29).settled().rates(), 12, 0, 6);
    assertClose(lesson.with("rounds", 59).settled().rates(), 4, 8, 6);
    assertClose(lesson.with("rounds", 99).settled().rates(), 1, 2, 3);
    Simulation run = lesson.start();
    assertClose(settle(run).rates(), 4, 8, 6);
    assertClose(lesson.capacity("down", 0).applyTo(run).rates(), 4, 8, 0);
    lesson.assertAnswerSays("12, 0 and 6", "4, 8 and 6", "1, 2 and 3");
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
  }

  @Test
  void renoRoundTrips() {
    LessonSetup lesson = LessonSetup.open("lesson-12-reno-round-trips");
    Snapshot reno = lesson.settled();
    double[] windows = reno.extras().get(Quantity.WINDOW);
    assertThat(windows[0]).isCloseTo(windows[1], withinPercentage(0.1));
    assertThat(reno.rates()[0] / reno.rates()[1]).isBetween(2.8, 120.0 / 40);
    assertClose(lesson.with("protocol", "fast").settled().rates(), 12, 12);
    lesson.assertAnswerSays("same window", "almost three times", "12 Mbps");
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
  }

  @Test
  void renoAndRed() {
    LessonSetup lesson = LessonSetup.open("lesson-14-reno-and-red");
    lesson.assertOscillates();
    assertClose(lesson.capacity("L", 10).settled().rates(), 5, 5);
    assertClose(lesson.with("queue", "rem").settled().rates(), 30, 30);
    lesson.assertAnswerSays("5 Mbps", "30 Mbps each");
  }
}
