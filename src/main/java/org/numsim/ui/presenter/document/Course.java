package org.numsim.ui.presenter.document;

import java.util.List;
import java.util.Optional;
import org.numsim.io.Scenarios;

/** The bundled lessons in teaching order, which is the order of the numbers in their names. */
public final class Course {
  private static final List<String> LESSONS =
      Scenarios.bundled().stream().filter(name -> name.startsWith("lesson-")).toList();

  private Course() {}

  /** The number of the bundled lesson with this name, from 1; or 0 for any other name. */
  public static int number(String name) {
    return LESSONS.indexOf(name.replaceFirst("\\.yaml$", "")) + 1;
  }

  /** The name of the lesson with this number, if there is one. */
  public static Optional<String> lesson(int number) {
    return number < 1 || number > LESSONS.size()
        ? Optional.empty()
        : Optional.of(LESSONS.get(number - 1));
  }
}
