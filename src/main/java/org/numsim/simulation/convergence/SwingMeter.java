package org.numsim.simulation.convergence;

/** Follows some series, and measures how far each moves up and down between turning points. */
final class SwingMeter {
  private final double[] values;
  private final double[] directions;
  private final double[] turningPoints;
  private final double[] lastMoves;
  private final long[] lastTurns;
  private final long[] turnsBefore;

  SwingMeter(double[] first) {
    values = first.clone();
    directions = new double[first.length];
    turningPoints = first.clone();
    lastMoves = new double[first.length];
    lastTurns = new long[first.length];
    turnsBefore = new long[first.length];
  }

  /**
   * Takes in one series' next value. If it turns, gives the lesser of its last two moves; but 0 if
   * they took up much of the run, as the overshoot of a slow transient does.
   *
   * @param age the rounds since the first values
   */
  double add(int series, double value, long age) {
    double direction = Math.signum(value - values[series]);
    double swing = 0;
    if (direction * directions[series] < 0) {
      double move = Math.abs(values[series] - turningPoints[series]);
      swing = 3 * (age - turnsBefore[series]) <= age ? Math.min(move, lastMoves[series]) : 0;
      turningPoints[series] = values[series];
      lastMoves[series] = move;
      turnsBefore[series] = lastTurns[series];
      lastTurns[series] = age;
    }
    if (direction != 0) {
      directions[series] = direction;
    }
    values[series] = value;
    return swing;
  }
}
