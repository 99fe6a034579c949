package org.numsim.ui.presenter;

import java.util.List;
import org.numsim.io.ImportOptions;
import org.numsim.io.Scenarios;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;

/** The bundled scenarios, as the start screen lists them. */
public final class Shelf {
  /**
   * One of them.
   *
   * @param name what opens it
   * @param summary the first sentence of its description
   */
  public record Entry(String name, String title, String summary, boolean lesson) {}

  private Shelf() {}

  /** Reads them all, which is work for a background thread. */
  public static List<Entry> read() {
    return Scenarios.bundled().stream().map(Shelf::entry).toList();
  }

  private static Entry entry(String name) {
    Scenario scenario = Scenarios.open(name, ImportOptions.DEFAULTS, Progress.NONE);
    String summary = scenario.description().strip().split("(?<=[.?!])\\s", 2)[0];
    return new Entry(name, scenario.name(), summary, scenario.lesson() != null);
  }
}
