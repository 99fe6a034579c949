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
import org.numsim.ui.presenter.message.UserText;
import org.numsim.ui.presenter.playback.RunState.PlaybackPhase;
import org.numsim.ui.presenter.task.BackgroundThreads;

/**
 * Plays a run on a thread of its own. Orders come from the window's thread, return at once and are
 * carried out in turn; each is answered by a frame.
 */
public final class RunPlayer {
  private static final long TICK_NANOS = 25_000_000;

  /** Time lost beyond this, as when the machine sleeps, is not made up. */
  private static final double LONGEST_GAP = 0.25;

  /** A run with this many flows would fight the window for the processor as it first appears. */
  private static final int HEAVY = 5000;

  private static final long HEAVY_WAIT_NANOS = 800_000_000;

  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(
          1,
          task -> BackgroundThreads.daemon("simulation", task),
          new ThreadPoolExecutor.DiscardPolicy());
  private final Consumer<RunState> frames;
  private final Consumer<String> failures;
  private final AtomicInteger waitingEdits = new AtomicInteger();
  private volatile boolean unsaved;
  private volatile PlaybackSpeed pace = PlaybackSpeed.NORMAL;
  private volatile boolean endless;
  private AtomicReference<@Nullable Edit> lastQueued = new AtomicReference<>();

  // The rest belongs to the simulation thread.
  private final EditableRun run;
  private final LiveSimulation simulation;
  private PlaybackPhase phase = PlaybackPhase.PAUSED;
  private boolean ticking;
  private long lastTick;
  private double due;
  private long notBefore = System.nanoTime();

  /** Both listeners are called on the simulation thread. */
  public RunPlayer(EditableRun run, Consumer<RunState> frames, Consumer<String> failures) {
    this.run = run;
    this.simulation = run.simulation();
    this.frames = frames;
    this.failures = failures;
  }

  /** Plays on, or from the start if the run is over. */
  public void play() {
    order(
        () -> {
          if (phase == PlaybackPhase.FINISHED && !endless) {
            run.reset();
          }
          start();
        });
  }

  /** Plays a run that has just been opened; a heavy one waits a moment at round 0. */
  public void begin(int flows) {
    thread.execute(() -> notBefore = System.nanoTime() + (flows > HEAVY ? HEAVY_WAIT_NANOS : 0));
    play();
  }

  /** Stops time. */
  public void pause() {
    order(() -> phase = phase == PlaybackPhase.PLAYING ? PlaybackPhase.PAUSED : phase);
  }

  /** Pauses, and takes one round, even past the finish. */
  public void step() {
    order(
        () -> {
          phase = PlaybackPhase.PAUSED;
          if (!simulation.step() || simulation.finished()) {
            finish();
          }
        });
  }

  /** Goes back to the start, keeping the edits, and waits there unless it was playing. */
  public void reset() {
    order(
        () -> {
          run.reset();
          if (phase == PlaybackPhase.PLAYING) {
            start();
          } else {
            phase = PlaybackPhase.PAUSED;
          }
        });
  }

  public void pace(PlaybackSpeed chosen, boolean pastTheFinish) {
    pace = chosen;
    endless = pastTheFinish;
  }

  /** Makes an edit. It takes the place of one from the same drag that is still waiting. */
  public void edit(Edit edit) {
    Edit waiting = lastQueued.get();
    if (waiting != null
        && edit.continues(waiting.gesture())
        && lastQueued.compareAndSet(waiting, edit)) {
      return;
    }
    AtomicReference<@Nullable Edit> slot = new AtomicReference<>(edit);
    revise(
        () -> {
          Edit newest = slot.getAndSet(null);
          return newest != null && run.apply(newest);
        });
    lastQueued = slot;
  }

  /** Takes back the last edit. */
  public void undo() {
    revise(() -> run.travel(-1));
  }

  /** Makes the last undone edit again. */
  public void redo() {
    revise(() -> run.travel(1));
  }

  private void revise(BooleanSupplier revision) {
    lastQueued = new AtomicReference<>();
    waitingEdits.incrementAndGet();
    order(
        () -> {
          try {
            if (revision.getAsBoolean() && phase != PlaybackPhase.PAUSED) {
              start();
            }
          } finally {
            unsaved = run.history().unsaved();
            waitingEdits.decrementAndGet();
          }
        });
  }

  public void follow(Item item) {
    order(() -> simulation.follow(item));
  }

  /** Whether an edit is still being worked in, which can take seconds on a large network. */
  public boolean busy() {
    return waitingEdits.get() > 0;
  }

  /** Whether closing would lose an edit, counting those still on their way. */
  public boolean unsaved() {
    return busy() || unsaved;
  }

  /** Does some work with the run once all earlier orders are done. */
  public <T> CompletableFuture<T> ask(Function<EditableRun, T> work) {
    lastQueued = new AtomicReference<>();
    return CompletableFuture.supplyAsync(
        () -> {
          T answer = work.apply(run);
          unsaved = run.history().unsaved();
          return answer;
        },
        thread);
  }

  /** Ends the thread once earlier orders, such as a save, are done. */
  public void close() {
    thread.execute(() -> phase = PlaybackPhase.PAUSED);
    thread.shutdown();
  }

  public boolean open() {
    return !thread.isShutdown();
  }

  private void order(Runnable work) {
    thread.execute(
        () -> {
          attempt(work);
          frames.accept(run.frame(phase));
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
    // A drag restarts play many times a second, which must not earn it extra rounds.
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
        frames.accept(run.frame(phase));
      }
    }
    ticking = phase == PlaybackPhase.PLAYING;
    if (ticking) {
      long rest = Math.max(0, began + TICK_NANOS - System.nanoTime());
      thread.schedule(this::tick, rest, TimeUnit.NANOSECONDS);
    }
  }

  /** Takes the rounds that are due, but for no longer than a tick, so that orders get a turn. */
  private void advance(long began) {
    double seconds = Math.min(Math.max(began - lastTick, 1) / 1e9, LONGEST_GAP);
    lastTick = began;
    due += seconds * pace.rate(simulation.sinceChange(), simulation.inSeconds());
    boolean over = !endless && simulation.finished();
    while (!over && simulation.time() < due) {
      over = !simulation.step() || (!endless && simulation.finished());
      boolean justChanged = pace != PlaybackSpeed.TOP && simulation.sinceChange() == 0;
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
    simulation.judge();
  }
}
