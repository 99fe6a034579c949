package org.numsim.benchmark;

import java.lang.management.ManagementFactory;
import java.util.concurrent.CancellationException;
import org.numsim.benchmark.Problem.Outcome;
import org.numsim.network.Network;
import org.numsim.optimum.Solver;

/** One million flows against ten million on the same fat tree, from CSV, in an 8 GB heap. */
public final class ScaleBenchmark {
  private static final int PORTS = 24;

  private ScaleBenchmark() {}

  private record Cost(double secondsARound, double megabytes) {}

  public static void main(String[] args) {
    Cost small = cost(1_000_000);
    Cost large = cost(10_000_000);
    System.out.printf(
        "Ten times the flows: %.1f times the time a round, %.1f times the memory%n",
        large.secondsARound() / small.secondsARound(), large.megabytes() / small.megabytes());
  }

  private static Cost cost(int flows) {
    Problem problem = Problem.generated("Fat tree", "8g", "fat-tree", PORTS, flows);
    var runs = problem.measure(3, "solve");
    double seconds = Child.median(runs.stream().mapToDouble(Outcome::seconds));
    Cost cost = new Cost(seconds / runs.get(0).rounds(), liveMegabytes(problem.read()));
    System.out.printf(
        "Fat tree, %,d flows: %.2f s in %d rounds, %.1f ms a round; whole process %.1f s; %.0f MB live%n",
        flows,
        seconds,
        runs.get(0).rounds(),
        1e3 * cost.secondsARound(),
        Child.median(runs.stream().mapToDouble(Outcome::processSeconds)),
        cost.megabytes());
    return cost;
  }

  /** The heap in use after a collection, with the network loaded and the solver under way. */
  private static double liveMegabytes(Network network) {
    double[] used = new double[1];
    try {
      new Solver(
              1e-6,
              1,
              (stage, fraction) -> {
                System.gc();
                used[0] = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
                throw new CancellationException();
              })
          .solve(network);
    } catch (CancellationException measured) {
      return used[0];
    }
    throw new IllegalStateException("the solver finished before it could be measured");
  }
}
