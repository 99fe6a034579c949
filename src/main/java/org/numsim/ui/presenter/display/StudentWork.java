package org.numsim.ui.presenter.display;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The answers that a student has had checked in one scenario. Use it from the window's thread. */
public final class StudentWork {
  /**
   * The latest answer to one question.
   *
   * @param findings what the check told the student
   */
  public record CheckedAnswer(
      String question, String answer, boolean correct, List<String> findings) {}

  private final Map<String, CheckedAnswer> answers = new LinkedHashMap<>();

  /** Keeps an answer in place of any earlier one to the same question. */
  public void record(CheckedAnswer answer) {
    answers.put(answer.question(), answer);
  }

  /** The latest answer to a question, if it has been tried. */
  public Optional<CheckedAnswer> answerTo(String question) {
    return Optional.ofNullable(answers.get(question));
  }

  /** All answers, in the order in which their questions were first tried. */
  public List<CheckedAnswer> answers() {
    return List.copyOf(answers.values());
  }
}
