package org.numsim.ui.presenter;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.numsim.ui.presenter.display.ScenarioPresenter;
import org.numsim.ui.presenter.document.OpenRequest;
import org.numsim.ui.presenter.document.ScenarioDocument;
import org.numsim.ui.presenter.message.Notice;
import org.numsim.ui.presenter.message.Prompts;
import org.numsim.ui.presenter.playback.PlaybackSpeed;
import org.numsim.ui.presenter.playback.RunState;

/**
 * A workbench with a user whose answers the test sets. The test's thread acts as the window's
 * thread.
 */
final class ScriptedUser implements Prompts, AutoCloseable {
  final List<String> questions = new ArrayList<>();
  final Workbench workbench;
  UnsavedChoice answer = UnsavedChoice.CANCEL;
  Optional<Path> target = Optional.empty();
  boolean agrees;

  private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
  private final Path folder;

  ScriptedUser(Path folder) {
    this.folder = folder;
    workbench = new Workbench(events::add, this, new Preferences(folder.resolve("preferences")));
    workbench.play(PlaybackSpeed.TOP, false);
  }

  /** Runs the window's events until something holds. */
  void until(BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    try {
      while (!condition.getAsBoolean()) {
        if (System.nanoTime() > deadline) {
          throw new AssertionError("gave up waiting; notices: " + workbench.notices().all());
        }
        Optional.ofNullable(events.poll(10, TimeUnit.MILLISECONDS)).ifPresent(Runnable::run);
      }
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void open(OpenRequest request) {
    workbench.open(request);
    until(() -> workbench.task().isEmpty());
  }

  Path open(String name, String text) {
    Path file = write(name, text);
    open(OpenRequest.of(file));
    return file;
  }

  ScenarioDocument document() {
    return workbench.document().orElseThrow();
  }

  ScenarioPresenter presenter() {
    return document().presenter();
  }

  RunState runState() {
    return presenter().displayState().runState();
  }

  /** The run's state after all requests so far have been carried out. */
  RunState synced() {
    var reply = presenter().player().query(run -> true);
    until(reply::isDone);
    for (int waiting = events.size(); waiting > 0; waiting--) {
      events.remove().run();
    }
    return runState();
  }

  RunState finished() {
    synced();
    until(() -> runState().phase() == RunState.PlaybackPhase.FINISHED);
    return runState();
  }

  String notice(Notice.NoticeKind kind) {
    until(() -> find(kind).isPresent());
    return find(kind).orElseThrow().text();
  }

  Optional<Notice> find(Notice.NoticeKind kind) {
    return workbench.notices().all().stream().filter(notice -> notice.kind() == kind).findAny();
  }

  @Override
  public UnsavedChoice unsaved(String title) {
    questions.add("unsaved " + title);
    return answer;
  }

  @Override
  public Optional<Path> whereToWrite(String purpose, Path suggestion) {
    questions.add("where " + suggestion.getFileName());
    return target;
  }

  @Override
  public boolean replace(String question) {
    questions.add(question);
    return agrees;
  }

  @Override
  public void close() {
    answer = UnsavedChoice.DISCARD;
    workbench.close(() -> {});
  }
}
