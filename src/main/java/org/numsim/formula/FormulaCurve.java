package org.numsim.formula;

import java.util.ArrayList;
import java.util.List;

/** A utility formula with all that is known of its shape. Flows with the same formula share one. */
final class FormulaCurve {
  private static final double HUGE = 1e150;

  private final String text;
  private final Derivatives function;
  private final ConcaveArc[] arcs;
  private final double lowest;
  private final double highest;
  private final boolean straight;
  private final double overflow;
  private final boolean rising;

  FormulaCurve(String text) {
    this.text = text;
    function = new Derivatives(text);
    Concavity concavity = new Concavity(function);
    arcs = concavity.arcs().toArray(ConcaveArc[]::new);
    lowest = concavity.lowest();
    highest = concavity.highest();
    straight = concavity.straight();
    overflow = firstOverflow();
    rising = concave(lowest, highest) && function.first(highest) >= 0;
  }

  /**
   * Exponents are limited, so that a sigmoid has a value at every rate. Where a higher limit gives
   * another value, the limit has changed the formula.
   */
  private double firstOverflow() {
    Formula plain = Formula.parse(text, List.of("x"), Derivatives.LARGEST_EXPONENT + 50);
    for (double rate = Math.max(lowest, Concavity.LEAST_RATE);
        rate < Concavity.GREATEST_RATE;
        rate *= 1.05) {
      double value = function.value(rate);
      if (rate > highest && !(value > HUGE)) {
        break;
      }
      if (value > HUGE || Math.abs(plain.value(rate) - value) > 1e-9 * Math.abs(value) + 1 / HUGE) {
        return rate / 1.05;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The larger of |U′(x)| and |U′(x/2)|. If U is concave and rises, that is the second. */
  double steeperSlope(double rate) {
    double atHalf = Math.abs(marginal(rate / 2));
    return rising ? atHalf : Math.max(atHalf, Math.abs(marginal(rate)));
  }

  double overflow() {
    return overflow;
  }

  String text() {
    return text;
  }

  Derivatives function() {
    return function;
  }

  double lowest() {
    return lowest;
  }

  boolean straight() {
    return straight;
  }

  /** The nearest rate at which the formula is defined. */
  double defined(double rate) {
    return Math.max(lowest, Math.min(rate, highest));
  }

  double value(double rate) {
    double value = function.value(defined(rate));
    return Double.isNaN(value) ? function.value(Concavity.LEAST_RATE) : value;
  }

  double marginal(double rate) {
    double marginal = function.first(defined(rate));
    return Double.isNaN(marginal)
        ? function.first(Math.max(defined(rate), Concavity.LEAST_RATE))
        : marginal;
  }

  boolean concave(double min, double cap) {
    for (ConcaveArc arc : arcs) {
      if (arc.low() <= defined(min) && defined(cap) <= arc.high()) {
        return true;
      }
    }
    return min >= cap;
  }

  /** The global maximum of U(x) − price · x is on a concave arc, or at one end of the range. */
  double demand(double price, double min, double cap) {
    double low = Math.max(min, Math.min(lowest, cap));
    double high = Math.max(low, Math.min(cap, highest));
    if (arcs.length == 1 && arcs[0].low() <= low && high <= arcs[0].high()) {
      return Math.max(low, Math.min(arcs[0].best(price), high));
    }
    double best = low;
    double most = value(low) - price * low;
    for (int k = 0; k <= arcs.length; k++) {
      double rate = k < arcs.length ? Math.max(low, Math.min(arcs[k].best(price), high)) : high;
      double net = value(rate) - price * rate;
      if (net > most) {
        best = rate;
        most = net;
      }
    }
    return best;
  }

  /** The ends of the range and the concave arcs within it, each as its lowest and highest rate. */
  List<double[]> pieces(double min, double cap) {
    double low = Math.max(min, Math.min(lowest, cap));
    double high = Math.max(low, Math.min(cap, highest));
    List<double[]> pieces = new ArrayList<>();
    for (ConcaveArc arc : arcs) {
      if (arc.high() > low && arc.low() < high) {
        pieces.add(new double[] {Math.max(arc.low(), low), Math.min(arc.high(), high)});
      }
    }
    if (pieces.isEmpty() || pieces.get(0)[0] > low) {
      pieces.add(0, new double[] {low, low});
    }
    if (pieces.get(pieces.size() - 1)[1] < high) {
      pieces.add(new double[] {high, high});
    }
    return pieces;
  }
}
