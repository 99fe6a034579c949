package org.numsim.simulation;

/** Follows some series, and measures each move from one turning point to the next. */
final class Swings {
  private final double[] values;
  private final double[] turningPoints;
  private final double[] directions;

  Swings(double[] first) {
    values = first.clone();
    turningPoints = first.clone();
    directions = new double[first.length];
  }

  /** Takes in one series' next value; gives the size of the move that it ends, or 0. */
  double add(int series, double value) {
    double direction = Math.signum(value - values[series]);
    double swing = 0;
    if (direction * directions[series] < 0) {
      swing = Math.abs(values[series] - turningPoints[series]);
      turningPoints[series] = values[series];
    }
    if (direction != 0) {
      directions[series] = direction;
    }
    values[series] = value;
    return swing;
  }
}
