package org.numsim.formula;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds where a formula is defined, and where it is concave. Interval arithmetic bounds its second
 * derivative on ever smaller ranges, so a narrow bump cannot hide between two sample points. A
 * range on which the formula is within 1e-8 of a concave function, relative to its size, counts as
 * concave, as does a short one on which it is within 1e-9 of one, relative to its value.
 */
final class Concavity {
  /** The rates that are examined. Below them the formula is taken to go on as it began. */
  static final double LEAST_RATE = 0x1p-40;

  static final double GREATEST_RATE = 0x1p50;

  private static final double FLAT = 1e-8;

  /** In a range of this relative width, a bend of this share of U itself is ignored too. */
  private static final double LEVEL_WIDTH = 4e-3;

  private static final double LEVEL = 1e-9;

  /** A range is not divided further when it is this narrow, relative to its rates. */
  private static final double NARROWEST = 1e-12;

  private static final double LARGEST_VALUE = 1e200;

  /** The operations on intervals that one formula may take: about a second. */
  private static final long MOST_WORK = 20_000_000;

  private final Derivatives function;
  private final List<ConcaveArc> arcs = new ArrayList<>();
  private double lowest = Double.NaN;
  private double highest;
  private double arcStart = Double.NaN;
  private boolean ended;
  private boolean straight;
  private long work;

  /** Throws an {@link IllegalArgumentException} if the formula has no values, or too many bends. */
  Concavity(Derivatives function) {
    this.function = function;
    for (double rate = LEAST_RATE; rate < GREATEST_RATE; rate *= 2) {
      examine(rate, 2 * rate);
    }
    endArc();
    if (Double.isNaN(lowest)) {
      throw new IllegalArgumentException("the formula has no finite value for any rate x above 0.");
    }
  }

  private void examine(double low, double high) {
    if (ended) {
      return;
    }
    work += function.size() + 1;
    if (work > MOST_WORK) {
      throw new IllegalArgumentException(
          "numsim cannot tell where this formula is concave. Simplify it, so that no large terms cancel.");
    }
    Interval[] bounds = function.over(new Interval(low, high));
    Interval second = bounds[1];
    double middle = (low + high) / 2;
    boolean narrow = high - low <= NARROWEST * high;
    if (!bounds[0].bounded() || !defined(high)) {
      if (narrow || !(defined(low) || defined(middle) || defined(high))) {
        ended = !Double.isNaN(lowest);
        return;
      }
    } else if (second.high() < 0
        || second.low() > 0
        || narrow
        || flat(second.high(), high - low, low, high)) {
      add(low, high, concave(second, low, high));
      straight |= second.low() == 0 && second.high() == 0 && function.first(middle) > 0;
      return;
    }
    examine(low, middle);
    examine(middle, high);
  }

  private boolean defined(double rate) {
    return Math.abs(function.value(rate)) < LARGEST_VALUE;
  }

  private boolean concave(Interval second, double low, double high) {
    if (second.high() < 0 || second.low() > 0) {
      return second.high() < 0;
    }
    if (high - low <= NARROWEST * high) {
      return !(function.first(low) < function.first(high));
    }
    // Many flat ranges in a row may add up to a real bend, so it is judged across the whole rate.
    return flat(function.second((low + high) / 2), high, low, high);
  }

  /** Whether this U″, across this width, bends U by too little to matter between two rates. */
  private boolean flat(double second, double width, double low, double high) {
    double value = function.value(high);
    double change =
        Math.abs(value - function.value(Math.max(high / 1024, lowest > 0 ? lowest : 0)));
    // Where U has levelled off, its terms cancel, and intervals would have to be ever narrower.
    double ofValue = high - low <= LEVEL_WIDTH * high ? LEVEL : FLAT * FLAT;
    return second * width * width / 8
        <= FLAT * (Double.isFinite(change) ? change : 0) + ofValue * Math.abs(value);
  }

  private void add(double low, double high, boolean concave) {
    double start = low == LEAST_RATE ? 0 : low;
    lowest = Double.isNaN(lowest) ? start : lowest;
    if (!concave) {
      endArc();
    } else if (Double.isNaN(arcStart)) {
      arcStart = start;
    }
    highest = high;
  }

  private void endArc() {
    if (!Double.isNaN(arcStart)) {
      arcs.add(new ConcaveArc(function, arcStart, highest));
      arcStart = Double.NaN;
    }
  }

  /** The ranges on which it is concave, from low rates to high. It is convex between them. */
  List<ConcaveArc> arcs() {
    return List.copyOf(arcs);
  }

  /** The least rate at which it is defined. */
  double lowest() {
    return lowest;
  }

  /** The greatest rate up to which it stays defined. */
  double highest() {
    return highest;
  }

  /** Whether it rises in a straight line somewhere. */
  boolean straight() {
    return straight;
  }
}
