package org.numsim.ui.presenter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numsim.ui.presenter.playback.RunFixtures.GRAPHML;
import static org.numsim.ui.presenter.playback.RunFixtures.LINE;
import static org.numsim.ui.presenter.playback.RunFixtures.PAIR;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.numsim.chart.Export;
import org.numsim.chart.Item;
import org.numsim.io.Scenarios;
import org.numsim.network.AlphaFair;
import org.numsim.network.Scenario;
import org.numsim.ui.presenter.document.OpenRequest;
import org.numsim.ui.presenter.document.ScenarioDocument.ExportFormat;
import org.numsim.ui.presenter.edit.Edit;
import org.numsim.ui.presenter.message.Notice.NoticeKind;
import org.numsim.ui.presenter.message.Prompts.UnsavedChoice;
import org.numsim.ui.presenter.task.BackgroundTask;

class WorkbenchFilesTest extends WorkbenchTestBase {
  private static final Runnable NOTHING = () -> {};

  private double capacity() {
    return user.runState().now().network().capacity(0);
  }

  @Test
  void savesEditsAndSettingsInPlaceEvenWhileTheyAreQueued() {
    Path file = user.open("line.yaml", LINE);
    user.presenter().items().setCapacity(0, "0");
    user.presenter().edit(() -> Edit.setting("delay", "2"));
    user.document().save(NOTHING);
    user.notice(NoticeKind.DONE);
    Scenario saved = Scenarios.read(file);
    assertThat(saved.network().capacities()).containsExactly(0, 6);
    assertThat(saved.settings()).isEqualTo(Map.of("delay", "2"));
    assertThat(user.questions).isEmpty();
    assertThat(user.document().unsaved()).isFalse();
    user.presenter().player().undo();
    user.synced();
    assertThat(user.document().unsaved()).isTrue();
  }

  @Test
  void asksBeforeSavingDropsComments() {
    Path file = user.open("pair.yaml", "# my notes\n" + PAIR);
    user.presenter().items().setCapacity(0, "5");
    user.document().save(NOTHING);
    user.synced();
    assertThat(user.questions).singleElement().asString().contains("comments");
    assertThat(file).content().startsWith("# my notes");
  }

  @Test
  void neverSavesOverAnImportedFile() {
    Path file = user.open("net.graphml", GRAPHML);
    user.target = Optional.of(file);
    user.document().save(NOTHING);
    assertThat(user.notice(NoticeKind.REFUSED)).contains("not a scenario file");
    user.document()
        .export("Map", user.presenter().displayState()::map, ExportFormat.SVG, Export.SLIDE);
    assertThat(user.notice(NoticeKind.REFUSED)).contains("is an input");
    assertThat(user.questions).containsExactly("where net.yaml", "where net-map.svg");
    assertThat(file).hasContent(GRAPHML);
  }

  @Test
  void savesABundledLessonAsACopyWithItsText() {
    user.open(OpenRequest.of("lesson-01-one-link"));
    Path copy = folder.resolve("mine.yaml");
    user.target = Optional.of(copy);
    user.document().save(NOTHING);
    user.notice(NoticeKind.DONE);
    assertThat(Scenarios.read(copy).lesson())
        .isNotNull()
        .isEqualTo(user.presenter().displayState().scenario().lesson());
    assertThat(user.document().title()).isEqualTo("mine.yaml");
    assertThat(new Preferences(folder.resolve("preferences")).recent())
        .containsExactly(copy.toString());
  }

  @Test
  void leavesEditsOpenUnlessTheyAreSavedOrGivenUp() {
    user.open(OpenRequest.of("three-flows"));
    user.presenter().items().setCapacity(0, "5");
    user.open("pair.yaml", PAIR);
    assertThat(user.document().title()).as("cancelled").isEqualTo("three-flows");

    user.answer = UnsavedChoice.SAVE;
    user.workbench.close(NOTHING);
    assertThat(user.workbench.document()).as("no place chosen").isPresent();

    user.target = Optional.of(user.write("file", "").resolve("below.yaml"));
    user.workbench.close(NOTHING);
    assertThat(user.notice(NoticeKind.REFUSED)).contains("cannot write");
    assertThat(user.document().unsaved()).isTrue();

    user.target = Optional.of(folder.resolve("kept.yaml"));
    user.workbench.close(NOTHING);
    user.until(() -> user.workbench.document().isEmpty());
    assertThat(Scenarios.read(folder.resolve("kept.yaml")).network().capacity(0)).isEqualTo(5);
  }

  @Test
  void aBadFileLeavesTheOpenOneAsItWas() {
    user.open("pair.yaml", PAIR);
    user.presenter().items().setCapacity(0, "5");
    Path bad = user.open("bad.yaml", PAIR.replace("12", "lots"));
    assertThat(user.notice(NoticeKind.UNREADABLE)).contains("bad.yaml:2:");
    assertThat(user.questions).isEmpty();
    assertThat(user.document().title()).isEqualTo("pair.yaml");
    assertThat(user.workbench.request()).contains(OpenRequest.of(bad));
  }

  @Test
  void reloadsAChangedFileAndKeepsTheSelection() {
    user.open("pair.yaml", PAIR);
    user.presenter().select(Item.link("L"));
    user.write("pair.yaml", PAIR.replace("12", "oops"));
    user.notice(NoticeKind.UNREADABLE);
    assertThat(capacity()).isEqualTo(12);
    user.write("pair.yaml", PAIR.replace("12", "120"));
    user.until(() -> capacity() == 120);
    assertThat(user.workbench.notices().all()).isEmpty();
    assertThat(user.presenter().displayState().view().selected()).isEqualTo(Item.link("L"));
  }

  @Test
  void reloadsWhenATableThatTheScenarioNamesChanges() {
    user.write("links.csv", "id,from,to,capacity\nL,A,B,3\n");
    user.open("net.yaml", "links: links.csv\n");
    user.write("links.csv", "id,from,to,capacity\nL,A,B,30\n");
    user.until(() -> capacity() == 30);
    assertThat(user.document().title()).isEqualTo("net.yaml");
  }

  @Test
  void aChangeOnDiskNeitherDropsEditsNorIsSavedOverUnasked() {
    Path file = user.open("pair.yaml", PAIR);
    user.presenter().items().setCapacity(0, "5");
    user.write("pair.yaml", PAIR.replace("12", "120"));
    assertThat(user.notice(NoticeKind.STALE)).contains("changed on disk");
    user.document().save(NOTHING);
    assertThat(user.synced().now().network().capacity(0)).isEqualTo(5);
    assertThat(user.questions).singleElement().asString().contains("changed on disk");
    assertThat(file).content().contains("120");
    user.workbench.revert();
    user.until(() -> capacity() == 120);
    assertThat(user.document().unsaved()).isFalse();
  }

  @Test
  void cancellingStopsTheWorkAndDropsItsResult() {
    Queue<Runnable> events = new ConcurrentLinkedQueue<>();
    Queue<String> heard = new ArrayDeque<>();
    CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    BackgroundTask task = new BackgroundTask("Opening", events::add, NOTHING);
    task.start(
        progress -> {
          try {
            while (!stopped.isDone()) {
              progress.report("Routing", 0.25);
            }
          } catch (CancellationException e) {
            stopped.complete(true);
          }
          return "late";
        },
        heard::add,
        heard::add);
    user.until(() -> task.percent() == 25);
    assertThat(task.text()).isEqualTo("Opening: Routing");
    task.cancel();
    user.until(() -> stopped.isDone() && events.size() == 2);
    events.forEach(Runnable::run);
    assertThat(heard).isEmpty();
  }

  @Test
  void keepsPreferencesAndSurvivesABrokenFile() {
    Path file = user.write("broken", "dark=\\u12");
    Preferences preferences = new Preferences(file);
    assertThat(preferences.dark()).isFalse();
    preferences.setAppearance(true, false);
    for (int k = 0; k < 20; k++) {
      preferences.remember(Path.of("file" + k % 10));
    }
    Preferences again = new Preferences(file);
    assertThat(again.theme().dark()).isTrue();
    assertThat(again.recent()).hasSize(8).startsWith("file9", "file8").doesNotHaveDuplicates();
  }

  @Test
  void savesAReopenedScenarioOverItsOwnTableOnceTheUserAgrees() {
    String rows =
        IntStream.range(0, 10_001).mapToObj(k -> "f" + k + ",L\n").collect(Collectors.joining());
    user.write("big-flows.csv", "id,path\n" + rows);
    Path file = user.open("big.yaml", "links: [{id: L, capacity: 1}]\nflows: big-flows.csv\n");
    user.presenter().items().setWeight(user.runState().now().network(), 0, "3");
    user.agrees = true;
    user.document().save(NOTHING);
    user.notice(NoticeKind.DONE);
    assertThat(user.questions).singleElement().asString().contains("tables");
    assertThat(file).content().contains("big-flows.csv");
    assertThat(Scenarios.read(file).network().flow(0).utility()).isEqualTo(new AlphaFair(3, 1));
  }
}
