package org.numsim.ui.presenter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numsim.ui.presenter.playback.RunFixtures.PAIR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.ui.presenter.display.ChartPage;
import org.numsim.ui.presenter.edit.Edit;
import org.numsim.ui.presenter.message.Notice.NoticeKind;

/** The window records bounds by itself, but a report must show only the user's own settings. */
class ReportExportTest extends WorkbenchTestBase {
  private static final String BOUNDS_ROW = ">bounds<";
  private static final String BOUNDS_WARNING = "Bounds (under More…)";

  private String report() throws IOException {
    user.finished();
    Path file = folder.resolve("report.html");
    user.target = Optional.of(file);
    user.document().report();
    user.notice(NoticeKind.DONE);
    return Files.readString(file);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"method: adaptive", "method: gradient, delay: 1", "method: tcp, duration: 1"})
  void doesNotMentionBoundsThatTheUserDidNotAskFor(String settings) throws IOException {
    user.open("pair.yaml", PAIR + "settings: {" + settings + "}");

    assertThat(report()).doesNotContain("--bounds", BOUNDS_WARNING, BOUNDS_ROW);
  }

  @Test
  void keepsOtherWarningsAndTheBoundsTabAfterAnEdit() throws IOException {
    user.open("pair.yaml", PAIR + "settings: {method: gradient, rounds: 20, v: 3}");
    user.finished();
    assertThat(ChartPage.of(user.presenter().displayState())).contains(ChartPage.BOUNDS);
    user.presenter().edit(() -> Edit.setting("delay", "1"));

    assertThat(report())
        .contains("V has no effect")
        .doesNotContain("--bounds", BOUNDS_WARNING, BOUNDS_ROW);
  }

  @Test
  void keepsTheWarningIfTheUserAskedForBounds() throws IOException {
    user.open("pair.yaml", PAIR + "settings: {method: adaptive, bounds: true}");

    assertThat(report()).contains(BOUNDS_WARNING + " has nothing to draw", BOUNDS_ROW);
  }

  @Test
  void givesAdviceInTheWordsOfTheWindow() throws IOException {
    user.open("pair.yaml", PAIR + "settings: {method: gradient, step: 5, rounds: 200}");
    assertThat(report()).contains("Step size = ").doesNotContain("--step");
  }
}
