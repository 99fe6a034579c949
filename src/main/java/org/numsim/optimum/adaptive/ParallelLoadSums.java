package org.numsim.optimum.adaptive;

import java.util.Arrays;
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
  private final RouteBlock[] blocks;
  private final WorkerPool workers;
  private final double[][] prefixes;
  private final double[][] belows;
  private final double[][] cells;
  private final Turns turns = new Turns();
  private double[][] turnCells = {};
  private long steps;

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
    int builders = WorkerPool.partsFor(problem.network().routes().steps(), 1);
    workers.each(
        builders,
        builder -> {
          PrunedRoutes tree = new PrunedRoutes(problem.network().routes(), slots);
          for (int b = builder; b < blocks.length; b += builders) {
            blocks[b] = new RouteBlock(groves.get(b), problem, tree);
          }
        });
    int largest = 0;
    for (RouteBlock block : blocks) {
      steps += block.steps();
      largest = Math.max(largest, block.steps());
    }
    int parts = WorkerPool.partsFor(steps, links);
    prefixes = new double[parts][largest];
    belows = new double[parts][2 * largest];
    cells = new double[parts][RouteBlock.CELLS * links];
  }

  long steps() {
    return steps;
  }

  /** Finds every link's load and sensitivity at these prices. */
  void answer(double[] prices) {
    workers.each(
        cells.length,
        part -> {
          post(prices, cells[part]);
          for (int b = firstBlock(part); b < firstBlock(part + 1); b++) {
            blocks[b].answer(cells[part], prefixes[part], belows[part]);
          }
        });
  }

  private int firstBlock(int part) {
    return part * blocks.length / cells.length;
  }

  private static void post(double[] prices, double[] own) {
    for (int slot = 0; slot < prices.length; slot++) {
      own[RouteBlock.CELLS * slot] = prices[slot];
      own[RouteBlock.CELLS * slot + RouteBlock.LOAD] = 0;
      own[RouteBlock.CELLS * slot + RouteBlock.SENSITIVITY] = 0;
    }
  }

  /** Finds the flows' answers to these prices, and sums them and their slopes for each turn. */
  TurnSums linearise(double[] prices) {
    if (turns.size() == 0) {
      for (RouteBlock block : blocks) {
        block.numberTurns(turns);
      }
      turnCells = new double[cells.length][RouteBlock.CELLS * turns.size()];
    }
    workers.each(
        cells.length,
        part -> {
          post(prices, cells[part]);
          Arrays.fill(turnCells[part], 0);
          for (int b = firstBlock(part); b < firstBlock(part + 1); b++) {
            blocks[b].linearise(cells[part], turnCells[part], prefixes[part], belows[part]);
          }
        });
    return new TurnSums(
        turns,
        prices.length,
        totals(turnCells, RouteBlock.LOAD),
        totals(turnCells, RouteBlock.SENSITIVITY));
  }

  /** The dual's Hessian, at the prices of the last {@link #linearise}, times these changes. */
  double[] hessianTimes(double[] changes) {
    workers.each(
        cells.length,
        part -> {
          post(changes, cells[part]);
          for (int b = firstBlock(part); b < firstBlock(part + 1); b++) {
            blocks[b].respond(cells[part], prefixes[part], belows[part]);
          }
        });
    return totals(cells, RouteBlock.LOAD);
  }

  /** Every flow's answer to these prices. */
  double[] rates(double[] prices, int flowCount) {
    double[] rates = new double[flowCount];
    workers.each(
        cells.length,
        part -> {
          for (int slot = 0; slot < prices.length; slot++) {
            cells[part][RouteBlock.CELLS * slot] = prices[slot];
          }
          for (int b = firstBlock(part); b < firstBlock(part + 1); b++) {
            blocks[b].rates(cells[part], prefixes[part], rates);
          }
        });
    return rates;
  }

  double load(int slot) {
    return total(cells, RouteBlock.CELLS * slot + RouteBlock.LOAD);
  }

  double sensitivity(int slot) {
    return total(cells, RouteBlock.CELLS * slot + RouteBlock.SENSITIVITY);
  }

  private static double[] totals(double[][] parts, int cell) {
    double[] totals = new double[parts[0].length / RouteBlock.CELLS];
    for (int index = 0; index < totals.length; index++) {
      totals[index] = total(parts, RouteBlock.CELLS * index + cell);
    }
    return totals;
  }

  private static double total(double[][] parts, int index) {
    double total = 0;
    for (double[] part : parts) {
      total += part[index];
    }
    return total;
  }
}
