package org.numsim.optimum;

import java.util.Arrays;
import java.util.List;
import org.numsim.network.FlowMix;

/**
 * All flows answering the working set's prices. Blocks are dealt into lanes, each with sums of its
 * own, which are then added in order. The lanes depend on the problem alone, so the sums have the
 * same bits however many threads run them.
 */
final class Lanes {
  /** A lane with fewer steps than this would not repay waking a thread. */
  private static final int LEAST_STEPS = 1 << 17;

  private static final int MOST_LANES = 16;

  private final Block[] blocks;
  private final Crew crew;
  private final double[][] prefixes;
  private final double[][] belows;
  private final double[][] sums;

  /**
   * Lays out the blocks.
   *
   * @param slots each link's number in the working set, or −1
   * @param links the size of the working set
   */
  Lanes(Certifier problem, List<Grove> groves, int[] slots, int links, Crew crew) {
    this.crew = crew;
    FlowMix mix = problem.network().mix();
    boolean plainLog = mix.oneAlpha() && mix.leastAlpha() == 1 && !mix.floored();
    blocks = new Block[groves.size()];
    int builders = lanesFor(problem.network().routes().steps(), 1);
    crew.each(
        builders,
        builder -> {
          for (int b = builder; b < blocks.length; b += builders) {
            blocks[b] = new Block(groves.get(b), problem, slots, plainLog);
          }
        });
    long steps = 0;
    int largest = 0;
    for (Block block : blocks) {
      steps += block.steps();
      largest = Math.max(largest, block.steps());
    }
    int lanes = lanesFor(steps, links);
    prefixes = new double[lanes][largest];
    belows = new double[lanes][2 * largest];
    sums = new double[lanes][2 * links];
  }

  /** Each lane also costs a pass over the links, so it needs more steps than there are links. */
  private static int lanesFor(long steps, int links) {
    long worthwhile = steps / Math.max(LEAST_STEPS, 2L * links);
    return Integer.highestOneBit((int) Math.max(1, Math.min(MOST_LANES, worthwhile)));
  }

  /** Finds every link's load and sensitivity at these prices. */
  void answer(double[] prices) {
    crew.each(sums.length, lane -> answer(lane, prices));
  }

  private void answer(int lane, double[] prices) {
    Arrays.fill(sums[lane], 0);
    int end = (lane + 1) * blocks.length / sums.length;
    for (int b = lane * blocks.length / sums.length; b < end; b++) {
      blocks[b].answer(prices, prefixes[lane], belows[lane], sums[lane]);
    }
  }

  double load(int slot) {
    return total(2 * slot);
  }

  double sensitivity(int slot) {
    return total(2 * slot + 1);
  }

  private double total(int index) {
    double total = 0;
    for (double[] lane : sums) {
      total += lane[index];
    }
    return total;
  }
}
