package org.numsim.agents;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** The numbers of a {@link SplittableRandom}, from any place in its sequence. */
final class ResumableRandom implements RandomGenerator {
  /** What SplitMix64 adds to its seed at each draw. */
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private final SplittableRandom random;
  private long draws;

  /** Goes on after so many draws. */
  ResumableRandom(long seed, long draws) {
    this.random = new SplittableRandom(seed + draws * GOLDEN_GAMMA);
    this.draws = draws;
  }

  @Override
  public long nextLong() {
    draws++;
    return random.nextLong();
  }

  long draws() {
    return draws;
  }
}
