package org.numsim.ui.presenter;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numsim.grade.Attempt;
import org.numsim.method.Method;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;
import org.numsim.ui.presenter.display.PinnedRun;
import org.numsim.ui.presenter.display.PreparedRun;
import org.numsim.ui.presenter.display.ScenarioPresenter;
import org.numsim.ui.presenter.document.Course;
import org.numsim.ui.presenter.document.DocumentFiles;
import org.numsim.ui.presenter.document.FileStamps;
import org.numsim.ui.presenter.document.FileWatcher;
import org.numsim.ui.presenter.document.NetworkEditor;
import org.numsim.ui.presenter.document.OpenRequest;
import org.numsim.ui.presenter.document.ScenarioDocument;
import org.numsim.ui.presenter.edit.Draft;
import org.numsim.ui.presenter.edit.Edit;
import org.numsim.ui.presenter.message.Notice.NoticeKind;
import org.numsim.ui.presenter.message.Notices;
import org.numsim.ui.presenter.message.Prompts;
import org.numsim.ui.presenter.playback.PlaybackSpeed;
import org.numsim.ui.presenter.task.BackgroundTask;

/**
 * The top-level presenter. It opens, reloads and closes scenarios, and never discards an unsaved
 * edit without asking. Use it only from the window's thread, which it never blocks.
 */
public final class Workbench {
  private final Executor ui;
  private final Prompts prompts;
  private final Preferences preferences;
  private final Notices notices = new Notices(this::changed);
  private final FileWatcher watcher;

  /** The answers in each bundled lesson that has been left, by its number. */
  private final Map<Integer, List<Attempt>> lessonAnswers = new HashMap<>();

  private Runnable listener = () -> {};
  private @Nullable ScenarioDocument document;
  private @Nullable BackgroundTask task;
  private @Nullable OpenRequest attempted;
  private PlaybackSpeed speed = PlaybackSpeed.NORMAL;
  private boolean pastFinish;

  /** A workbench with nothing open. {@code ui} runs tasks on the window's thread. */
  public Workbench(Executor ui, Prompts prompts, Preferences preferences) {
    this.ui = ui;
    this.prompts = prompts;
    this.preferences = preferences;
    this.watcher = new FileWatcher(ui, this::fileChanged);
  }

  /** Sets the listener that is called whenever anything that the window shows may have changed. */
  public void onChange(Runnable newListener) {
    listener = newListener;
  }

  private void changed() {
    listener.run();
  }

  /** The open scenario as a file, if there is one. */
  public Optional<ScenarioDocument> document() {
    return Optional.ofNullable(document);
  }

  /** The open scenario, if there is one. */
  public Optional<ScenarioPresenter> presenter() {
    return document().map(ScenarioDocument::presenter);
  }

  /** The background task that is running, if there is one. */
  public Optional<BackgroundTask> task() {
    return Optional.ofNullable(task).filter(work -> !work.over());
  }

  /** The input that import options apply to: the file that failed to open, or else the open one. */
  public Optional<OpenRequest> request() {
    return notices.has(NoticeKind.UNREADABLE)
        ? Optional.ofNullable(attempted)
        : document().map(ScenarioDocument::request);
  }

  /** The messages that the window is showing. */
  public Notices notices() {
    return notices;
  }

  /** The user's stored preferences. */
  public Preferences preferences() {
    return preferences;
  }

  /** Chooses the theme and the text size. */
  public void setAppearance(boolean dark, boolean large) {
    preferences.setAppearance(dark, large);
    changed();
  }

  /** How fast runs play. */
  public PlaybackSpeed speed() {
    return speed;
  }

  /** Whether runs play on past their finish. */
  public boolean pastFinish() {
    return pastFinish;
  }

  /** Sets how fast runs play, and whether they play on past their finish. */
  public void play(PlaybackSpeed chosen, boolean pastTheFinish) {
    speed = chosen;
    pastFinish = pastTheFinish;
    presenter().ifPresent(presenter -> presenter.player().speed(speed, pastFinish));
    changed();
  }

  /** Opens a scenario and plays it. What is open stays open until the new one is ready. */
  public void open(OpenRequest request) {
    load(request, this::afterConfirmingEdits);
  }

  /** Opens an empty drawing. */
  public void create() {
    open(OpenRequest.BLANK);
  }

  /** Reads the open file again and discards any edits. The caller must have warned the user. */
  public void revert() {
    document().ifPresent(open -> load(open.request(), Runnable::run));
  }

  private void fileChanged(OpenRequest request) {
    if (task().isPresent()) {
      watcher.remindLater();
    } else {
      unlessEdited(() -> load(request, this::unlessEdited));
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

  /**
   * Loads a scenario in the background. When it is ready, {@code confirm} decides whether it may
   * replace the open one.
   */
  private void load(OpenRequest request, Consumer<Runnable> confirm) {
    record Loaded(PreparedRun prepared, DocumentFiles files) {}
    // A file's time and size are noted before it is read, so a change during the read is seen.
    Map<Path, String> read = Collections.synchronizedMap(new LinkedHashMap<>());
    begin(
        "Opening " + request.shortName(),
        progress -> {
          Scenario scenario = request.read(progress, file -> FileStamps.add(file, read));
          PreparedRun prepared = PreparedRun.of(scenario, request.settingsFor(scenario), progress);
          return new Loaded(prepared, DocumentFiles.read(request, new FileStamps(read)));
        },
        loaded -> confirm.accept(() -> install(loaded.prepared(), loaded.files())),
        message -> {
          attempted = request;
          // Watch the bad file, so that it opens as soon as the user fixes it in an editor.
          if (document == null || document.request().equals(request)) {
            watcher.watch(request, new FileStamps(read));
          }
          notices.post(NoticeKind.UNREADABLE, message);
        });
  }

  private void install(PreparedRun prepared, DocumentFiles files) {
    ScenarioPresenter presenter = new ScenarioPresenter(prepared, ui, notices, this::changed);
    ScenarioDocument earlier = document;
    notices.clear();
    document =
        new ScenarioDocument(
            presenter,
            new NetworkEditor(presenter, ui, notices, this::changed),
            files,
            ui,
            prompts,
            notices,
            this::rememberAndWatch);
    rememberAndWatch(files);
    String name = files.request().name();
    boolean reloaded = false;
    if (earlier != null) {
      leave(earlier);
      reloaded = !name.isEmpty() && earlier.request().name().equals(name);
      if (reloaded) {
        presenter.copyViewFrom(earlier.presenter());
      }
    }
    if (!reloaded && Course.number(name) > 0) {
      presenter.resume(lessonAnswers.getOrDefault(Course.number(name), List.of()));
    }
    if (prepared.refusal() != null) {
      notices.post(NoticeKind.REFUSED, prepared.refusal());
    }
    // At a speed that is left over from a long run, a lesson would end before it is seen.
    if (presenter.displayState().scenario().lesson() != null
        && !reloaded
        && speed.compareTo(PlaybackSpeed.NORMAL) > 0) {
      speed = PlaybackSpeed.NORMAL;
    }
    presenter.player().speed(speed, pastFinish);
    presenter.player().begin(presenter.displayState().network().flowCount());
    changed();
  }

  private void leave(ScenarioDocument open) {
    open.presenter().player().close();
    lessonAnswers.put(Course.number(open.request().name()), open.presenter().work().answers());
  }

  private void rememberAndWatch(DocumentFiles files) {
    files.file().ifPresent(preferences::remember);
    watcher.watch(files.request(), files.stamps());
  }

  /** Runs another method on the current scenario, and pins that run to the charts. */
  public void compareWith(Method method) {
    presenter()
        .ifPresent(
            presenter -> {
              Draft present = presenter.displayState().runState().draft();
              Draft other = Edit.method(method.name()).change().apply(present, 0);
              begin(
                  "Running " + method.label(),
                  progress -> PinnedRun.finished(other, progress),
                  presenter::addPin,
                  message -> notices.post(NoticeKind.REFUSED, message));
            });
  }

  private <T> void begin(
      String title, Function<Progress, T> work, Consumer<T> done, Consumer<String> failed) {
    task().ifPresent(BackgroundTask::cancel);
    task = new BackgroundTask(title, ui, this::changed);
    task.start(work, done, failed);
    changed();
  }

  /** Goes back to the start screen, and then runs {@code then}, unless the user cancels. */
  public void close(Runnable then) {
    afterConfirmingEdits(
        () -> {
          task().ifPresent(BackgroundTask::cancel);
          document().ifPresent(this::leave);
          document = null;
          watcher.stop();
          notices.clear();
          changed();
          then.run();
        });
  }

  /**
   * Runs {@code then} if there are no unsaved edits, or after the user has saved or discarded them.
   */
  private void afterConfirmingEdits(Runnable then) {
    ScenarioDocument open = document;
    if (open == null || !open.worthSaving()) {
      then.run();
      return;
    }
    switch (prompts.unsaved(open.title())) {
      case SAVE -> open.save(() -> afterConfirmingEdits(then));
      case DISCARD -> then.run();
      case CANCEL -> {}
    }
  }
}
