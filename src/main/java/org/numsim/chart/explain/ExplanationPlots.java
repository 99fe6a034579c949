package org.numsim.chart.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.numsim.chart.Axis;
import org.numsim.chart.Explanation;
import org.numsim.chart.Plot;
import org.numsim.chart.Series;
import org.numsim.chart.Series.Emphasis;
import org.numsim.chart.Series.Style;
import org.numsim.chart.Theme;
import org.numsim.chart.data.SeriesPoints;
import org.numsim.formula.FormulaUtility;
import org.numsim.network.Network;
import org.numsim.network.PathSearch;
import org.numsim.network.Subproblem;
import org.numsim.network.Utility;
import org.numsim.simulation.Snapshot;

/** The plots of an {@link Explanation}. Each takes its axis titles from an empty plot. */
final class ExplanationPlots {
  private static final int UTILITY_POINTS = 121;
  private static final int DEMAND_POINTS = 60;
  private static final int POINTS_WITH_DROPS = 300;

  private ExplanationPlots() {}

  /**
   * A flow's best rate at a price. A formula is searched over the range that its agent searches.
   */
  static double bestRate(Network network, int flow, double price) {
    boolean formula = network.utility(flow) instanceof FormulaUtility;
    double ceiling = formula ? network.ceilings()[flow] : Double.POSITIVE_INFINITY;
    return network.subproblem(flow, ceiling).rate(price);
  }

  /**
   * Plots a flow's utility, and the tangent whose slope is the path price q. The tangent touches
   * the curve at the best rate for that price.
   */
  static Plot utility(
      Plot blank, Snapshot now, int flow, double price, double optimal, int colour) {
    Network network = now.network();
    Utility utility = network.utility(flow);
    double rate = now.rates()[flow];
    double best = bestRate(network, flow, price);
    double usual = optimal > 0 ? optimal : network.ceilings()[flow] / 4;
    boolean touching = best > usual / 20 && best < 20 * usual;
    double touch = touching ? best : usual;
    double right = Math.max(2.2 * usual, 1.15 * Math.max(touch, Math.min(rate, 20 * usual)));
    double[] xs = SeriesPoints.evenlySpaced(right / 200, right, UTILITY_POINTS);
    List<Series> series = new ArrayList<>();
    double[] curve = Arrays.stream(xs).map(utility::value).toArray();
    series.add(Series.of("U(x)", xs, curve, colour));
    if (Double.isFinite(price)) {
      double through = Double.isFinite(best) ? best : rate;
      double[] line =
          Arrays.stream(xs).map(x -> utility.value(through) + price * (x - through)).toArray();
      series.add(Series.of("slope q", xs, line, Theme.GREY).styled(Style.DASHED));
    }
    if (touching && !ShownNumbers.same(best, rate)) {
      series.add(SeriesPoints.single("best rate at q", best, utility.value(best), Theme.INK));
    }
    series.add(
        SeriesPoints.single("current rate", rate, utility.value(rate), colour)
            .emphasised(Emphasis.STRONG));
    // A steep utility falls very fast near 0, so the y range is chosen from the part around
    // the best rate.
    double from = Math.min(Math.min(touch, usual), Math.max(rate, usual / 20));
    double low = utility.value(from / (1 + 3 / Math.max(utility.alpha(), 0.2)));
    double high = Arrays.stream(curve).max().orElseThrow();
    if (utility instanceof FormulaUtility) {
      low = Math.min(low, utility.value(right));
      double atZero = utility.value(0);
      low = atZero > low - 2 * (high - low) ? Math.min(low, atZero) : low;
      low -= high > low ? 0.05 * (high - low) : 1;
    }
    Axis values = blank.y().between(low, high + 0.25 * (high - low));
    return new Plot("Utility and price", blank.x().between(0, right), values, series);
  }

  /**
   * Plots the total demand of a link's flows against its price, while the prices of the other links
   * stay fixed. A flow sends nothing across the link once a path around it is cheaper.
   */
  static Plot demand(Plot blank, Snapshot now, int link, double optimal, int colour) {
    Network network = now.network();
    double capacity = now.physical().capacity(link);
    double load = now.loads()[link];
    double price = now.prices()[link];
    double[] others = now.prices().clone();
    others[link] = 0;
    double[] elsewhere = PathSearch.cheapest(network, others);
    others[link] = Double.POSITIVE_INFINITY;
    double[] around = PathSearch.cheapest(network, others);
    int[] flows = IntStream.range(0, around.length).filter(f -> elsewhere[f] < around[f]).toArray();
    double usual =
        optimal > 0 ? optimal : Arrays.stream(flows).mapToDouble(f -> elsewhere[f]).max().orElse(0);
    double right = Math.max(2.2 * usual, 1.15 * price);
    double[] prices =
        SeriesPoints.evenlySpaced(
            0,
            right > 0 && Double.isFinite(right) ? right : 1,
            network.multipath() ? POINTS_WITH_DROPS : DEMAND_POINTS);
    double[] demands = new double[prices.length];
    for (int flow : flows) {
      Subproblem own = network.subproblem(flow, 10 * capacity);
      for (int k = 0; k < prices.length && elsewhere[flow] + prices[k] < around[flow]; k++) {
        demands[k] += own.rate(elsewhere[flow] + prices[k]);
      }
    }
    double[] level = new double[prices.length];
    Arrays.fill(level, capacity);
    double top = Math.max(2 * capacity, 1.1 * Math.min(load, 8 * capacity));
    return new Plot(
        "Demand and capacity",
        blank.x().between(0, prices[prices.length - 1]),
        blank.y().between(0, top),
        List.of(
            Series.of("demand", prices, demands, colour),
            Series.of("capacity", prices, level, Theme.GREY).styled(Style.DASHED),
            SeriesPoints.single("now", price, load, colour).emphasised(Emphasis.STRONG)));
  }
}
