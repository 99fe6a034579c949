package org.numsim.agents;

/**
 * Speeds up a path whose rate keeps moving one way. Between paths of nearly the same price, traffic
 * moves at a tiny, steady speed until one path is empty or a link is full. Momentum from the last
 * round would amplify swings too, so the speed is measured over a window of many rounds.
 */
final class PathMomentum {
  /** A path is still steady if it keeps this part of its speed from one window to the next. */
  private static final double STEADY = 0.9;

  /** The push starts after so many steady windows. */
  private static final int STEADY_WINDOWS = 2;

  /** The push as a multiple of the last window's speed. */
  private static final double GROWTH = 2;

  /** Windows grow to this part of the path's age, so that they outlast even slow swings. */
  private static final double PART_OF_AGE = 0.02;

  private double firstRate;
  private long age;
  private long rounds;
  private double speed;
  private int streak;
  private double push;

  /** What to add to the path's rate in each round. */
  double push() {
    return push;
  }

  /** Takes in the rate after a round. A window has at least {@code window} rounds. */
  void add(double rate, double window) {
    age++;
    rounds++;
    if (rounds < Math.max(window, PART_OF_AGE * age)) {
      return;
    }
    double latest = (rate - firstRate) / rounds;
    // The prices must still move it the same way as the push does.
    boolean steady = rate > 0 && speed != 0 && latest / speed >= STEADY && push / latest < 1;
    streak = steady ? streak + 1 : 0;
    push = streak >= STEADY_WINDOWS ? GROWTH * latest : 0;
    speed = latest;
    firstRate = rate;
    rounds = 0;
  }
}
