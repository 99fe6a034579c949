package org.numsim.ui.presenter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.numsim.grade.Attempt;
import org.numsim.grade.Grade;
import org.numsim.network.Question;
import org.numsim.ui.presenter.display.CheckPresenter;
import org.numsim.ui.presenter.document.OpenRequest;
import org.numsim.ui.presenter.edit.Edit;

class CheckPresenterTest extends WorkbenchTestBase {
  private static final String LINK =
      """
      links: [{id: L, capacity: 12}]
      flows: [{id: a, path: [L]}, {id: b, path: [L], weight: 2}]
      """;

  private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
  private CheckPresenter check;

  private void open(String scenario) {
    user.open("link.yaml", scenario);
    user.finished();
    check = new CheckPresenter(user.presenter(), events::add, () -> {});
  }

  private String findings(String a, String b, String price) throws InterruptedException {
    check.check(Map.of("a", a, "b", b), Map.of("L", price));
    while (check.findings().equals("Checking…")) {
      events.poll(1, TimeUnit.MINUTES).run();
    }
    return check.findings();
  }

  @Test
  void checksTheNetworkAsEditedAndKeepsEveryTry() throws InterruptedException {
    open(LINK);
    assertThat(findings("", "", "")).isEqualTo("Type your answer first.");
    assertThat(findings("4", "8", "")).isEqualTo("Right.");

    user.presenter().items().setCapacity(0, "6");
    user.finished();
    check.follow();
    assertThat(check.findings()).isEmpty();
    assertThat(findings("4", "8", "")).startsWith("Not right yet.").contains("overloaded");
    assertThat(findings("", "", "1/2")).isEqualTo("Right.");

    assertThat(user.presenter().work().answers())
        .extracting(attempt -> attempt.grade().correct())
        .containsExactly(true, false, true);
    assertThat(user.presenter().work().answers())
        .extracting(Attempt::question)
        .satisfiesExactly(
            first -> assertThat(first).contains("L = 12"),
            second -> assertThat(second).contains("L = 6"),
            third -> assertThat(third).contains("L = 6"));
  }

  @Test
  void aLessonKeepsItsAnswersWhileTheStudentIsElsewhere() {
    OpenRequest first = OpenRequest.of("lesson-03-fairness");
    user.open(first);
    Question asked = user.presenter().displayState().scenario().lesson().questions().get(0);
    Attempt attempt = new Attempt(asked.text(), "2", new Grade(true, List.of()));
    user.presenter().work().record(attempt);

    user.open(OpenRequest.of("lesson-16-payments"));
    assertThat(user.presenter().work().answers()).isEmpty();
    assertThat(user.presenter().optimumHidden()).isTrue();

    user.open(first);
    assertThat(user.presenter().work().answers()).containsExactly(attempt);
    assertThat(user.presenter().optimumHidden()).isFalse();
  }

  @Test
  void followsEventsAndSettings() throws InterruptedException {
    open(LINK + "events: [{at: 20, link: L, capacity: 3}]");
    assertThat(findings("1", "2", "1")).isEqualTo("Right.");

    user.presenter().items().setCapacity(0, "9");
    user.finished();
    assertThat(findings("3", "6", "")).isEqualTo("Right.");

    user.presenter().edit(() -> Edit.setting("alpha", "2"));
    user.finished();
    assertThat(findings("9/(1+sqrt(2))", "5.27", "")).isEqualTo("Right.");
  }
}
