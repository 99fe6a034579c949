package org.numsim.ui.presenter.display;

import java.util.Arrays;
import java.util.List;
import org.numsim.chart.Chart;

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
      case PRICE_PATH ->
          state.pair().size() == 2
              || (state.network().linkCount() == 1 && Chart.DUALITY.isIn(state.runState().trace()));
      default -> !charts(state).isEmpty();
    };
  }

  /** The title of the page's tab. */
  public String title() {
    return title;
  }

  /** The page's charts against time, from top to bottom. */
  public List<Chart> charts(DisplayState state) {
    // Without an optimum the chart of errors is empty, and would only take room from the others.
    boolean withError = this != OVERVIEW || state.runState().latest().optimum() != null;
    return charts.stream()
        .filter(
            chart -> chart.isIn(state.runState().trace()) && (withError || chart != Chart.ERROR))
        .toList();
  }
}
