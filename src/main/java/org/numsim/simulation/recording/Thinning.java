package org.numsim.simulation.recording;

import java.util.SplittableRandom;

/**
 * Which rounds a trace keeps: one from each stretch of 2^level rounds, for a linear time axis, and
 * enough early ones to have 32 in each doubling of time, for a logarithmic one. The one kept from a
 * stretch is picked pseudo-randomly, since a fixed stride would show an oscillation of that period
 * as a flat line. What one level keeps, every lower level keeps too.
 */
final class Thinning {
  private static final int PER_DOUBLING_BITS = 5;

  private Thinning() {}

  static boolean keeps(long round, int level) {
    int magnitude = Long.SIZE - 1 - Long.numberOfLeadingZeros(round);
    int halvings = Math.min(level, magnitude - PER_DOUBLING_BITS);
    for (int bit = 0; bit < halvings; bit++) {
      long pair = (round >> (bit + 1)) * Long.SIZE + bit;
      boolean upperHalf = ((round >> bit) & 1) == 1;
      if (upperHalf != new SplittableRandom(pair).nextBoolean()) {
        return false;
      }
    }
    return true;
  }
}
