package org.numsim.optimum;

import java.util.List;
import org.numsim.network.Routes.Grove;

/**
 * All flows answering the working set's prices. Blocks are dealt into lanes, each with sums of its
 * own, which are then added in order. The lanes depend on the problem alone, so the sums have the
 * same bits however many threads run them.
 */
final class Lanes {
  /** A round of fewer steps than this would not repay waking a thread. */
  private static final int LEAST_SHARED = 1 << 18;

  private static final int LEAST_STEPS = 1 << 16;

  private static final int MOST_LANES = 16;

  private final Block[] blocks;
  private final Crew crew;
  private final double[][] prefixes;
  private final double[][] belows;
  private final double[][] cells;

  /**
   * Lays out the blocks.
   *
   * @param slots where each link's cells begin, or −1 if it is outside the working set
   * @param links the size of the working set
   */
  Lanes(Certifier problem, int[] slots, int links, Crew crew) {
    this.crew = crew;

    List<Grove> groves = problem.network().routes().groves();
    blocks = new Block[groves.size()];
    int builders = lanesFor(problem.network().routes().steps(), 1);
    crew.each(
        builders,
        builder -> {
          for (int b = builder; b < blocks.length; b += builders) {
            blocks[b] = new Block(groves.get(b), problem, slots);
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
    cells = new double[lanes][Block.CELLS * links];
  }

  /** Each lane also costs a pass over the links, so it needs more steps than there are links. */
  private static int lanesFor(long steps, int links) {
    long worthwhile = steps < LEAST_SHARED ? 1 : steps / Math.max(LEAST_STEPS, 2L * links);
    return Integer.highestOneBit((int) Math.max(1, Math.min(MOST_LANES, worthwhile)));
  }

  /** Finds every link's load and sensitivity at these prices. */
  void answer(double[] prices) {
    crew.each(cells.length, lane -> answer(lane, prices));
  }

  private void answer(int lane, double[] prices) {
    double[] own = cells[lane];
    for (int slot = 0; slot < prices.length; slot++) {
      own[Block.CELLS * slot] = prices[slot];
      own[Block.CELLS * slot + Block.LOAD] = 0;
      own[Block.CELLS * slot + Block.SENSITIVITY] = 0;
    }
    int end = (lane + 1) * blocks.length / cells.length;
    for (int b = lane * blocks.length / cells.length; b < end; b++) {
      blocks[b].answer(own, prefixes[lane], belows[lane]);
    }
  }

  /** Every flow's answer to the last prices. */
  double[] rates(int flowCount) {
    double[] rates = new double[flowCount];
    for (Block block : blocks) {
      block.rates(cells[0], prefixes[0], rates);
    }
    return rates;
  }

  double load(int slot) {
    return total(Block.CELLS * slot + Block.LOAD);
  }

  double sensitivity(int slot) {
    return total(Block.CELLS * slot + Block.SENSITIVITY);
  }

  private double total(int index) {
    double total = 0;
    for (double[] lane : cells) {
      total += lane[index];
    }
    return total;
  }
}
