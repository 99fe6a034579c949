package org.numsim.ui.presenter.display;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.numsim.grade.Attempt;
import org.numsim.network.Lesson;
import org.numsim.network.Question;
import org.numsim.ui.presenter.edit.Draft;

/** The answers that a student has had checked in one scenario. Use it from the window's thread. */
public final class StudentWork {
  private final List<Attempt> answers = new ArrayList<>();
  private @Nullable Draft posed;

  /**
   * The scenario that a lesson's questions are about. It is the one given in the first call, so
   * later edits do not change the right answers.
   */
  public Draft posed(Draft present) {
    if (posed == null) {
      posed = present;
    }
    return posed;
  }

  /** Keeps one more try. */
  public void record(Attempt answer) {
    answers.add(answer);
  }

  /** The latest answer to a question, if it has been tried. */
  public Optional<Attempt> answerTo(String question) {
    return answers.stream()
        .filter(answer -> answer.question().equals(question))
        .reduce((earlier, later) -> later);
  }

  /** Whether every prediction that the lesson asks for has been tried, rightly or wrongly. */
  public boolean hasPredicted(Lesson lesson) {
    return lesson.questions().stream()
        .filter(Question::predict)
        .allMatch(question -> answerTo(question.text()).isPresent());
  }

  /** Every try, in order. */
  public List<Attempt> answers() {
    return List.copyOf(answers);
  }
}
