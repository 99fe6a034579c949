package org.numsim.optimum;

import java.util.Arrays;
import org.numsim.network.AlphaFair;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.network.Utility;
import org.numsim.optimum.search.DualProblem;

/**
 * Solves networks with linear utilities (α = 0) by the proximal point method: each linear utility
 * gets a quadratic penalty on the distance from the flow's last rate, that strictly concave problem
 * is solved, and this is repeated with a smaller penalty. The gap is then the duality gap of the
 * linear program itself.
 */
final class ProximalPoint {
  private static final int MOST_PASSES = 60;

  /** With less curvature than this, the rounding of a price would show in the rates. */
  private static final double LEAST_CURVATURE = 1e-4;

  /** A network of up to {@code SMALL} flows is solved to this tolerance at least. */
  private static final double FINE = 1e-10;

  private static final int SMALL = 10_000;

  private ProximalPoint() {}

  /**
   * A small network is solved far beyond the tolerance, because a light flow, or a near tie between
   * two weights, hardly shows in the gap.
   */
  static double aim(Network network, double tolerance) {
    return network.flowCount() <= SMALL ? Math.min(tolerance, FINE) : tolerance;
  }

  /** Solves from some rates, which need not be feasible. */
  static Optimum solve(DualProblem problem, double[] start, double[] firstPrices, Solver solver) {
    double aim = aim(problem.network(), solver.tolerance());
    Certifier certifier = new Certifier(problem, solver.threads());
    Optimum best = null;
    double[] rates = start;
    double[] centres = start;
    double[] prices = firstPrices;
    double error = 1;
    int rounds = 0;
    // The solver for several paths needs U′ above 0 beyond the cap, and so less curvature.
    for (int pass = problem.network().multipath() ? 2 : 0; ; pass++) {
      double curvature = Math.max(Math.pow(0.25, pass), LEAST_CURVATURE);
      double inner = Math.max(aim / 4, Math.min(error, 1) / 1000);
      Network curved = withProximalTerms(problem, centres, curvature);
      Solver rough = new Solver(inner, solver.threads(), solver.progress());
      Optimum near =
          curved.multipath()
              ? rough.solve(curved)
              : new StrictlyConcaveSolver(new DualProblem(curved), rough)
                  .solve(prices, Double.POSITIVE_INFINITY);
      prices = near.prices();
      rounds += near.rounds();
      PathRates split = near.split();
      Certificate proof =
          split != null
              ? certifier.certify(split, prices)
              : certifier.certify(near.rates(), prices);
      boolean stalled = curvature == LEAST_CURVATURE && Math.abs(proof.error() / error - 1) < 0.5;
      centres = stalled ? ahead(rates, near.rates()) : near.rates();
      rates = near.rates();
      error = proof.error();
      if (best == null || !(error > best.certificate().error())) {
        best =
            new Optimum(
                rates, prices, proof, rounds, "proximal-point", null, new int[0], null, split);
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

  private static Network withProximalTerms(
      DualProblem problem, double[] centres, double curvature) {
    Network network = problem.network();
    return network.withUtilities(
        flow -> {
          Utility own = network.utility(flow);
          if (own.alpha() > 0 || !network.active(flow)) {
            return own;
          }
          return !(own instanceof AlphaFair)
              ? ProximalTerm.around(problem.subproblem(flow), centres[flow], curvature)
              : new ProximalUtility(
                  own.weight(), centres[flow], problem.subproblem(flow).cap() / curvature);
        });
  }

  /** w · (x − (x − centre)² / (2 · span)). */
  private record ProximalUtility(double weight, double centre, double span) implements Utility {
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
