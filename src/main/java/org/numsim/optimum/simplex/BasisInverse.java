package org.numsim.optimum.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The inverse of a simplex basis in product form (Dantzig and Orchard-Hays, 1954). It begins as the
 * identity, and each pivot adds one sparse factor. It also holds one column that it has solved for.
 */
final class BasisInverse {
  /** The entries are ratios of small whole numbers, so anything less than this is rounding. */
  private static final double ZERO = 1e-11;

  /** The column that entered at a row, as it was solved for then, without its pivot. */
  private record EtaFactor(int row, double pivot, int[] rows, double[] values) {}

  private final List<EtaFactor> factors = new ArrayList<>();

  /** The factors' rows once more, since a solve skips most factors after a look at that. */
  private int[] pivotRows = new int[64];

  private long entries;

  private final double[] column;
  private final boolean[] listed;
  private final int[] rows;
  private int count;

  BasisInverse(int size) {
    column = new double[size];
    listed = new boolean[size];
    rows = new int[size];
  }

  /** How many numbers the factors hold. */
  long entries() {
    return entries;
  }

  /** Solves for a column that has a 1 in each of these rows. */
  void solve(int[] ones) {
    for (int k = 0; k < count; k++) {
      column[rows[k]] = 0;
      listed[rows[k]] = false;
    }
    count = 0;
    for (int row : ones) {
      add(row, 1);
    }
    applyFactors();
    int kept = 0;
    for (int k = 0; k < count; k++) {
      int row = rows[k];
      listed[row] = Math.abs(column[row]) > ZERO;
      if (listed[row]) {
        rows[kept++] = row;
      } else {
        column[row] = 0;
      }
    }
    count = kept;
  }

  private void applyFactors() {
    for (int k = 0, end = factors.size(); k < end; k++) {
      if (column[pivotRows[k]] != 0) {
        apply(factors.get(k));
      }
    }
  }

  private void apply(EtaFactor factor) {
    double value = column[factor.row] / factor.pivot;
    column[factor.row] = value;
    for (int k = 0; k < factor.rows.length; k++) {
      add(factor.rows[k], -value * factor.values[k]);
    }
  }

  private void add(int row, double value) {
    column[row] += value;
    if (!listed[row]) {
      listed[row] = true;
      rows[count++] = row;
    }
  }

  /** How many entries of the solved column are not 0. */
  int count() {
    return count;
  }

  /** The row of the k-th of those. */
  int row(int k) {
    return rows[k];
  }

  /** The solved column's entry in a row. */
  double at(int row) {
    return column[row];
  }

  /** Lets the solved column take this row's place in the basis. */
  void pivot(int pivotRow) {
    int[] others = new int[count - 1];
    double[] values = new double[others.length];
    for (int k = 0, next = 0; k < count; k++) {
      if (rows[k] != pivotRow) {
        others[next] = rows[k];
        values[next++] = column[rows[k]];
      }
    }
    if (factors.size() == pivotRows.length) {
      pivotRows = Arrays.copyOf(pivotRows, 2 * pivotRows.length);
    }
    pivotRows[factors.size()] = pivotRow;
    factors.add(new EtaFactor(pivotRow, column[pivotRow], others, values));
    entries += count;
  }

  /** B⁻¹ · right. */
  double[] times(double[] right) {
    solve(new int[0]);
    for (int row = 0; row < right.length; row++) {
      add(row, right[row]);
    }
    applyFactors();
    return column.clone();
  }

  /** leftᵀ · B⁻¹. */
  double[] transposeTimes(double[] left) {
    double[] product = left.clone();
    for (int k = factors.size() - 1; k >= 0; k--) {
      applyTransposed(factors.get(k), product);
    }
    return product;
  }

  private static void applyTransposed(EtaFactor factor, double[] product) {
    double rest = product[factor.row];
    for (int k = 0; k < factor.rows.length; k++) {
      rest -= factor.values[k] * product[factor.rows[k]];
    }
    product[factor.row] = rest / factor.pivot;
  }
}
