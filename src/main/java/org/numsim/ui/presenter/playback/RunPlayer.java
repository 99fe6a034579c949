package org.numsim.ui.presenter.playback;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Item;
import org.numsim.network.Lesson;
import org.numsim.ui.presenter.edit.Edit;
import org.numsim.ui.presenter.message.UserText;
import org.numsim.ui.presenter.playback.RunState.PlaybackPhase;
import org.numsim.ui.presenter.task.BackgroundThreads;

/**
 * Plays a run on its own thread. The window's thread calls the methods here, which queue a request
 * and return at once. Requests are carried out in order, and the window then gets a new {@link
 * RunState}.
 */
public final class RunPlayer {
  private static final long TICK_NANOS = 25_000_000;

  /**
   * The longest delay, in seconds, that playback catches up on. A longer one occurs when the
   * machine sleeps.
   */
  private static final double LONGEST_GAP = 0.25;

  /** A run with more flows than this would slow the window down while it is first drawn. */
  private static final int MANY_FLOWS = 5000;

  private static final long START_DELAY_NANOS = 800_000_000;

  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(
          1,
          task -> BackgroundThreads.daemon("simulation", task),
          new ThreadPoolExecutor.DiscardPolicy());
  private final Consumer<RunState> states;
  private final Consumer<String> failures;
  private final AtomicInteger waitingEdits = new AtomicInteger();
  private volatile boolean unsaved;
  private volatile PlaybackSpeed speed = PlaybackSpeed.NORMAL;
  private volatile boolean pastFinish;
  private AtomicReference<@Nullable Edit> lastQueued = new AtomicReference<>();

  // Only the simulation thread uses the fields below.
  private final EditableRun run;
  private final LiveSimulation simulation;
  private PlaybackPhase phase = PlaybackPhase.PAUSED;
  private boolean ticking;
  private long lastTick;
  private double due;
  private long notBefore = System.nanoTime();

  /** Both listeners are called on the simulation thread. */
  public RunPlayer(EditableRun run, Consumer<RunState> states, Consumer<String> failures) {
    this.run = run;
    this.simulation = run.simulation();
    this.states = states;
    this.failures = failures;
  }

  /** Continues playing, or plays from the start if the run has finished. */
  public void play() {
    submit(
        () -> {
          if (phase == PlaybackPhase.FINISHED && !pastFinish) {
            run.reset();
          }
          start();
        });
  }

  /**
   * Plays a run that has just been opened. A large run first waits a moment at round 0. A lesson
   * that asks for a prediction stays there, because its run would show the answer.
   */
  public void begin(int flows) {
    submit(
        () -> {
          notBefore = System.nanoTime() + (flows > MANY_FLOWS ? START_DELAY_NANOS : 0);
          Lesson lesson = run.history().present().scenario().lesson();
          if (flows > 0 && (lesson == null || !lesson.asksFirst())) {
            start();
          }
        });
  }

  /** Pauses the run. */
  public void pause() {
    submit(() -> phase = phase == PlaybackPhase.PLAYING ? PlaybackPhase.PAUSED : phase);
  }

  /** Pauses, and takes one round, even past the finish. */
  public void step() {
    submit(
        () -> {
          phase = PlaybackPhase.PAUSED;
          if (!simulation.step() || simulation.finished()) {
            finish();
          }
        });
  }

  /** Pauses, and shows the round before. */
  public void stepBack() {
    pauseAfter(simulation::stepBack);
  }

  /** Pauses, and shows the kept round that is nearest to a time, in rounds or seconds. */
  public void showRound(double time) {
    pauseAfter(() -> simulation.showRound(time));
  }

  /** Goes back to the start, keeping the edits, and waits there. */
  public void reset() {
    submit(
        () -> {
          run.reset();
          phase = PlaybackPhase.PAUSED;
        });
  }

  private void pauseAfter(Runnable move) {
    submit(
        () -> {
          move.run();
          phase = PlaybackPhase.PAUSED;
          if (simulation.finished()) {
            finish();
          }
        });
  }

  public void speed(PlaybackSpeed chosen, boolean pastTheFinish) {
    speed = chosen;
    pastFinish = pastTheFinish;
  }

  /** Queues an edit. It replaces an edit of the same drag that is still waiting. */
  public void edit(Edit edit) {
    Edit waiting = lastQueued.get();
    if (waiting != null
        && edit.continues(waiting.gesture())
        && lastQueued.compareAndSet(waiting, edit)) {
      return;
    }
    AtomicReference<@Nullable Edit> slot = new AtomicReference<>(edit);
    submitEdit(
        () -> {
          Edit newest = slot.getAndSet(null);
          return newest != null && run.apply(newest);
        });
    lastQueued = slot;
  }

  /** Takes back the last edit. */
  public void undo() {
    submitEdit(() -> run.undoOrRedo(-1));
  }

  /** Makes the last undone edit again. */
  public void redo() {
    submitEdit(() -> run.undoOrRedo(1));
  }

  private void submitEdit(BooleanSupplier edit) {
    lastQueued = new AtomicReference<>();
    waitingEdits.incrementAndGet();
    submit(
        () -> {
          try {
            boolean edited = edit.getAsBoolean();
            if (run.history().present().scenario().network().flowCount() == 0) {
              phase = PlaybackPhase.PAUSED;
            } else if (edited && phase != PlaybackPhase.PAUSED) {
              start();
            }
          } finally {
            unsaved = run.history().unsaved();
            waitingEdits.decrementAndGet();
          }
        });
  }

  public void follow(Item item) {
    submit(() -> simulation.follow(item));
  }

  /** Whether an edit is still being applied, which can take seconds on a large network. */
  public boolean busy() {
    return waitingEdits.get() > 0;
  }

  /** Whether closing would lose an edit, including edits that are still queued. */
  public boolean unsaved() {
    return busy() || unsaved;
  }

  /** Applies a function to the run on the simulation thread, after all earlier requests. */
  public <T> CompletableFuture<T> query(Function<EditableRun, T> work) {
    lastQueued = new AtomicReference<>();
    return CompletableFuture.supplyAsync(
        () -> {
          T answer = work.apply(run);
          unsaved = run.history().unsaved();
          return answer;
        },
        thread);
  }

  /** Ends the thread after all earlier requests, such as a save, are done. */
  public void close() {
    thread.execute(() -> phase = PlaybackPhase.PAUSED);
    thread.shutdown();
  }

  public boolean open() {
    return !thread.isShutdown();
  }

  private void submit(Runnable work) {
    thread.execute(
        () -> {
          attempt(work);
          states.accept(run.runState(phase));
        });
  }

  private boolean attempt(Runnable work) {
    try {
      work.run();
      return true;
    } catch (RuntimeException | OutOfMemoryError e) {
      failures.accept(UserText.failure(e));
      return false;
    }
  }

  private void start() {
    // A drag calls this many times per second, which must not make the run play faster.
    boolean underWay = phase == PlaybackPhase.PLAYING && simulation.time() > 0;
    due = underWay ? due : simulation.time() - (simulation.inSeconds() ? 0 : 1);
    phase = PlaybackPhase.PLAYING;
    lastTick = underWay ? lastTick : System.nanoTime();
    if (!ticking) {
      ticking = true;
      thread.execute(this::tick);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A tick reports its own failures.
  private void tick() {
    long began = System.nanoTime();
    if (phase == PlaybackPhase.PLAYING && began - notBefore >= 0) {
      double before = simulation.time();
      if (!attempt(() -> advance(began))) {
        phase = PlaybackPhase.PAUSED;
      }
      if (simulation.time() > before || phase != PlaybackPhase.PLAYING) {
        states.accept(run.runState(phase));
      }
    }
    ticking = phase == PlaybackPhase.PLAYING;
    if (ticking) {
      long rest = Math.max(0, began + TICK_NANOS - System.nanoTime());
      thread.schedule(this::tick, rest, TimeUnit.NANOSECONDS);
    }
  }

  /**
   * Simulates the rounds that are due. It stops after one tick, so that queued requests can run.
   */
  private void advance(long began) {
    double seconds = Math.min(Math.max(began - lastTick, 1) / 1e9, LONGEST_GAP);
    lastTick = began;
    due += seconds * speed.rate(simulation.sinceChange(), simulation.inSeconds());
    boolean over = !pastFinish && simulation.finished();
    while (!over && simulation.time() < due) {
      over = !simulation.step() || (!pastFinish && simulation.finished());
      boolean justChanged = speed != PlaybackSpeed.TOP && simulation.sinceChange() == 0;
      if (justChanged || System.nanoTime() - began > TICK_NANOS) {
        break;
      }
    }
    due = Math.min(due, simulation.time());
    if (over) {
      finish();
    }
  }

  private void finish() {
    phase = PlaybackPhase.FINISHED;
    simulation.updateVerdict();
  }
}
