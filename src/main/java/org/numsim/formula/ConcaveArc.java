package org.numsim.formula;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A range of rates on which a formula is concave, so that its slope falls. Immutable. */
final class ConcaveArc {
  /** The table of slopes has this many rates in each doubling. */
  private static final int PER_DOUBLING = 32;

  private final Derivatives function;
  private final double low;
  private final double high;
  private final double[] rates;
  private final double[] slopes;
  private final double[] curvatures;

  ConcaveArc(Derivatives function, double low, double high) {
    this.function = function;
    this.low = low;
    this.high = high;
    double first = Math.max(low, Concavity.LEAST_RATE);
    int count = (int) Math.ceil(PER_DOUBLING * Math.log(high / first) / Math.log(2));
    DoubleStream inner =
        IntStream.range(0, count).mapToDouble(k -> first * Math.pow(2, (double) k / PER_DOUBLING));
    rates = DoubleStream.concat(inner.filter(rate -> rate < high), DoubleStream.of(high)).toArray();
    slopes = DoubleStream.of(rates).map(function::first).toArray();
    curvatures = DoubleStream.of(rates).map(function::second).toArray();
  }

  double low() {
    return low;
  }

  double high() {
    return high;
  }

  /**
   * The least rate on it that maximises U(x) − price · x. The table gives Newton's method a start.
   */
  double best(double price) {
    int above = -1;
    int below = rates.length;
    while (below - above > 1) {
      int middle = (above + below) >>> 1;
      if (slopes[middle] > price) {
        above = middle;
      } else {
        below = middle;
      }
    }
    if (below == rates.length) {
      return high;
    }
    if (above < 0) {
      return low == 0 && !(function.first(0) <= price)
          ? function.crossing(price, 0, rates[0], rates[0])
          : low;
    }
    return function.crossing(price, rates[above], rates[below], guess(price, above, below));
  }

  /**
   * Cubic Hermite interpolation of the rate. It is so close that one Newton step is usually all.
   */
  private double guess(double price, int above, int below) {
    double fall = slopes[below] - slopes[above];
    double width = rates[below] - rates[above];
    double part = (price - slopes[above]) / fall;
    double bend =
        (1 - part) * (fall / curvatures[above] - width) - part * (fall / curvatures[below] - width);
    double offset = part * (width + (1 - part) * bend);
    return rates[above] + (offset >= 0 && offset <= width ? offset : width / 2);
  }
}
