package org.numsim.formula;

import java.util.List;

/** A formula of x with its first two derivatives. Immutable. */
final class Derivatives {
  /**
   * exp is cut off here. A steep sigmoid would otherwise divide one infinity by another far from
   * its middle, where it is flat anyway.
   */
  static final double LARGEST_EXPONENT = 600;

  private final Evaluator value;
  private final Evaluator first;
  private final Evaluator both;
  private final Evaluator valueAndSecond;

  Derivatives(String text) {
    Expressions expressions = new Expressions();
    int root = new FormulaParser(text, List.of("x"), expressions, LARGEST_EXPONENT).parse();
    int slope = expressions.derivative(root);
    int curvature = expressions.derivative(slope);
    value = new Evaluator(expressions, 1, root);
    first = new Evaluator(expressions, 1, slope);
    both = new Evaluator(expressions, 1, slope, curvature);
    valueAndSecond = new Evaluator(expressions, 1, root, curvature);
  }

  double value(double x) {
    return value.result(value.at(x), 0);
  }

  double first(double x) {
    return first.result(first.at(x), 0);
  }

  double second(double x) {
    return both.result(both.at(x), 1);
  }

  /** Bounds on the value and on the second derivative. */
  Interval[] over(Interval x) {
    return valueAndSecond.over(x);
  }

  /** How many operations those bounds take. */
  int size() {
    return valueAndSecond.size();
  }

  /**
   * The x at which the falling first derivative crosses a price, by Newton's method. A step that
   * would leave the bracket is replaced by bisection.
   */
  double crossing(double price, double from, double to, double guess) {
    double low = from;
    double high = to;
    double x = guess;
    for (int steps = 0; steps < 200; steps++) {
      double[] values = both.at(x);
      double excess = both.result(values, 0) - price;
      low = excess > 0 ? x : low;
      high = excess > 0 ? high : x;
      double next = x - excess / both.result(values, 1);
      if (next >= low && next <= high && steps < 20) {
        // The error after a Newton step is about the square of the step.
        if (Math.abs(next - x) <= 5e-8 * x) {
          return next;
        }
      } else {
        next = low == 0 ? high / 1024 : (low + high) / 2;
      }
      if (high - low <= 2 * Math.ulp(high)) {
        return high;
      }
      x = next;
    }
    return x;
  }
}
