package org.numsim.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.numsim.grade.Answer;
import org.numsim.grade.Grader;
import org.numsim.io.ImportOptions;
import org.numsim.io.Scenarios;
import org.numsim.method.Settings;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.network.Question;
import org.numsim.network.Question.ExpectedChoice;
import org.numsim.network.Question.ExpectedNumber;
import org.numsim.network.Question.ExpectedOptimum;
import org.numsim.network.Scenario;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Status;

/** A bundled scenario as a student has edited it. */
record LessonSetup(Scenario scenario, Settings settings) {
  static LessonSetup open(String name) {
    return of(Scenarios.open(name, ImportOptions.DEFAULTS, Progress.NONE));
  }

  /** A lesson with texts of its file replaced, which are given in pairs of old and new. */
  static LessonSetup edited(String name, String... pairs) throws IOException {
    String text = Files.readString(Path.of("topologies", name + ".yaml"));
    for (int k = 0; k < pairs.length; k += 2) {
      assertThat(text).contains(pairs[k]);
      text = text.replace(pairs[k], pairs[k + 1]);
    }
    return of(Scenarios.parse(name, text));
  }

  private static LessonSetup of(Scenario scenario) {
    return new LessonSetup(scenario, Settings.of(scenario.settings()));
  }

  static Snapshot settle(Simulation run) {
    Result result = run.run();
    assertThat(result.status()).as(result.advice()).isEqualTo(Status.CONVERGED);
    return result.last();
  }

  static void assertClose(double[] actual, double... expected) {
    double scale = Arrays.stream(expected).max().orElseThrow();
    assertThat(actual).containsExactly(expected, within(1e-4 * scale));
  }

  LessonSetup with(String name, Object value) {
    return new LessonSetup(scenario, settings.overriddenBy(Settings.DEFAULTS.with(name, value)));
  }

  LessonSetup capacity(String link, double capacity) {
    Network network = scenario.network();
    int number = network.topology().linkNumber(link);
    return new LessonSetup(scenario.withNetwork(network.withCapacity(number, capacity)), settings);
  }

  Simulation start() {
    return new Simulation(scenario, settings);
  }

  Snapshot settled() {
    return settle(start());
  }

  Snapshot last() {
    return start().run().last();
  }

  /** The rounds from 0 to {@code last}. */
  List<Snapshot> rounds(int last) {
    Simulation run = with("rounds", last).start();
    List<Snapshot> rounds = new ArrayList<>(List.of(run.snapshot()));
    while (rounds.size() <= last) {
      run.step();
      rounds.add(run.snapshot());
    }
    return rounds;
  }

  /** Applies this setup to a run that has started, as an edit in the window does, and settles. */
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

  /**
   * Checks that the lesson accepts these answers, one for each of its questions: a number, the text
   * of a choice, or an array of all rates.
   */
  void assertAccepts(Object... answers) {
    List<Question> questions = scenario.lesson().questions();
    assertThat(answers).hasSameSizeAs(questions);
    for (int k = 0; k < answers.length; k++) {
      assertThat(accepts(questions.get(k).expected(), answers[k]))
          .as("%s %s", questions.get(k).text(), answers[k])
          .isTrue();
    }
  }

  private boolean accepts(Question.Expected expected, Object answer) {
    if (expected instanceof ExpectedChoice choice) {
      return choice.right().equals(answer);
    }
    if (expected instanceof ExpectedNumber number) {
      return Grader.number(answer.toString(), number.value(), number.within()).correct();
    }
    double[] rates = (double[]) answer;
    Map<String, String> typed = new HashMap<>();
    for (int flow = 0; flow < rates.length; flow++) {
      typed.put(scenario.network().flowId(flow), String.valueOf(rates[flow]));
    }
    return Grader.of(scenario, settings)
        .grade(new Answer(typed, Map.of()), ((ExpectedOptimum) expected).within())
        .correct();
  }
}
