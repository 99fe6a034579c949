package org.numsim.ui.presenter.document;

import java.util.List;
import org.numsim.io.ImportOptions;
import org.numsim.io.Scenarios;
import org.numsim.network.Lesson;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;

/**
 * A bundled scenario, as the start screen lists it.
 *
 * @param name the name that opens it
 * @param summary the first sentence of its description
 * @param chapter the chapter of its lesson, or empty
 */
public record ScenarioSummary(
    String name, String title, String summary, boolean lesson, String chapter) {
  /** Reads all bundled scenarios. This is slow, so call it on a background thread. */
  public static List<ScenarioSummary> ofBundled() {
    return Scenarios.bundled().stream().map(ScenarioSummary::read).toList();
  }

  private static ScenarioSummary read(String name) {
    Scenario scenario = Scenarios.open(name, ImportOptions.DEFAULTS, Progress.NONE);
    String summary = scenario.description().strip().split("(?<=[.?!])\\s", 2)[0];
    Lesson lesson = scenario.lesson();
    return new ScenarioSummary(
        name, scenario.name(), summary, lesson != null, lesson == null ? "" : lesson.chapter());
  }
}
