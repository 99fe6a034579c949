package org.numsim.ui.presenter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.numsim.ui.presenter.playback.RunFixtures.LINE;
import static org.numsim.ui.presenter.playback.RunFixtures.PAIR;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.chart.Item;
import org.numsim.chart.View;
import org.numsim.method.Common;
import org.numsim.ui.presenter.display.ChartPage;
import org.numsim.ui.presenter.display.PinnedRun;
import org.numsim.ui.presenter.display.Pins;
import org.numsim.ui.presenter.display.SliderModel;
import org.numsim.ui.presenter.display.TableContents;
import org.numsim.ui.presenter.display.TableContents.TableQuery;
import org.numsim.ui.presenter.display.UnsetChoice;
import org.numsim.ui.presenter.document.OpenRequest;
import org.numsim.ui.presenter.edit.Edit;
import org.numsim.ui.presenter.message.Notice.NoticeKind;
import org.numsim.ui.presenter.playback.PlaybackSpeed;
import org.numsim.ui.presenter.playback.RunState;
import org.numsim.ui.presenter.playback.RunState.PlaybackPhase;

/** Going back, pins, the ends of α and the hidden optimum, as the presenter offers them. */
class CourseControlsTest extends WorkbenchTestBase {
  private TableContents flows() {
    return new TableContents(user.presenter().displayState(), new TableQuery(true, -1, false, ""));
  }

  private List<String> column(int column) {
    TableContents rows = flows();
    return IntStream.range(0, rows.size()).mapToObj(row -> rows.cell(row, column)).toList();
  }

  private void setAlpha(String typed) {
    user.presenter().edit(() -> user.presenter().settingEdit(Common.ALPHA, typed));
  }

  private void pin() {
    user.presenter().pinRun();
    user.synced();
  }

  @Test
  void theTableTheMapAndTheExplanationShowTheChosenRound() {
    user.open("pair.yaml", PAIR + "settings: {method: gradient, step: 0.01, start-price: 1}");
    RunState last = user.finished();
    user.presenter().select(Item.flow("heavy"));

    user.presenter().player().showRound(1);

    assertThat(user.synced().headline()).isEqualTo("Paused");
    assertThat(column(2)).containsExactly("1.087", "3.261");
    var shown = user.presenter().displayState();
    assertThat(shown.view().shownTime()).isEqualTo(1);
    assertThat(shown.map().now().round()).isEqualTo(1);
    assertThat(shown.explainSelection().orElseThrow().explanation().title()).contains("3.26");
    user.presenter().player().play();
    assertThat(user.finished().now().rates()).isSameAs(last.now().rates());
    assertThat(user.runState().headline()).isEqualTo("Converged");
    assertThat(user.presenter().displayState().view().shownTime()).isNaN();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void resetAlwaysWaitsAtRoundZero(boolean playing) {
    user.open("line.yaml", LINE + (playing ? "settings: {rounds: 1e12}" : ""));
    PlaybackPhase phase = playing ? PlaybackPhase.PLAYING : PlaybackPhase.FINISHED;
    user.until(() -> user.runState().phase() == phase && user.runState().now().round() > 0);

    user.presenter().player().reset();

    assertThat(user.synced().phase()).isEqualTo(PlaybackPhase.PAUSED);
    assertThat(user.runState().latest().round()).isZero();
  }

  @Test
  void keepsNamesAndRemovesSeveralPins() {
    user.open("pair.yaml", PAIR + "settings: {method: gradient, step: 0.01, start-price: 1}");
    user.finished();
    Pins pins = user.presenter().pins();
    pin();
    pin();
    user.presenter().edit(() -> Edit.setting("delay", "1"));
    pin();
    assertThat(pins.all())
        .extracting(PinnedRun::name)
        .containsExactly(
            "gradient, step 0.01", "gradient, step 0.01 (2)", "gradient, step 0.01, delay 1");

    pins.rename("gradient, step 0.01", " first ");
    pins.remove("gradient, step 0.01 (2)");

    assertThat(user.presenter().displayState().view().pins())
        .extracting(View.Pinned::name)
        .containsExactly("first", "gradient, step 0.01, delay 1");
    assertThatThrownBy(() -> pins.rename("gradient, step 0.01, delay 1", "first"))
        .hasMessageContaining("Another");
    assertThatThrownBy(() -> pins.rename("first", " ")).hasMessageContaining("needs a name");
  }

  @Test
  void refusesAPinTooManyInsteadOfDroppingOne() {
    user.open("pair.yaml", PAIR);
    user.finished();

    IntStream.rangeClosed(0, View.MOST_PINS).forEach(k -> pin());

    assertThat(user.notice(NoticeKind.REFUSED)).contains("Remove one");
    assertThat(user.presenter().pins().all())
        .hasSize(View.MOST_PINS)
        .first()
        .extracting(PinnedRun::name)
        .isEqualTo("adaptive");
  }

  @Test
  void showsTheWeightsTheSumAndJainsIndexOfTheActiveFlows() {
    user.open(
        "pair.yaml", PAIR + "  - {id: late, from: A, to: B, start: 1000}\nsettings: {rounds: 100}");
    user.finished();

    assertThat(column(1)).containsExactly("1", "3", "1");
    // 12² / (2 · (3² + 9²))
    assertThat(flows().totals()).isEqualTo("Sum of rates 12    Jain's index 0.8");
  }

  @Test
  void oneFlowsProtocolTakesTheWeightsFromAllFlowsUnlessAlphaIsSet() {
    user.open("pair.yaml", PAIR.replace("weight: 1", "tcp: reno") + "settings: {method: adaptive}");
    user.finished();
    assertThat(column(1)).containsExactly("-", "-");
    setAlpha("1");
    user.finished();
    assertThat(column(1)).containsExactly("1", "3");
  }

  @Test
  void theAlphaSliderReachesThroughputAndExactMaxMinFairness() {
    user.open("line.yaml", LINE);
    SliderModel alpha = SliderModel.of(user.finished()).get(1);

    setAlpha(alpha.text(0));
    assertThat(user.notice(NoticeKind.DONE)).endsWith("The method is now multipliers.");
    assertThat(user.finished().now().rates()).containsExactly(new double[] {0, 6, 6}, within(1e-3));

    setAlpha(alpha.text(alpha.lastPosition()));
    RunState fair = user.finished();
    assertThat(fair.now().rates()).containsExactly(new double[] {3, 3, 3}, within(1e-12));
    assertThat(fair.headline()).isEqualTo("Solved");
    assertThat(alpha.position(fair)).isEqualTo(alpha.lastPosition());
    assertThat(user.presenter().page()).isEqualTo(ChartPage.MAP);

    setAlpha("");
    assertThat(user.finished().now().rates()).containsExactly(new double[] {2, 4, 4}, within(1e-3));
    assertThat(user.presenter().page()).isEqualTo(ChartPage.OVERVIEW);
  }

  @Test
  void aMaxMinFileOpensWithItsExactRatesAndCanBePinnedAndReported() {
    user.open("fair.yaml", "alpha: max-min\n" + LINE);

    assertThat(user.finished().now().rates())
        .containsExactly(new double[] {3, 3, 3}, within(1e-12));
    pin();
    user.target = Optional.of(folder.resolve("report.html"));
    user.document().report();
    user.notice(NoticeKind.DONE);
    assertThat(folder.resolve("report.html")).content().contains("The least rate is");
  }

  @Test
  void aHiddenOptimumIsInNeitherTheTableNorTheStatusNorTheMap() {
    user.open("pair.yaml", PAIR + "settings: {method: gradient, step: 0.001, rounds: 2}");
    RunState slow = user.finished();
    assertThat(column(TableContents.OPTIMUM_COLUMN)).containsExactly("3", "9");
    assertThat(user.presenter().displayState().advice()).contains("The error is still");

    user.presenter().setOptimumHidden(true);

    assertThat(column(TableContents.OPTIMUM_COLUMN)).containsExactly("?", "?");
    assertThat(user.presenter().displayState().advice()).isEmpty();
    assertThat(user.presenter().displayState().map().now().optimum()).isNull();
    assertThat(slow.proof(true)).doesNotContain("gap");
  }

  @Test
  void aNetworkWhoseLastFlowIsRemovedHasNoVerdict() {
    user.open("one.yaml", "links: [{id: L, capacity: 1}]\nflows: [{id: f, path: [L]}]");

    user.presenter().items().remove(user.finished().now().network(), 0);

    assertThat(user.synced().phase()).isEqualTo(PlaybackPhase.PAUSED);
    assertThat(user.runState().headline()).isEqualTo("No flows yet");
  }

  @Test
  void removingTheSelectedFlowSelectsNothing() {
    user.open("pair.yaml", PAIR);
    user.presenter().select(Item.flow("light"));

    user.presenter().items().remove(user.finished().now().network(), 0);
    user.synced();

    assertThat(user.presenter().displayState().view().selected()).isNull();
  }

  @Test
  void aPinIsNamedAfterTheMethodsOwnParameterEvenIfTheFileSetsIt() {
    user.open("pair.yaml", PAIR + "settings: {method: drift-plus-penalty, v: 20, rounds: 5}");
    user.finished();

    pin();

    assertThat(user.presenter().pins().all().get(0).name()).isEqualTo("drift-plus-penalty, V 20");
  }

  @Test
  void aPinOfTcpIsNamedAfterItsProtocolAndNotItsLength() {
    user.open("pair.yaml", PAIR + "settings: {method: tcp, protocol: reno, duration: 1}");
    user.finished();
    pin();
    assertThat(user.presenter().pins().all().get(0).name()).isEqualTo("tcp, reno");
  }

  @Test
  void saysAsInTheFileOnlyIfTheFileNamesAProtocol() {
    user.open("none.yaml", PAIR + "settings: {method: tcp, duration: 1}");
    assertThat(UnsetChoice.protocol(user.runState())).isEqualTo("fast (default)");

    user.open("reno.yaml", PAIR.replace("weight: 3", "tcp: reno") + "settings: {duration: 1}");
    assertThat(UnsetChoice.protocol(user.runState())).isEqualTo("as in the file");
    assertThat(UnsetChoice.queue(user.runState())).isEqualTo("rem (default)");
  }

  @Test
  void aLessonOpensAtNoMoreThanTheNormalSpeed() {
    user.open("pair.yaml", PAIR);
    assertThat(user.workbench.speed()).isEqualTo(PlaybackSpeed.TOP);
    user.open(OpenRequest.of("lesson-01-one-link"));
    assertThat(user.workbench.speed()).isEqualTo(PlaybackSpeed.NORMAL);
    user.workbench.play(PlaybackSpeed.HALF, false);
    user.open(OpenRequest.of("lesson-02-three-flows"));
    assertThat(user.workbench.speed()).isEqualTo(PlaybackSpeed.HALF);
  }
}
