package org.numsim.ui.presenter.display;

import java.util.Arrays;
import java.util.List;
import org.numsim.chart.Chart;

/** The tabs of the chart area. */
public enum ChartPage {
  OVERVIEW("Overview", Chart.RATES, Chart.PRICES, Chart.ERROR),
  RATES("Rates", Chart.RATES),
  PRICES("Prices", Chart.PRICES),
  LOADS("Loads", Chart.LOADS),
  ERROR("Error", Chart.ERROR),
  QUEUES("Queues", Chart.WINDOWS, Chart.QUEUES, Chart.VIRTUAL_QUEUES),
  BOUNDS("Bounds", Chart.BOUNDS),
  PRICE_PATH("Price path"),
  MAP("Map");

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Chart> charts;

  ChartPage(String title, Chart... charts) {
    this.title = title;
    this.charts = List.of(charts);
  }

  /** Those that have something to show in this scene. */
  public static List<ChartPage> of(DisplayState scene) {
    return Arrays.stream(values()).filter(page -> page.isIn(scene)).toList();
  }

  private boolean isIn(DisplayState scene) {
    return this == PRICE_PATH ? scene.pair().size() == 2 : this == MAP || !charts(scene).isEmpty();
  }

  /** What its tab says. */
  public String title() {
    return title;
  }

  /** Its charts against time, from the top down. */
  public List<Chart> charts(DisplayState scene) {
    return charts.stream().filter(Chart.of(scene.frame().trace())::contains).toList();
  }
}
