package org.numsim.optimum;

import java.util.Arrays;
import org.numsim.network.Network;
import org.numsim.network.Utility;

/**
 * Solves networks with linear utilities (α = 0) by the proximal point method: each linear utility
 * is bent round the flow's last rate, the curved problem is solved, and that is repeated with less
 * bend. The gap is then the duality gap of the linear program itself.
 */
final class ProximalPoint {
  private static final int MOST_PASSES = 60;

  /** With less bend than this, the rounding of a price would show in the rates. */
  private static final double LEAST_BEND = 1e-4;

  /** A network of up to {@code SMALL} flows is solved to this tolerance at least. */
  private static final double FINE = 1e-10;

  private static final int SMALL = 10_000;

  private ProximalPoint() {}

  /**
   * Solves from some rates, which need not be feasible. A small network is solved far beyond the
   * tolerance, because a light flow, or a near tie between two weights, hardly shows in the gap.
   */
  static Optimum solve(Certifier problem, double[] start, double[] firstPrices, Solver solver) {
    double aim =
        problem.network().flowCount() <= SMALL
            ? Math.min(solver.tolerance(), FINE)
            : solver.tolerance();
    Optimum best = null;
    double[] rates = start;
    double[] centres = start;
    double[] prices = firstPrices;
    double error = 1;
    int rounds = 0;
    for (int pass = 0; ; pass++) {
      double bend = Math.max(Math.pow(0.25, pass), LEAST_BEND);
      double inner = Math.max(aim / 4, Math.min(error, 1) / 1000);
      Optimum near =
          new CurvedSolver(
                  new Certifier(bent(problem, centres, bend)),
                  new Solver(inner, solver.threads(), solver.progress()))
              .solve(prices, Double.POSITIVE_INFINITY);
      prices = near.prices();
      rounds += near.rounds();
      Certificate proof = problem.certify(near.rates(), prices);
      boolean creeping = bend == LEAST_BEND && Math.abs(proof.error() / error - 1) < 0.5;
      centres = creeping ? ahead(rates, near.rates()) : near.rates();
      rates = near.rates();
      error = proof.error();
      if (best == null || !(error > best.certificate().error())) {
        best = new Optimum(rates, prices, proof, rounds, "proximal-point", null);
      }
      if (proof.within(aim) || pass == MOST_PASSES) {
        return best;
      }
    }
  }

  /** Between two nearly equal weights the rates move slowly one way, so the move is doubled. */
  private static double[] ahead(double[] before, double[] now) {
    double[] ahead = new double[now.length];
    Arrays.setAll(ahead, flow -> now[flow] + 2 * (now[flow] - before[flow]));
    return ahead;
  }

  private static Network bent(Certifier problem, double[] centres, double bend) {
    Network network = problem.network();
    return network.withUtilities(
        flow -> {
          Utility own = network.utility(flow);
          return own.alpha() > 0 || !network.active(flow)
              ? own
              : new Bent(own.weight(), centres[flow], problem.subproblem(flow).cap() / bend);
        });
  }

  /** w · (x − (x − centre)² / (2 · span)). */
  private record Bent(double weight, double centre, double span) implements Utility {
    @Override
    public double value(double rate) {
      return weight * centre + gain(centre, rate);
    }

    @Override
    public double gain(double from, double to) {
      return (to - from) * marginal((from + to) / 2);
    }

    @Override
    public double marginal(double rate) {
      return weight * (1 - (rate - centre) / span);
    }

    @Override
    public double demand(double price) {
      return Math.max(centre + span * ((weight - price) / weight), 0);
    }

    @Override
    public double slope(double rate) {
      return span / weight;
    }

    @Override
    public double alpha() {
      return 0;
    }
  }
}
