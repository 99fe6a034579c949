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

/** A workbench whose window thread is the test's own, and whose user answers as told. */
final class Sitting implements Prompts, AutoCloseable {
  final List<String> questions = new ArrayList<>();
  final Workbench workbench;
  Unsaved answer = Unsaved.CANCEL;
  Optional<Path> target = Optional.empty();
  boolean agrees;

  private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
  private final Path folder;

  Sitting(Path folder) {
    this.folder = folder;
    workbench = new Workbench(events::add, this, new Preferences(folder.resolve("preferences")));
    workbench.play(Pace.TOP, false);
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

  void open(Source source) {
    workbench.open(source);
    until(() -> workbench.errand().isEmpty());
  }

  Path open(String name, String text) {
    Path file = write(name, text);
    open(Source.of(file));
    return file;
  }

  Document document() {
    return workbench.document().orElseThrow();
  }

  Study study() {
    return document().study();
  }

  Frame frame() {
    return study().scene().frame();
  }

  /** The frame once all orders so far have been carried out. */
  Frame synced() {
    var turn = study().session().ask(run -> true);
    until(turn::isDone);
    for (int waiting = events.size(); waiting > 0; waiting--) {
      events.remove().run();
    }
    return frame();
  }

  Frame finished() {
    synced();
    until(() -> frame().phase() == Frame.Phase.FINISHED);
    return frame();
  }

  String notice(Notice.Kind kind) {
    until(() -> find(kind).isPresent());
    return find(kind).orElseThrow().text();
  }

  Optional<Notice> find(Notice.Kind kind) {
    return workbench.notices().all().stream().filter(notice -> notice.kind() == kind).findAny();
  }

  @Override
  public Unsaved unsaved(String title) {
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
    answer = Unsaved.DISCARD;
    workbench.close(() -> {});
  }
}
