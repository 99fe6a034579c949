package org.numsim.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numsim.network.Lesson;
import org.numsim.network.Question;
import org.numsim.network.Question.ExpectedChoice;
import org.numsim.network.Question.ExpectedNumber;
import org.numsim.network.Question.ExpectedOptimum;
import org.numsim.network.Scenario;

class LessonFileTest {
  private static Scenario asking(String question) {
    return SampleFiles.parse(
        """
        links: [{id: L, capacity: 6}]
        flows: [{id: a, path: [L]}]
        lesson:
          questions:
            - %s
        """
            .formatted(question));
  }

  @Test
  void twoQuestionsCannotHaveOneText() {
    assertThatThrownBy(() -> asking("{ask: a, answer: 1}\n    - {ask: a, answer: 2}"))
        .hasMessageStartingWith("in:6: an earlier question has the same text");
  }

  @Test
  void readsTheExampleOfTheManual() {
    Lesson lesson = SampleFiles.parse(SampleFiles.ALL.get("exercise.yaml")).lesson();
    assertThat(lesson.chapter()).isEqualTo("Week 1");
    assertThat(lesson.chart()).isEqualTo("Prices");
    assertThat(lesson.questions())
        .extracting(Question::expected)
        .containsExactly(
            new ExpectedOptimum(false, 0.01),
            new ExpectedNumber(1.0 / 3, 0.02),
            new ExpectedChoice(List.of("small", "large"), "large"));
    assertThat(lesson.questions())
        .extracting(Question::predict)
        .containsExactly(true, false, false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {ask: "Why: this?", answer: Prices, predict: no, within: 5 %}   | false
          {ask: a, answer: -1e-7, predict: yes, within: 0, hint: "x, y"}  | true
          {ask: a, choices: [yes, no, 010, "a, b", rates], answer: rates} | false
          {ask: a, choices: [0.50, "null"], answer: 0.50}                 | false
          """)
  void aQuestionIsSavedAndOpensAgain(String question, boolean first, @TempDir Path folder)
      throws IOException {
    Scenario scenario = asking(question);
    assertThat(scenario.lesson().asksFirst()).isEqualTo(first);
    ScenarioWriter.write(scenario, folder.resolve("saved.yaml"));
    assertThat(Scenarios.read(folder.resolve("saved.yaml")).lesson()).isEqualTo(scenario.lesson());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          What is the price?                               | a question is written like
          {ask: a}                                         | needs 'ask' and 'answer'
          {ask: If so, how much?, answer: 1}               | put quotes around the text
          {ask: a, answer: 1, hnit: b}                     | hint
          {ask: a, answer: 5 Mbps}                         | a number with no unit
          {ask: a, answer: more}                           | one of the question's 'choices'
          {ask: a, answer: 1, within: 5}                   | such as 5% or 0.05
          {ask: a, answer: rates, within: 0}               | must be above 0
          {ask: a, answer: c, choices: [a, b]}             | is not one of the choices
          {ask: a, answer: a, choices: [a]}                | two or more
          {ask: a, answer: a, choices: [a, a]}             | given twice
          {ask: a, answer: a, choices: [a, b: c]}          | Put quotes around it
          {ask: a, answer: a, choices: [a, b], within: 1%} | takes no 'within'
          """)
  void aBadQuestionIsRefusedWithItsLine(String question, String cause) {
    assertThatThrownBy(() -> asking(question))
        .isInstanceOf(InputException.class)
        .hasMessageMatching("(?s)in\\D+5\\b.*")
        .hasMessageContaining(cause);
  }
}
