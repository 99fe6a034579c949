package org.numsim.ui.presenter.display;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.numsim.chart.View;
import org.numsim.method.Common;
import org.numsim.method.Methods;
import org.numsim.network.Progress;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;
import org.numsim.ui.presenter.message.WindowWording;
import org.numsim.ui.presenter.playback.Draft;

/** A run that is kept under a name, for the charts and the report. */
public record PinnedRun(String name, Result result) {
  /** A run, named after its method, its step or V, and the settings that differ from the file's. */
  static PinnedRun of(Draft draft, Result result) {
    Map<String, String> named = new LinkedHashMap<>(draft.settings().given());
    named
        .keySet()
        .removeAll(List.of(Methods.METHOD.name(), Common.BOUNDS.name(), Common.ROUNDS.name()));
    draft
        .scenario()
        .settings()
        .forEach(
            (name, value) -> {
              if (!result.parameters().containsKey(name)) {
                named.remove(name, value);
              }
            });
    return new PinnedRun(
        named.entrySet().stream()
            .map(entry -> ", " + WindowWording.shortLabel(entry.getKey()) + " " + entry.getValue())
            .collect(Collectors.joining("", draft.settings().method().name(), "")),
        result);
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
