package org.numsim.network;

import java.util.List;

/**
 * The text that turns a scenario into a lesson.
 *
 * @param watch what to look at as it runs
 * @param attempt what to try next
 * @param answer the model answer, which explains what one should find
 * @param chapter the name of the chapter that it belongs to, or empty
 * @param chart the title of the chart tab that the window opens with, or empty
 * @param questions the questions whose answers the window checks
 */
public record Lesson(
    String watch,
    String attempt,
    String answer,
    String chapter,
    String chart,
    List<Question> questions) {

  /** Copies the questions. */
  public Lesson {
    questions = List.copyOf(questions);
  }

  /** A lesson with no chapter and no checked questions. */
  public Lesson(String watch, String attempt, String answer) {
    this(watch, attempt, answer, "", "", List.of());
  }

  /** Whether it asks for a prediction, so that it opens paused and with the optimum hidden. */
  public boolean asksFirst() {
    return questions.stream().anyMatch(Question::predict);
  }
}
