package org.numsim.dual;

/**
 * A convex program: minimise f(x) over x in X, subject to g(x) ≤ 0 and h(x) = 0.
 *
 * <p>f and each g are convex and need not be smooth, h is affine, and X is closed and convex. X
 * appears only through {@link #minimiser}. Prices and constraint values list the inequalities
 * first. No method here writes to an array that it is given or has handed out.
 */
public interface Program {
  /** How many constraints g(x) ≤ 0 there are. */
  int inequalities();

  /** How many constraints h(x) = 0 there are. */
  default int equalities() {
    return 0;
  }

  /** f(x). */
  double objective(double[] x);

  /** g(x), then h(x). */
  double[] constraints(double[] x);

  /** A point of X that minimises the Lagrangian, f(x) + prices · constraints(x). */
  double[] minimiser(double[] prices);

  /** How many constraints, and so prices, there are. */
  default int size() {
    return inequalities() + equalities();
  }

  /** The least that a constraint's price may be: 0 for an inequality, −∞ for an equality. */
  default double floor(int constraint) {
    return constraint < inequalities() ? 0 : Double.NEGATIVE_INFINITY;
  }

  /** One evaluation of the dual function. */
  default Point at(double[] prices) {
    return Point.of(this, prices, minimiser(prices));
  }
}
