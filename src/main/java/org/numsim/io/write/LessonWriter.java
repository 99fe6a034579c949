package org.numsim.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.numsim.io.text.Numbers;
import org.numsim.network.Lesson;
import org.numsim.network.Question;
import org.numsim.network.Question.ExpectedChoice;
import org.numsim.network.Question.ExpectedNumber;
import org.numsim.network.Question.ExpectedOptimum;

/** Writes the {@code lesson} of a scenario file. */
@API(status = API.Status.INTERNAL)
public final class LessonWriter {
  private static final String INDENT = "      ";

  private LessonWriter() {}

  public static void write(Writer out, Lesson lesson) throws IOException {
    out.write("lesson:\n");
    out.write(YamlText.entry("  ", "chapter", lesson.chapter()));
    out.write(YamlText.entry("  ", "chart", lesson.chart()));
    out.write(YamlText.entry("  ", "watch", lesson.watch()));
    out.write(YamlText.entry("  ", "try", lesson.attempt()));
    if (!lesson.questions().isEmpty()) {
      out.write("  questions:\n");
    }
    for (Question question : lesson.questions()) {
      question(out, question);
    }
    out.write(YamlText.entry("  ", "answer", lesson.answer()));
  }

  private static void question(Writer out, Question question) throws IOException {
    out.write("    - ask: " + YamlText.prose(question.text(), INDENT + "  ") + "\n");
    if (question.expected() instanceof ExpectedChoice choice) {
      String choices =
          choice.choices().stream().map(YamlText::scalar).collect(Collectors.joining(", "));
      out.write(INDENT + "choices: [" + choices + "]\n");
      out.write(YamlText.entry(INDENT, "answer", choice.right()));
    } else if (question.expected() instanceof ExpectedNumber number) {
      answer(out, Numbers.exact(number.value(), 0), number.within());
    } else if (question.expected() instanceof ExpectedOptimum optimum) {
      answer(out, optimum.prices() ? "prices" : "rates", optimum.within());
    }
    out.write(YamlText.entry(INDENT, "hint", question.hint()));
    if (question.predict() != (question.expected() instanceof ExpectedOptimum)) {
      out.write(INDENT + "predict: " + question.predict() + "\n");
    }
  }

  private static void answer(Writer out, String answer, double within) throws IOException {
    out.write(INDENT + "answer: " + answer + "\n");
    if (within != Question.DEFAULT_WITHIN) {
      out.write(INDENT + "within: " + Numbers.exact(within, 0) + "\n");
    }
  }
}
