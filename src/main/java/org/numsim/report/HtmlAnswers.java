package org.numsim.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numsim.grade.Attempt;
import org.numsim.network.Lesson;

/** The student's answers in a report. Of a lesson's question it prints only the text. */
final class HtmlAnswers {
  private HtmlAnswers() {}

  static void write(@Nullable Lesson lesson, List<Attempt> attempts, HtmlPage page) {
    Map<String, List<Attempt>> byQuestion = new LinkedHashMap<>();
    if (lesson != null) {
      lesson.questions().forEach(question -> byQuestion.put(question.text(), new ArrayList<>()));
    }
    for (Attempt attempt : attempts) {
      byQuestion.computeIfAbsent(attempt.question(), text -> new ArrayList<>()).add(attempt);
    }
    if (byQuestion.isEmpty()) {
      return;
    }
    page.element("h2", "Answers");
    byQuestion.forEach((question, tries) -> question(question, tries, page));
  }

  private static void question(String question, List<Attempt> tries, HtmlPage page) {
    page.markup("<div class=\"question\">").element("p", question);
    if (tries.isEmpty()) {
      page.element("div class=\"muted\"", "Not answered.");
    } else {
      page.markup("<table>");
      for (int k = 0; k < tries.size(); k++) {
        boolean right = tries.get(k).grade().correct();
        page.markup("<tr>").element("td class=\"muted\"", "Try " + (k + 1));
        page.element(
            right ? "td class=\"right\"" : "td class=\"wrong\"", right ? "Right" : "Wrong");
        page.element("td", tries.get(k).answer()).markup("</tr>");
      }
      page.markup("</table>");
    }
    page.markup("</div>");
  }
}
