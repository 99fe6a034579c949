package org.numsim.chart;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.numsim.io.ImportOptions;
import org.numsim.io.Scenarios;
import org.numsim.method.Settings;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;

/** Makes runs for the tests to draw, and inspects what was drawn. */
public final class ChartFixtures {
  static final int WIDTH = 600;
  static final int HEIGHT = 400;

  private ChartFixtures() {}

  /**
   * Starts a bundled scenario, or one given as text. The settings alternate between names and
   * values.
   */
  public static Simulation start(String nameOrText, Object... settings) {
    Scenario scenario =
        nameOrText.contains("links:")
            ? Scenarios.parse("test.yaml", nameOrText)
            : Scenarios.open(nameOrText, ImportOptions.DEFAULTS, Progress.NONE);
    Settings given = Settings.DEFAULTS;
    for (int k = 0; k < settings.length; k += 2) {
      given = given.with((String) settings[k], settings[k + 1]);
    }
    return new Simulation(scenario, Settings.of(scenario.settings()).overriddenBy(given));
  }

  public static Result run(String nameOrText, Object... settings) {
    return start(nameOrText, settings).run();
  }

  public static Plot plot(Result result, Chart chart, View view) {
    return new RunCharts(result.scenario(), result.settings(), result.last(), result.trace(), view)
        .plot(chart);
  }

  public static Plot pricePath(Result result, String across, String up, View view) {
    return PricePath.plot(result.scenario(), result.last(), result.trace(), across, up, view);
  }

  public static View.Pinned pin(String name, Result result) {
    return View.Pinned.of(name, result.scenario(), result.last(), result.trace());
  }

  public static Series named(Plot plot, String name) {
    return plot.series().stream().filter(s -> s.name().equals(name)).findFirst().orElseThrow();
  }

  public static Picture.Rendering render(Picture picture) {
    return picture.render(WIDTH, HEIGHT, 1, Theme.LIGHT);
  }

  public static long pixels(BufferedImage image, Color colour) {
    int width = image.getWidth();
    return Arrays.stream(image.getRGB(0, 0, width, image.getHeight(), null, 0, width))
        .filter(rgb -> rgb == colour.getRGB())
        .count();
  }

  /** Everything that some click would select. */
  public static Set<Item> clickable(Picture picture) {
    Hits hits = render(picture).hits();
    Set<Item> found = new HashSet<>();
    for (int x = 0; x < WIDTH; x += 3) {
      for (int y = 0; y < HEIGHT; y += 3) {
        hits.at(x, y).ifPresent(found::add);
      }
    }
    return found;
  }
}
