package org.numsim.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numsim.lessons.LessonSetup.assertClose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.numsim.io.Scenarios;
import org.numsim.network.Lesson;
import org.numsim.network.Network;
import org.numsim.ui.presenter.display.ChartPage;
import org.numsim.ui.presenter.document.Course;

/**
 * Checks the course as a whole. The other tests here do what each chapter's lessons say to try, and
 * check what they claim.
 */
class LessonsTest {

  private static final int LESSONS = 28;

  @Test
  void everyScenarioRunsWithoutWarningsAndEveryLessonIsComplete() {
    List<String> names = Scenarios.bundled();
    assertThat(names).filteredOn(name -> name.startsWith("lesson-")).hasSize(LESSONS);
    for (String name : names) {
      LessonSetup setup = LessonSetup.open(name);
      // This note comes with every DropTail queue that overflows, and no file can avoid it.
      assertThat(setup.start().run().warnings())
          .as(name)
          .allMatch(warning -> warning.startsWith("rates count lost packets too"));
      assertThat(setup.scenario().description()).as(name).isNotBlank();
      Lesson lesson = setup.scenario().lesson();
      assertThat(lesson != null).as(name).isEqualTo(name.startsWith("lesson-"));
      if (lesson != null) {
        assertThat(List.of(lesson.chapter(), lesson.watch(), lesson.attempt(), lesson.answer()))
            .as(name)
            .noneMatch(String::isBlank);
        assertThat(lesson.questions()).as(name).isNotEmpty();
        assertThat(lesson.watch().contains("Play") || !lesson.asksFirst()).as(name).isTrue();
        assertThat(Arrays.stream(ChartPage.values()).map(ChartPage::title))
            .as(name)
            .anyMatch(title -> lesson.chart().isEmpty() || title.equals(lesson.chart()));
      }
    }
  }

  @Test
  void aLessonsNumberIsInItsNameAndChaptersAreUnbroken() {
    List<String> chapters = new ArrayList<>();
    for (int number = 1; number <= LESSONS; number++) {
      String name = Course.lesson(number).orElseThrow();
      assertThat(name).startsWith("lesson-%02d-".formatted(number));
      assertThat(Course.number(name)).isEqualTo(number);
      String chapter = LessonSetup.open(name).scenario().lesson().chapter();
      if (chapters.isEmpty() || !chapters.get(chapters.size() - 1).equals(chapter)) {
        chapters.add(chapter);
      }
    }
    assertThat(chapters).doesNotHaveDuplicates();
    assertThat(Course.lesson(0)).isEmpty();
    assertThat(Course.lesson(LESSONS + 1)).isEmpty();
    assertThat(Course.number("three-flows")).isZero();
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
}
