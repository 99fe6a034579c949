package org.numsim.ui.presenter.display;

import java.util.Arrays;
import java.util.List;
import org.numsim.chart.Chart;
import org.numsim.ui.presenter.playback.RunState;

/** The tabs of the chart area. */
public enum ChartPage {
  OVERVIEW("Overview", Chart.RATES, Chart.PRICES, Chart.ERROR),
  RATES("Rates", Chart.RATES, Chart.PATH_RATES),
  PRICES("Prices", Chart.PRICES),
  LOADS("Loads", Chart.LOADS),
  ERROR("Error", Chart.ERROR, Chart.DUALITY),
  QUEUES(
      "Queues",
      Chart.WINDOWS,
      Chart.QUEUES,
      Chart.ROUND_TRIPS,
      Chart.VIRTUAL_QUEUES,
      Chart.NODE_QUEUES,
      Chart.BACKLOG),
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

  /** The pages that have something to show in this state. */
  public static List<ChartPage> of(DisplayState state) {
    return Arrays.stream(values()).filter(page -> page.isIn(state)).toList();
  }

  private boolean isIn(DisplayState state) {
    return switch (this) {
      case MAP -> true;
      case PRICE_PATH -> hasPricePath(state);
      default -> !charts(state).isEmpty();
    };
  }

  /** It needs two links, or else one link and the dual function. */
  private static boolean hasPricePath(DisplayState state) {
    return !state.runState().solvedDirectly()
        && (state.pair().size() == 2 || Chart.DUALITY.isIn(state.runState().trace()));
  }

  /** The title of the page's tab. */
  public String title() {
    return title;
  }

  /** The page's charts against time, from top to bottom. */
  public List<Chart> charts(DisplayState state) {
    return charts.stream()
        .filter(chart -> chart.isIn(state.runState().trace()) && !isBlank(chart, state.runState()))
        .toList();
  }

  /**
   * Max-min fairness has no prices and no error. Nor has TCP without a prediction an error, and
   * then only the Error tab says so.
   */
  private boolean isBlank(Chart chart, RunState run) {
    if (run.solvedDirectly()) {
      return chart == Chart.PRICES || chart == Chart.ERROR;
    }
    return this == OVERVIEW && chart == Chart.ERROR && run.latest().optimum() == null;
  }
}
