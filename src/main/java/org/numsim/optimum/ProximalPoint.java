package org.numsim.optimum;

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

  private ProximalPoint() {}

  static Optimum solve(Certifier problem, double[] firstPrices, Solver solver) {
    Network network = problem.network();
    double[] centres = Feasibility.minimums(network);
    double[] prices = firstPrices;
    double error = 1;
    int rounds = 0;
    for (int pass = 0; ; pass++) {
      Network curved = bent(problem, centres, Math.max(Math.pow(0.25, pass), LEAST_BEND));
      double inner = Math.max(solver.tolerance() / 4, Math.min(error, 1) / 1000);
      Optimum near =
          new Solver(inner, solver.threads(), solver.progress())
              .solveCurved(new Certifier(curved), prices);
      centres = near.rates();
      prices = near.prices();
      rounds += near.rounds();
      Certificate proof = problem.certify(centres, prices);
      error = proof.error();
      if (proof.within(solver.tolerance()) || pass == MOST_PASSES) {
        return new Optimum(centres, prices, proof, rounds, "proximal-point", null);
      }
    }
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
