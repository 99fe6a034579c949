package org.numsim.ui.presenter;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.View;
import org.numsim.io.Scenarios;
import org.numsim.method.Method;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;
import org.numsim.simulation.Simulation;
import org.numsim.ui.presenter.display.PreparedRun;
import org.numsim.ui.presenter.display.ScenarioPresenter;
import org.numsim.ui.presenter.document.DocumentFiles;
import org.numsim.ui.presenter.document.FileStamps;
import org.numsim.ui.presenter.document.FileWatcher;
import org.numsim.ui.presenter.document.OpenRequest;
import org.numsim.ui.presenter.document.ScenarioDocument;
import org.numsim.ui.presenter.message.Notice.NoticeKind;
import org.numsim.ui.presenter.message.Notices;
import org.numsim.ui.presenter.message.Prompts;
import org.numsim.ui.presenter.playback.Draft;
import org.numsim.ui.presenter.playback.Edit;
import org.numsim.ui.presenter.playback.PlaybackSpeed;
import org.numsim.ui.presenter.task.BackgroundTask;

/**
 * The workbench as a whole: it opens, reloads and closes scenarios, and never drops an unsaved edit
 * without asking. Use it from one thread, the window's, which it never keeps waiting.
 */
public final class Workbench {
  private final Executor ui;
  private final Prompts prompts;
  private final Preferences preferences;
  private final Notices notices = new Notices(this::changed);
  private final FileWatcher watch;
  private Runnable listener = () -> {};
  private @Nullable ScenarioDocument document;
  private @Nullable BackgroundTask errand;
  private @Nullable OpenRequest attempted;
  private PlaybackSpeed pace = PlaybackSpeed.NORMAL;
  private boolean endless;

  /** A workbench with nothing open. {@code ui} runs tasks on the window's thread. */
  public Workbench(Executor ui, Prompts prompts, Preferences preferences) {
    this.ui = ui;
    this.prompts = prompts;
    this.preferences = preferences;
    this.watch = new FileWatcher(ui, this::fileChanged);
  }

  /** Names who is told whenever anything that the window shows may have changed. */
  public void onChange(Runnable told) {
    listener = told;
  }

  private void changed() {
    listener.run();
  }

  /** The open scenario as a file, if there is one. */
  public Optional<ScenarioDocument> document() {
    return Optional.ofNullable(document);
  }

  /** The open scenario, if there is one. */
  public Optional<ScenarioPresenter> study() {
    return document().map(ScenarioDocument::study);
  }

  /** The slow work in hand, if there is any. */
  public Optional<BackgroundTask> errand() {
    return Optional.ofNullable(errand).filter(work -> !work.over());
  }

  /** What import options would apply to: the file that would not open, or else the open one. */
  public Optional<OpenRequest> source() {
    boolean failed =
        notices.all().stream().anyMatch(notice -> notice.kind() == NoticeKind.UNREADABLE);
    return failed ? Optional.ofNullable(attempted) : document().map(ScenarioDocument::source);
  }

  /** The messages on show. */
  public Notices notices() {
    return notices;
  }

  /** What is kept between sittings. */
  public Preferences preferences() {
    return preferences;
  }

  /** Chooses the theme and the size of type. */
  public void look(boolean dark, boolean large) {
    preferences.look(dark, large);
    changed();
  }

  /** How fast runs play. */
  public PlaybackSpeed pace() {
    return pace;
  }

  /** Whether runs play on past their finish. */
  public boolean endless() {
    return endless;
  }

  /** Sets how fast runs play, and whether they play on past their finish. */
  public void play(PlaybackSpeed chosen, boolean pastTheFinish) {
    pace = chosen;
    endless = pastTheFinish;
    study().ifPresent(study -> study.session().pace(pace, endless));
    changed();
  }

  /** Opens a scenario and plays it. What is open stays open until the new one is ready. */
  public void open(OpenRequest source) {
    load(source, this::release);
  }

  /** Reads the open file again and drops any edits, as the user has been told it would. */
  public void revert() {
    document().ifPresent(open -> load(open.source(), Runnable::run));
  }

  private void fileChanged(OpenRequest source) {
    if (errand().isPresent()) {
      watch.remindLater();
    } else {
      unlessEdited(() -> load(source, this::unlessEdited));
    }
  }

  private void unlessEdited(Runnable reload) {
    if (document != null && document.unsaved()) {
      notices.post(
          NoticeKind.STALE,
          document.title() + " has changed on disk, and you have unsaved edits here.");
    } else {
      reload.run();
    }
  }

  /** {@code gate} decides, once the scenario is ready, whether it may replace the open one. */
  private void load(OpenRequest source, Consumer<Runnable> gate) {
    record Loaded(PreparedRun opening, DocumentFiles origin) {}
    // Each file is stamped before it is read, so a change during the read is not missed.
    Map<Path, String> read = Collections.synchronizedMap(new LinkedHashMap<>());
    begin(
        "Opening " + source.shortName(),
        progress -> {
          Scenario scenario =
              Scenarios.open(
                  source.name(), source.options(), progress, file -> FileStamps.add(file, read));
          PreparedRun opening = PreparedRun.of(scenario, source.settingsFor(scenario), progress);
          return new Loaded(opening, DocumentFiles.read(source, new FileStamps(read)));
        },
        loaded -> gate.accept(() -> install(loaded.opening(), loaded.origin())),
        message -> {
          attempted = source;
          // Whoever is mending a file in an editor sees it open as soon as it is right.
          if (document == null || document.source().equals(source)) {
            watch.watch(source, new FileStamps(read));
          }
          notices.post(NoticeKind.UNREADABLE, message);
        });
  }

  private void install(PreparedRun opening, DocumentFiles origin) {
    ScenarioPresenter study = new ScenarioPresenter(opening, ui, notices, this::changed);
    ScenarioDocument earlier = document;
    notices.clear();
    document = new ScenarioDocument(study, origin, ui, prompts, notices, this::settledAt);
    settledAt(origin);
    if (earlier != null) {
      earlier.study().session().close();
      if (earlier.source().name().equals(origin.source().name())) {
        study.resemble(earlier.study());
      }
    }
    if (opening.refusal() != null) {
      notices.post(NoticeKind.REFUSED, opening.refusal());
    }
    study.session().pace(pace, endless);
    study.session().begin(study.scene().network().flowCount());
    changed();
  }

  private void settledAt(DocumentFiles origin) {
    origin.file().ifPresent(preferences::remember);
    watch.watch(origin.source(), origin.stamps());
  }

  /** Runs another method on the scenario as it stands, and pins that run to the charts. */
  public void compareWith(Method method) {
    study()
        .ifPresent(
            study -> {
              Draft present = study.scene().frame().draft();
              Draft other = Edit.method(method.name()).change().apply(present, 0);
              begin(
                  "Running " + method.label(),
                  progress -> pinned(other, progress),
                  study::pin,
                  message -> notices.post(NoticeKind.REFUSED, message));
            });
  }

  private static View.Pinned pinned(Draft draft, Progress progress) {
    Simulation simulation = new Simulation(draft.scenario(), draft.settings(), progress);
    while (!simulation.finished()) {
      progress.report("", simulation.progress());
      simulation.step();
    }
    return new View.Pinned(draft.settings().method().label(), simulation.trace());
  }

  private <T> void begin(
      String title, Function<Progress, T> work, Consumer<T> done, Consumer<String> failed) {
    errand().ifPresent(BackgroundTask::cancel);
    errand = new BackgroundTask(title, ui, this::changed);
    errand.start(work, done, failed);
    changed();
  }

  /** Goes back to the start screen, and then runs {@code then}, unless the user cancels. */
  public void close(Runnable then) {
    release(
        () -> {
          errand().ifPresent(BackgroundTask::cancel);
          study().ifPresent(study -> study.session().close());
          document = null;
          watch.stop();
          notices.clear();
          changed();
          then.run();
        });
  }

  /** Goes on once there are no edits to lose, or the user has agreed to lose them. */
  private void release(Runnable then) {
    ScenarioDocument open = document;
    if (open == null || !open.unsaved()) {
      then.run();
      return;
    }
    switch (prompts.unsaved(open.title())) {
      case SAVE -> open.save(() -> release(then));
      case DISCARD -> then.run();
      case CANCEL -> {}
    }
  }
}
