package org.numsim.io.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.numsim.io.scenario.EntryFields.EntryKind;
import org.numsim.io.syntax.Element;
import org.numsim.io.syntax.Element.ElementShape;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.Numbers;
import org.numsim.network.Lesson;
import org.numsim.network.Question;
import org.numsim.network.Question.Expected;
import org.numsim.network.Question.ExpectedChoice;
import org.numsim.network.Question.ExpectedNumber;
import org.numsim.network.Question.ExpectedOptimum;

/** Reads a scenario's {@code lesson} and its questions. */
final class LessonEntry {
  private static final EntryKind LESSON =
      new EntryKind(
          "lesson",
          "{watch: ..., try: ..., answer: ...}",
          "chapter chart watch try questions answer");
  private static final EntryKind QUESTION =
      new EntryKind(
          "question",
          "{ask: \"What is the price?\", answer: 0.5}",
          "ask answer choices within hint predict");

  private LessonEntry() {}

  static Lesson read(InputFile input, Element entry) {
    EntryFields fields = new EntryFields(input, entry, LESSON);
    return new Lesson(
        fields.text("watch", "").strip(),
        fields.text("try", "").strip(),
        fields.text("answer", "").strip(),
        fields.text("chapter", "").strip(),
        fields.text("chart", "").strip(),
        questions(fields));
  }

  /** The report for handing in knows a question by its text, so no text may repeat. */
  private static List<Question> questions(EntryFields lesson) {
    Map<String, Question> byText = new LinkedHashMap<>();
    for (Element entry : lesson.entries("questions", QUESTION)) {
      EntryFields fields = new EntryFields(lesson.input(), entry, QUESTION);
      Question question = question(fields);
      if (byText.put(question.text(), question) != null) {
        throw fields.error("ask", "an earlier question has the same text. Change one of them.");
      }
    }
    return List.copyOf(byText.values());
  }

  private static Question question(EntryFields fields) {
    String text = fields.text("ask", "").strip();
    String answer = fields.text("answer", "").strip();
    if (text.isEmpty() || answer.isEmpty()) {
      throw fields.error("a question needs 'ask' and 'answer', as in " + QUESTION.example() + ".");
    }
    Element choices = fields.element("choices");
    Expected expected = choices == null ? value(fields, answer) : choice(fields, choices, answer);
    return new Question(
        text,
        expected,
        fields.text("hint", "").strip(),
        fields.flag("predict", expected instanceof ExpectedOptimum));
  }

  private static Expected value(EntryFields fields, String answer) {
    double within = fields.number("within", Numbers::allowedError, Question.DEFAULT_WITHIN);
    String word = answer.toLowerCase(Locale.ROOT);
    if (word.equals("rates") || word.equals("prices")) {
      if (within == 0) {
        throw fields.error("within", "'within' must be above 0 for the optimal " + word + ".");
      }
      return new ExpectedOptimum(word.equals("prices"), within);
    }
    try {
      return new ExpectedNumber(Numbers.plain(answer), within);
    } catch (IllegalArgumentException e) {
      throw fields.error(
          "answer",
          "answer "
              + e.getMessage()
              + " An answer is a number with no unit, 'rates', 'prices', or one of the question's"
              + " 'choices'.");
    }
  }

  private static Expected choice(EntryFields fields, Element list, String answer) {
    if (fields.has("within")) {
      throw fields.error("within", "a question with 'choices' takes no 'within'.");
    }
    if (list.shape() != ElementShape.LIST || list.children().size() < 2) {
      throw fields.error("choices", "'choices' takes a list of two or more, such as [more, less].");
    }
    List<String> choices = new ArrayList<>();
    for (Element item : list.children()) {
      String choice = item.text().strip();
      if (item.shape() != ElementShape.TEXT || choice.isEmpty()) {
        throw fields.input().error(item.line(), "a choice must be text. Put quotes around it.");
      }
      if (choices.contains(choice)) {
        throw fields.input().error(item.line(), "the choice '" + choice + "' is given twice.");
      }
      choices.add(choice);
    }
    try {
      return new ExpectedChoice(choices, answer);
    } catch (IllegalArgumentException e) {
      throw fields.input().error(fields.line("answer"), e);
    }
  }
}
