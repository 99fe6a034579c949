package org.numsim.benchmark;

import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.text.JTextComponent;
import org.numsim.chart.Item;
import org.numsim.io.ImportOptions;
import org.numsim.method.Settings;
import org.numsim.ui.WindowDriver;
import org.numsim.ui.presenter.display.ChartPage;
import org.numsim.ui.presenter.document.OpenRequest;
import org.numsim.ui.presenter.playback.PlaybackSpeed;
import org.numsim.ui.presenter.playback.RunState;
import org.numsim.ui.presenter.task.BackgroundTask;

/**
 * Measures the real window, so it needs a display and {@code -Dnumsim.topologies=FOLDER}. It prints
 * three things: the longest event on the event thread while Cogentco is played and edited and Kdl
 * is played; the progress reports while Kdl loads, and how quickly loading can be cancelled; and
 * the heap size over a million rounds of three flows.
 */
public final class WindowBenchmark {
  private static final int MILLION = 1_000_000;

  private final EventTimer events = new EventTimer();
  private final WindowDriver user;

  private WindowBenchmark(WindowDriver user) {
    this.user = user;
    Toolkit.getDefaultToolkit().getSystemEventQueue().push(events);
    WindowDriver.run(() -> user.workbench().play(PlaybackSpeed.TOP, false));
  }

  public static void main(String[] args) throws IOException {
    Problem cogentco = Problem.zoo("Cogentco", "");
    Problem kdl = Problem.zoo("Kdl", "");
    if (!cogentco.found() || !kdl.found()) {
      return;
    }
    Path preferences = Files.createTempFile("numsim", ".properties");
    try (WindowDriver user = new WindowDriver(preferences, 1920, 1080)) {
      WindowBenchmark benchmark = new WindowBenchmark(user);
      benchmark.responsiveness(cogentco.file());
      benchmark.edits();
      benchmark.memory();
      benchmark.cancel(kdl.file());
      benchmark.responsiveness(kdl.file());
    } finally {
      Files.delete(preferences);
    }
  }

  private void open(OpenRequest request) {
    WindowDriver.run(() -> user.workbench().close(() -> {}));
    WindowDriver.run(
        () -> {
          user.workbench().open(request);
          events.countWhile(() -> user.workbench().presenter().isPresent());
        });
    WindowDriver.await("the scenario", () -> user.workbench().presenter().isPresent());
    user.awaitText("Verdict", "");
  }

  private void settle() {
    WindowDriver.await("the edit", () -> !user.presenter().player().busy());
    user.awaitState("the finish", runState -> runState.phase() == RunState.PlaybackPhase.FINISHED);
    user.awaitPictures();
  }

  private void responsiveness(Path file) {
    open(OpenRequest.of(file));
    user.awaitPictures();
    print(
        "%s, %,d flows: the longest event, in ms",
        file.getFileName(), user.runState().now().rates().length);
    printLongestEvent("from loaded to the first pictures");
    settle();
    printLongestEvent("playing to the optimum");
    JTable flows = user.named(JTable.class, "Flows");
    for (int column = 0; column < 2; column++) {
      Object top = WindowDriver.get(() -> flows.getValueAt(0, 0));
      user.sort("Flows", column);
      WindowDriver.await("a new order", () -> !top.equals(flows.getValueAt(0, 0)));
    }
    printLongestEvent("sorting the flows by name and by rate");
    WindowDriver.run(() -> flows.setRowSelectionInterval(1000, 1000));
    user.named(JTextComponent.class, "Capacity or weight");
    settle();
    printLongestEvent("selecting and explaining a flow");
    for (ChartPage page : WindowDriver.get(() -> ChartPage.of(user.presenter().displayState()))) {
      WindowDriver.run(() -> user.presenter().showPage(page));
      user.zoom("Map");
      user.awaitPictures();
    }
    printLongestEvent("each tab, and zooming the map");
  }

  private void edits() {
    WindowDriver.run(() -> user.presenter().showPage(ChartPage.OVERVIEW));
    WindowDriver.run(
        () -> user.presenter().select(Item.link(user.presenter().displayState().pair().get(0))));
    user.press("Fail");
    user.awaitState("the failure", runState -> runState.undo() != null);
    settle();
    printLongestEvent("failing the most expensive link");
    JSlider alpha = user.named(JSlider.class, "α slider");
    WindowDriver.run(() -> alpha.setValueIsAdjusting(true));
    for (int position = 0; position < 2; position++) {
      WindowDriver.run(() -> alpha.setValue(alpha.getValue() + 1));
    }
    WindowDriver.run(() -> alpha.setValueIsAdjusting(false));
    user.awaitState("the drag", runState -> "α 2".equals(runState.undo()));
    settle();
    printLongestEvent("dragging the alpha slider");
    user.press("Undo");
    user.awaitState("the undo", runState -> runState.redo() != null);
    user.press("Undo");
    user.awaitState("the undo", runState -> runState.undo() == null);
    settle();
    printLongestEvent("undoing both");
  }

  private void printLongestEvent(String what) {
    print(
        "  %-40s %6.1f (%.1f on the processor)",
        what, events.wall.get() / 1e6, events.cpu.get() / 1e6);
    events.reset();
  }

  private void memory() {
    Settings settings = Settings.DEFAULTS.with("method", "gradient").with("rounds", MILLION);
    open(new OpenRequest("three-flows", ImportOptions.DEFAULTS, settings));
    print("three-flows: the least heap after three collections");
    for (int tenths : List.of(1, 3, 5, 7, 10)) {
      user.awaitState("more rounds", runState -> runState.now().round() >= tenths * MILLION / 10);
      WindowDriver.run(() -> user.presenter().player().pause());
      RunState runState =
          user.awaitState("a pause", f -> f.phase() != RunState.PlaybackPhase.PLAYING);
      user.awaitPictures();
      long used = LongStream.generate(WindowBenchmark::collected).limit(3).min().orElseThrow();
      print(
          "  round %,9d: %5.1f MB, %,d samples",
          runState.now().round(), used / 1e6, runState.trace().samples().size());
      if (runState.phase() == RunState.PlaybackPhase.PAUSED) {
        WindowDriver.run(() -> user.presenter().player().play());
      }
    }
  }

  /** One reading can be high, as it counts whatever the painters allocate meanwhile. */
  private static long collected() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private void cancel(Path file) {
    Set<String> shown = new LinkedHashSet<>();
    WindowDriver.run(() -> user.workbench().open(OpenRequest.of(file)));
    JLabel doing = user.named(JLabel.class, "Doing");
    WindowDriver.await(
        "the solver to start",
        () -> {
          int percent = user.workbench().task().map(BackgroundTask::percent).orElse(0);
          shown.add(doing.getText().replaceFirst(".*: ", "") + " " + percent + "%");
          return doing.getText().contains("Solving");
        });
    long began = System.nanoTime();
    user.press("Cancel");
    WindowDriver.await("the banner to go", () -> !doing.isShowing());
    double gone = (System.nanoTime() - began) / 1e6;
    WindowDriver.await(
        "the work to stop",
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(t -> t.getName().equals("numsim-task")));
    print("%s: loading showed %s", file.getFileName(), shown);
    print(
        "  cancelled: the banner went in %.0f ms, the work stopped in %.0f ms, and %s stayed open",
        gone,
        (System.nanoTime() - began) / 1e6,
        WindowDriver.get(() -> user.workbench().document().orElseThrow().title()));
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  /**
   * Times each event by the clock, which includes pauses of the collector, and by the processor.
   */
  private static final class EventTimer extends EventQueue {
    final AtomicLong wall = new AtomicLong();
    final AtomicLong cpu = new AtomicLong();
    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();

    private BooleanSupplier loaded = () -> false;

    /** Resets the times, and from now on counts only events that end with a scenario loaded. */
    void countWhile(BooleanSupplier scenarioIsLoaded) {
      loaded = scenarioIsLoaded;
      reset();
    }

    void reset() {
      wall.set(0);
      cpu.set(0);
    }

    @Override
    protected void dispatchEvent(AWTEvent event) {
      long began = System.nanoTime();
      long used = threads.getCurrentThreadCpuTime();
      super.dispatchEvent(event);
      if (!loaded.getAsBoolean()) {
        return;
      }
      wall.accumulateAndGet(System.nanoTime() - began, Math::max);
      cpu.accumulateAndGet(threads.getCurrentThreadCpuTime() - used, Math::max);
    }
  }
}
