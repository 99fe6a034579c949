package org.numsim.ui.presenter.display;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.numsim.chart.View;
import org.numsim.method.Common;
import org.numsim.method.Method;
import org.numsim.method.Methods;
import org.numsim.method.Setting;
import org.numsim.network.Progress;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;
import org.numsim.ui.presenter.edit.Draft;
import org.numsim.ui.presenter.message.WindowWording;

/** A run that is kept under a name, for the charts and the report. */
public record PinnedRun(String name, Result result) {
  /** The settings whose values need no name before them. */
  private static final List<String> BY_VALUE = List.of(Common.PROTOCOL.name(), Common.QUEUE.name());

  /**
   * A run, named after its method, its step or V, its protocol and queue, and the settings that
   * differ from the file's. The limits on its length are left out.
   */
  static PinnedRun of(Draft draft, Result result) {
    Method method = draft.settings().method();
    Map<String, String> named = new LinkedHashMap<>(draft.settings().given());
    Stream.<Setting<?>>concat(
            Stream.of(Methods.METHOD, Common.BOUNDS, Common.ROUNDS, Common.MAX_ROUNDS),
            method.duration().stream())
        .forEach(setting -> named.remove(setting.name()));
    draft
        .scenario()
        .settings()
        .forEach(
            (name, value) -> {
              if (!result.parameters().containsKey(name) && !BY_VALUE.contains(name)) {
                named.remove(name, value);
              }
            });
    StringJoiner parts = new StringJoiner(", ").add(method.name());
    named.forEach(
        (name, value) ->
            parts.add(
                BY_VALUE.contains(name) ? value : WindowWording.shortLabel(name) + " " + value));
    return new PinnedRun(parts.toString(), result);
  }

  /** Runs a draft to its finish. Call it in the background. */
  public static PinnedRun finished(Draft draft, Progress progress) {
    Simulation simulation = new Simulation(draft.scenario(), draft.settings(), progress);
    while (!simulation.finished()) {
      progress.report("", simulation.progress());
      simulation.step();
    }
    return of(draft, simulation.result());
  }

  View.Pinned onCharts() {
    return View.Pinned.of(
        name, result.scenario(), result.last(), Objects.requireNonNull(result.trace()));
  }
}
