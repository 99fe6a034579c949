package org.numsim.optimum.accuracy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.numsim.dual.algebra.Cholesky;
import org.numsim.network.Network;
import org.numsim.network.Subproblem;
import org.numsim.optimum.accuracy.FlowBasis.SparseColumn;
import org.numsim.optimum.search.DualProblem;
import org.numsim.optimum.search.RootFinder;

/**
 * The dual function near some prices, in the rows of a {@link FlowBasis}. In these rows the Hessian
 * is well conditioned however much the rates differ, so a Newton step is accurate for every flow. A
 * direction has one number for each row, and moves the prices of all the links in that row.
 */
final class ReducedDual {
  /** A sum is known to about this share of its terms. */
  private static final double ROUNDING = 4e-15;

  /** A link with no price needs one once its row is overloaded by this many times the rounding. */
  private static final double CLEARLY = 100;

  private final Network network;
  private final double[] prices;
  private final BitSet priced;
  private final int[] links;
  private final FlowBasis basis;
  private final Subproblem[] flows;
  private final SparseColumn[] columns;
  private final double[] pathPrices;
  private final double[] rates;
  private final double[] slopes;

  /** Each row's load less its capacity, and how much of that may be rounding. */
  private final double[] excess;

  private final double[] noise;

  /**
   * Linearises at these prices.
   *
   * @param links those that are priced or nearly full
   * @param priced those whose price may move; the others stay at 0
   */
  ReducedDual(DualProblem problem, double[] prices, int[] links, BitSet priced) {
    this.network = problem.network();
    this.prices = prices;
    this.links = links;
    this.priced = priced;
    pathPrices = network.routes().sumOverPaths(prices);
    flows = new Subproblem[pathPrices.length];
    rates = new double[flows.length];
    slopes = new double[flows.length];
    for (int flow = 0; flow < flows.length; flow++) {
      flows[flow] = problem.subproblem(flow);
      rates[flow] = flows[flow].rate(pathPrices[flow]);
      slopes[flow] = flows[flow].slope(rates[flow]);
    }
    basis = new FlowBasis(network.routes(), prices.length, links, priced, slopes);
    columns = new SparseColumn[flows.length];
    Arrays.setAll(columns, basis::ofFlow);
    excess = new double[links.length];
    noise = new double[links.length];
    sumRows();
  }

  /** Capacities and bounds go first: they are exact, so where they cancel they leave no noise. */
  private void sumRows() {
    for (int link : links) {
      add(basis.ofLink(link), -network.capacity(link), network.capacity(link) / 8);
    }
    for (int flow = 0; flow < flows.length; flow++) {
      if (slopes[flow] == 0) {
        add(columns[flow], rates[flow], rates[flow] / 8);
      }
    }
    dropNoise();
    Arrays.setAll(noise, row -> ROUNDING * Math.abs(excess[row]));
    for (int flow = 0; flow < flows.length; flow++) {
      if (slopes[flow] > 0) {
        add(columns[flow], rates[flow], rates[flow] + slopes[flow] * pathPrices[flow]);
      }
    }
    dropNoise();
  }

  private void add(SparseColumn column, double term, double size) {
    for (int k = 0; k < column.rows().length; k++) {
      excess[column.rows()[k]] += column.values()[k] * term;
      noise[column.rows()[k]] += Math.abs(column.values()[k]) * size * ROUNDING;
    }
  }

  private void dropNoise() {
    Arrays.setAll(excess, row -> Math.abs(excess[row]) > noise[row] ? excess[row] : 0);
  }

  /** The links with no price that are overloaded once those with a price are exactly full. */
  int[] overloaded() {
    return IntStream.range(0, links.length)
        .filter(row -> !priced.get(links[row]) && excess[row] > CLEARLY * noise[row])
        .map(row -> links[row])
        .toArray();
  }

  /** A row that is out of balance though none of its flows responds to prices; −1 if none is. */
  int stuckRow() {
    for (int row = 0; row < links.length; row++) {
      if (priced.get(links[row]) && !basis.pivoted(row) && excess[row] != 0) {
        return row;
      }
    }
    return -1;
  }

  /** The direction that raises or lowers one row's price, as its excess asks. */
  double[] along(int row) {
    double[] direction = new double[links.length];
    direction[row] = Math.signum(excess[row]);
    return direction;
  }

  /** The Newton step. The Hessian is scaled to a unit diagonal, since it may span 300 decades. */
  double[] newtonStep() {
    int size = links.length;
    double[][] hessian = new double[size][size];
    for (int flow = 0; flow < flows.length; flow++) {
      addToHessian(hessian, columns[flow], slopes[flow]);
    }
    double[] scales = new double[size];
    Arrays.setAll(scales, row -> basis.pivoted(row) ? 1 / Math.sqrt(hessian[row][row]) : 0);
    double[] step = new double[size];
    for (int row = 0; row < size; row++) {
      for (int other = 0; other < row; other++) {
        hessian[row][other] = hessian[row][other] * scales[row] * scales[other];
      }
      hessian[row][row] = 1;
      step[row] = excess[row] * scales[row];
    }
    if (Arrays.stream(step).anyMatch(value -> value != 0)) {
      double[] scaled = new Cholesky(hessian, 1).solve(step);
      Arrays.setAll(step, row -> scaled[row] * scales[row]);
    }
    return step;
  }

  private static void addToHessian(double[][] lower, SparseColumn column, double slope) {
    for (int j = 0; j < column.rows().length; j++) {
      for (int k = 0; k <= j; k++) {
        lower[column.rows()[j]][column.rows()[k]] +=
            slope * column.values()[j] * column.values()[k];
      }
    }
  }

  /** For each flow, by what share its rate changes over the whole of this step. */
  double[] rateChanges(double[] step) {
    double[] changes = new double[flows.length];
    for (int flow = 0; flow < flows.length; flow++) {
      double then = flows[flow].rate(pathPrices[flow] + columns[flow].dot(step));
      changes[flow] = DualProblem.relativeDistance(then, rates[flow], flows[flow].cap());
    }
    return changes;
  }

  /** How far one can go in this direction before a price reaches 0. */
  double limit(double[] direction) {
    double limit = Double.POSITIVE_INFINITY;
    for (int link : links) {
      double move = basis.ofLink(link).dot(direction);
      limit = move < 0 ? Math.min(limit, prices[link] / -move) : limit;
    }
    return limit;
  }

  /** The length, up to {@code limit}, at which the dual is least in this direction. */
  double bestLength(double[] direction, double limit) {
    double[] moves = Arrays.stream(columns).mapToDouble(column -> column.dot(direction)).toArray();
    double atStart = new ArrayRealVector(direction).dotProduct(new ArrayRealVector(excess));
    UnivariateFunction fall =
        length -> {
          double change = 0;
          for (int flow = 0; flow < moves.length; flow++) {
            double price = pathPrices[flow] + Math.min(length, limit) * moves[flow];
            change += moves[flow] * (flows[flow].rate(price) - rates[flow]);
          }
          return atStart + change;
        };
    return limit == 0 || (Double.isFinite(limit) && fall.value(limit) >= 0)
        ? limit
        : Math.min(RootFinder.of(fall, Math.min(1, limit)), limit);
  }

  /** The prices after such a step. A link whose price it brings to 0 leaves {@code stillPriced}. */
  double[] moved(double[] direction, double length, BitSet stillPriced) {
    double[] moved = prices.clone();
    for (int link : links) {
      double move = basis.ofLink(link).dot(direction);
      if (move < 0 && prices[link] / -move <= length) {
        moved[link] = 0;
        stillPriced.clear(link);
      } else {
        moved[link] = Math.max(prices[link] + length * move, 0);
      }
    }
    return moved;
  }
}
