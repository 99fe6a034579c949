package org.numsim.simulation;

/** Follows some series, and measures how far each goes there and back between turning points. */
final class Swings {
  private final double[] values;
  private final double[] turningPoints;
  private final double[] directions;
  private final double[] lastMoves;

  Swings(double[] first) {
    values = first.clone();
    turningPoints = first.clone();
    directions = new double[first.length];
    lastMoves = new double[first.length];
  }

  /**
   * Takes in one series' next value; if it turns, gives the lesser of its last two moves, else 0.
   */
  double add(int series, double value) {
    double direction = Math.signum(value - values[series]);
    double swing = 0;
    if (direction * directions[series] < 0) {
      double move = Math.abs(values[series] - turningPoints[series]);
      swing = Math.min(move, lastMoves[series]);
      lastMoves[series] = move;
      turningPoints[series] = values[series];
    }
    if (direction != 0) {
      directions[series] = direction;
    }
    values[series] = value;
    return swing;
  }
}
