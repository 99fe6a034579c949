package org.numsim.optimum.accuracy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.numsim.network.Routes;

/**
 * Combines the capacity constraints of some links into rows in which heavy flows cancel exactly. If
 * one heavy flow fills links a and b, the row a − b holds only the light flows, so their rates are
 * not lost in the rounding of the heavy one.
 *
 * <p>This is Gauss–Jordan elimination on the routing matrix, taking the flows in order of falling
 * |dx/dq|. Each row that gets a pivot then has one basic flow, which responds to prices more than
 * any other flow in that row. It costs O(links · (links² + Σ hops)).
 */
final class FlowBasis {
  /** The entries are ratios of small whole numbers, so anything less than this is rounding. */
  private static final double ZERO = 1e-9;

  /** The entries of a column that are not 0. */
  record SparseColumn(int[] rows, double[] values) {
    double dot(double[] perRow) {
      double sum = 0;
      for (int k = 0; k < rows.length; k++) {
        sum += values[k] * perRow[rows[k]];
      }
      return sum;
    }
  }

  private final Routes routes;
  private final int[] rowOfLink;

  /** For each link, by its row number, how many times each row counts it. */
  private final double[][] counts;

  private final BitSet pivoted = new BitSet();

  /**
   * Makes one row for each of {@code links}.
   *
   * @param priced the links whose rows may get a pivot; the others are only reduced
   * @param slopes each flow's |dx/dq|; a flow with 0 is never basic
   */
  FlowBasis(Routes routes, int linkCount, int[] links, BitSet priced, double[] slopes) {
    this.routes = routes;
    rowOfLink = new int[linkCount];
    Arrays.fill(rowOfLink, -1);
    counts = new double[links.length][links.length];
    BitSet open = new BitSet();
    for (int row = 0; row < links.length; row++) {
      rowOfLink[links[row]] = row;
      counts[row][row] = 1;
      open.set(row, priced.get(links[row]));
    }
    int[] order = byFallingSlope(slopes);
    for (int k = 0; k < order.length && !open.isEmpty(); k++) {
      eliminate(entries(order[k]), open);
    }
  }

  private static int[] byFallingSlope(double[] slopes) {
    return IntStream.range(0, slopes.length)
        .filter(flow -> slopes[flow] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(flow -> -slopes[flow]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private void eliminate(double[] entries, BitSet open) {
    int pivot = -1;
    double largest = ZERO;
    for (int row = open.nextSetBit(0); row >= 0; row = open.nextSetBit(row + 1)) {
      if (Math.abs(entries[row]) > largest) {
        largest = Math.abs(entries[row]);
        pivot = row;
      }
    }
    if (pivot < 0) {
      return;
    }
    open.clear(pivot);
    pivoted.set(pivot);
    for (double[] count : counts) {
      double factor = count[pivot] / entries[pivot];
      if (factor != 0) {
        for (int row = 0; row < count.length; row++) {
          double reduced = count[row] - factor * entries[row];
          count[row] = Math.abs(reduced) > ZERO ? reduced : 0;
        }
        count[pivot] = factor;
      }
    }
  }

  private double[] entries(int flow) {
    double[] entries = new double[counts.length];
    for (int link : routes.path(flow)) {
      if (rowOfLink[link] >= 0) {
        double[] count = counts[rowOfLink[link]];
        for (int row = 0; row < entries.length; row++) {
          entries[row] += count[row];
        }
      }
    }
    return entries;
  }

  /** Whether the row has a basic flow. */
  boolean pivoted(int row) {
    return pivoted.get(row);
  }

  /** How many times each row counts this flow's rate. */
  SparseColumn ofFlow(int flow) {
    return sparse(entries(flow));
  }

  /** How many times each row counts this link's capacity. The link must be one of the rows'. */
  SparseColumn ofLink(int link) {
    return sparse(counts[rowOfLink[link]]);
  }

  private static SparseColumn sparse(double[] entries) {
    int[] rows = new int[entries.length];
    int count = 0;
    for (int row = 0; row < entries.length; row++) {
      rows[count] = row;
      count += Math.abs(entries[row]) > ZERO ? 1 : 0;
    }
    double[] values = new double[count];
    Arrays.setAll(values, k -> entries[rows[k]]);
    return new SparseColumn(Arrays.copyOf(rows, count), values);
  }
}
