package org.numsim.optimum.adaptive;

import java.util.List;
import org.numsim.dual.algebra.WorkerPool;
import org.numsim.network.Routes.Grove;
import org.numsim.optimum.search.DualProblem;

/**
 * Sums the loads of all flows at the working set's prices, on several threads. The blocks are
 * divided into parts, each with its own sums, and those are then added in order. The parts depend
 * only on the problem, so the result has the same bits for any number of threads.
 */
final class ParallelLoadSums {
  /** A round of fewer steps than this is quicker than waking a thread. */
  private static final int LEAST_SHARED = 1 << 18;

  private static final int LEAST_STEPS = 1 << 16;

  private static final int MOST_PARTS = 16;

  private final RouteBlock[] blocks;
  private final WorkerPool workers;
  private final double[][] prefixes;
  private final double[][] belows;
  private final double[][] cells;

  /**
   * Lays out the blocks.
   *
   * @param slots where each link's cells begin, or −1 if it is outside the working set
   * @param links the size of the working set
   */
  ParallelLoadSums(DualProblem problem, int[] slots, int links, WorkerPool workers) {
    this.workers = workers;

    List<Grove> groves = problem.network().routes().groves();
    blocks = new RouteBlock[groves.size()];
    int builders = partsFor(problem.network().routes().steps(), 1);
    workers.each(
        builders,
        builder -> {
          for (int b = builder; b < blocks.length; b += builders) {
            blocks[b] = new RouteBlock(groves.get(b), problem, slots);
          }
        });
    long steps = 0;
    int largest = 0;
    for (RouteBlock block : blocks) {
      steps += block.steps();
      largest = Math.max(largest, block.steps());
    }
    int parts = partsFor(steps, links);
    prefixes = new double[parts][largest];
    belows = new double[parts][2 * largest];
    cells = new double[parts][RouteBlock.CELLS * links];
  }

  /** Each part also costs a pass over the links, so it needs more steps than there are links. */
  private static int partsFor(long steps, int links) {
    long worthwhile = steps < LEAST_SHARED ? 1 : steps / Math.max(LEAST_STEPS, 2L * links);
    return Integer.highestOneBit((int) Math.max(1, Math.min(MOST_PARTS, worthwhile)));
  }

  /** Finds every link's load and sensitivity at these prices. */
  void answer(double[] prices) {
    workers.each(cells.length, part -> answer(part, prices));
  }

  private void answer(int part, double[] prices) {
    double[] own = cells[part];
    for (int slot = 0; slot < prices.length; slot++) {
      own[RouteBlock.CELLS * slot] = prices[slot];
      own[RouteBlock.CELLS * slot + RouteBlock.LOAD] = 0;
      own[RouteBlock.CELLS * slot + RouteBlock.SENSITIVITY] = 0;
    }
    int end = (part + 1) * blocks.length / cells.length;
    for (int b = part * blocks.length / cells.length; b < end; b++) {
      blocks[b].answer(own, prefixes[part], belows[part]);
    }
  }

  /** Every flow's answer to the last prices. */
  double[] rates(int flowCount) {
    double[] rates = new double[flowCount];
    for (RouteBlock block : blocks) {
      block.rates(cells[0], prefixes[0], rates);
    }
    return rates;
  }

  double load(int slot) {
    return total(RouteBlock.CELLS * slot + RouteBlock.LOAD);
  }

  double sensitivity(int slot) {
    return total(RouteBlock.CELLS * slot + RouteBlock.SENSITIVITY);
  }

  private double total(int index) {
    double total = 0;
    for (double[] part : cells) {
      total += part[index];
    }
    return total;
  }
}
