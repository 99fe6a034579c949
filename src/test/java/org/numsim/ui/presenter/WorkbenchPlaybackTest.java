package org.numsim.ui.presenter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.numsim.ui.presenter.playback.RunFixtures.LINE;
import static org.numsim.ui.presenter.playback.RunFixtures.PAIR;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.numsim.chart.Item;
import org.numsim.io.ImportOptions;
import org.numsim.method.Settings;
import org.numsim.network.Route;
import org.numsim.simulation.Status;
import org.numsim.simulation.Trace;
import org.numsim.simulation.Trace.Subject;
import org.numsim.ui.presenter.display.ChartPage;
import org.numsim.ui.presenter.document.OpenRequest;
import org.numsim.ui.presenter.edit.Edit;
import org.numsim.ui.presenter.edit.NewFlow;
import org.numsim.ui.presenter.message.Notice.NoticeKind;
import org.numsim.ui.presenter.playback.PlaybackSpeed;
import org.numsim.ui.presenter.playback.RunPlayer;
import org.numsim.ui.presenter.playback.RunState;
import org.numsim.ui.presenter.playback.RunState.PlaybackPhase;

class WorkbenchPlaybackTest extends WorkbenchTestBase {
  @Test
  void playsOnOpeningAndCarriesOnAfterAnEdit() {
    user.open("pair.yaml", PAIR);
    assertThat(user.finished().now().rates()).containsExactly(new double[] {3, 9}, within(1e-4));
    user.presenter().items().setCapacity(0, "16");
    RunState after = user.finished();
    assertThat(after.status()).isEqualTo(Status.CONVERGED);
    assertThat(after.now().rates()).containsExactly(new double[] {4, 12}, within(1e-4));
  }

  @Test
  void stepsOneRoundAndStaysPausedThroughAnEdit() {
    user.open("line.yaml", LINE + "settings: {rounds: 50}");
    user.finished();
    RunPlayer player = user.presenter().player();
    player.reset();
    player.step();
    player.step();
    user.presenter().items().setCapacity(0, "9");
    RunState runState = user.synced();
    assertThat(runState.phase()).isEqualTo(PlaybackPhase.PAUSED);
    assertThat(runState.clock()).isEqualTo("Round 2");
    assertThat(runState.now().network().capacity(0)).isEqualTo(9);
  }

  @Test
  void playsOnPastTheFinishWhenAsked() {
    user.open("pair.yaml", PAIR);
    long finish = user.finished().now().round();
    user.workbench.play(PlaybackSpeed.TOP, true);
    user.presenter().player().play();
    user.until(() -> user.runState().now().round() > finish + 1000);
    user.presenter().player().pause();
    assertThat(user.synced().phase()).isEqualTo(PlaybackPhase.PAUSED);
  }

  @Test
  void appliesOnlyTheNewestOfADragThatIsWaiting() {
    user.open("line.yaml", LINE);
    user.finished();
    CompletableFuture<Boolean> gate = new CompletableFuture<>();
    user.presenter().player().query(run -> gate.join());
    List<Integer> applied = new ArrayList<>();
    Object drag = new Object();
    for (int k = 1; k <= 100; k++) {
      int position = k;
      Edit.DraftChange noted =
          (draft, time) -> {
            applied.add(position);
            return draft;
          };
      user.presenter().edit(() -> new Edit("notch", noted, drag));
    }
    assertThat(user.document().unsaved()).as("queued edits count as unsaved").isTrue();
    gate.complete(true);
    user.synced();
    assertThat(applied).containsExactly(100);
  }

  @Test
  void failsALinkAndRestoresItsCapacity() {
    user.open("line.yaml", LINE);
    user.presenter().items().setCapacity(1, "7");
    user.finished();
    user.presenter().items().toggleFailure(1);
    assertThat(user.finished().now().rates()).containsExactly(new double[] {0, 6, 0}, within(1e-4));
    user.presenter().items().toggleFailure(1);
    assertThat(user.finished().now().network().capacity(1)).isEqualTo(7);
  }

  @Test
  void showsWhyTypedValuesAreRefused() {
    user.open("pair.yaml", PAIR);
    user.presenter().items().setCapacity(0, "ten");
    assertThat(user.notice(NoticeKind.REFUSED)).contains("ten");
    user.presenter().items().setWeight(user.runState().now().network(), 0, "-1");
    assertThat(user.notice(NoticeKind.REFUSED)).isEqualTo("Weight must be above 0, not -1");
    user.synced();
    assertThat(user.document().unsaved()).isFalse();
  }

  @Test
  void selectsAndExplainsANewFlow() {
    user.open("pair.yaml", PAIR);
    user.presenter().items().add(new NewFlow("third", new Route.Between("A", "B"), "2"));
    assertThat(user.finished().now().rates()).containsExactly(new double[] {2, 6, 4}, within(1e-4));
    assertThat(user.presenter().displayState().explainSelection().orElseThrow().number())
        .isEqualTo(2);
    user.presenter().player().undo();
    user.finished();
    assertThat(user.presenter().displayState().explainSelection()).isEmpty();
  }

  @Test
  void followsASelectedFlowOfALargeNetworkEvenAfterAReset() {
    StringBuilder text = new StringBuilder("links: [{id: L, capacity: 1}]\nflows:\n");
    for (int k = 0; k < 400; k++) {
      text.append("  - {id: f").append(k).append(", path: [L]}\n");
    }
    user.open("many.yaml", text.toString());
    assertThat(user.finished().trace().flows()).extracting(Subject::id).doesNotContain("f1");
    user.presenter().select(Item.flow("f1"));
    user.presenter().player().reset();
    assertThat(user.synced().trace().flows()).extracting(Subject::id).contains("f1");
  }

  @Test
  void opensFlowsThatNameAProtocolWithTcpUnlessToldOtherwise() {
    String reno = PAIR.replace("weight: 1", "tcp: reno").replace("weight: 3", "tcp: reno");
    OpenRequest request = OpenRequest.of(user.write("reno.yaml", reno.replace("12", "1000")));
    user.open(request);
    assertThat(user.runState().trace().inSeconds()).isTrue();
    assertThat(ChartPage.of(user.presenter().displayState())).contains(ChartPage.QUEUES);
    user.open(
        new OpenRequest(
            request.name(), ImportOptions.DEFAULTS, Settings.DEFAULTS.with("method", "scaled")));
    assertThat(user.runState().trace().inSeconds()).isFalse();
  }

  @Test
  void saysWhatItRanInPlaceOfARefusedProblem() {
    user.open("throughput.yaml", "alpha: 0\n" + LINE);
    assertThat(user.notice(NoticeKind.REFUSED)).contains("linear", "This run uses multipliers");
    assertThat(user.finished().now().rates()).containsExactly(new double[] {0, 6, 6}, within(1e-3));
  }

  @Test
  void pinsAnEarlierRunOrASecondMethod() {
    user.open("line.yaml", LINE);
    RunState first = user.finished();
    user.presenter().pinRun();
    user.until(() -> !user.presenter().pins().all().isEmpty());
    user.presenter().player().reset();
    user.synced();
    assertThat(
            user.presenter().displayState().view().pinned().trace().column(Trace.Sample::utility))
        .isEqualTo(first.trace().column(Trace.Sample::utility));
    user.workbench.compareWith(Settings.DEFAULTS.with("method", "gradient").method());
    user.until(() -> user.workbench.task().isEmpty());
    assertThat(user.presenter().displayState().view().pinned().name()).isEqualTo("gradient");
    assertThat(user.document().unsaved()).isFalse();
  }

  @Test
  void restoresTheOwnCapacityOfALinkThatOverflowsUnderTcp() {
    user.open(
        "reno.yaml",
        "links: [{id: L, capacity: 100, delay: 50 ms, queue: droptail, buffer: 5}]\n"
            + "flows: [{id: f, path: [L], tcp: reno}]\nsettings: {duration: 5}");
    assertThat(user.finished().now().network().capacity(0)).as("implied").isGreaterThan(100);
    user.presenter().items().toggleFailure(0);
    user.finished();
    user.presenter().items().toggleFailure(0);
    assertThat(user.finished().now().physical().capacity(0)).isEqualTo(100);
  }
}
