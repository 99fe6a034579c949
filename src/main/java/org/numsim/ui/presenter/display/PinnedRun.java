package org.numsim.ui.presenter.display;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.numsim.chart.View;
import org.numsim.method.Common;
import org.numsim.method.Methods;
import org.numsim.method.Settings;
import org.numsim.network.Progress;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;
import org.numsim.ui.presenter.playback.Draft;

/** A run that is kept under a name, for the charts and the report. */
public record PinnedRun(String name, Result result) {
  /** A run, named after its method and the settings that the user gave. */
  static PinnedRun of(Settings settings, Result result) {
    List<String> omitted =
        List.of(Methods.METHOD.name(), Common.BOUNDS.name(), Common.ROUNDS.name());
    String name =
        settings.given().entrySet().stream()
            .filter(entry -> !omitted.contains(entry.getKey()))
            .map(entry -> ", " + entry.getKey() + " " + entry.getValue())
            .collect(Collectors.joining("", settings.method().label(), ""));
    return new PinnedRun(name, result);
  }

  /** Runs a draft to its finish. Call it in the background. */
  public static PinnedRun finished(Draft draft, Progress progress) {
    Simulation simulation = new Simulation(draft.scenario(), draft.settings(), progress);
    while (!simulation.finished()) {
      progress.report("", simulation.progress());
      simulation.step();
    }
    return of(draft.settings(), simulation.result());
  }

  View.Pinned onCharts() {
    return View.Pinned.of(
        name, result.scenario(), result.last(), Objects.requireNonNull(result.trace()));
  }
}
