package org.numsim.optimum;

import java.util.Optional;
import org.numsim.network.Network;
import org.numsim.optimum.search.DualProblem;
import org.numsim.optimum.simplex.Simplex;

/**
 * Solves a network with one path a flow in which some utility is linear. A large linear program
 * goes to the simplex method. Any other network, and any that the simplex method does not finish,
 * goes to the proximal point method.
 */
final class LinearSolver {
  /** A small problem is quick either way, and only the proximal method treats equal flows alike. */
  private static final int MOST_FOR_PROXIMAL = 1000;

  private LinearSolver() {}

  static Optimum solve(DualProblem problem, double[] prices, Solver solver) {
    Network network = problem.network();
    Optional<Simplex.Vertex> found =
        network.flowCount() > MOST_FOR_PROXIMAL && Simplex.takes(network)
            ? new Simplex(problem).solve(prices, solver.progress())
            : Optional.empty();
    if (found.isEmpty()) {
      return ProximalPoint.solve(problem, DualProblem.minimums(network), prices, solver);
    }
    Simplex.Vertex vertex = found.get();
    Certifier certifier = new Certifier(problem, solver.threads());
    double[] rates = certifier.feasible(vertex.rates());
    Certificate proof = certifier.certify(rates, vertex.prices());
    return proof.within(ProximalPoint.aim(network, solver.tolerance()))
        ? new Optimum(rates, vertex.prices(), proof, vertex.pivots(), "simplex", null)
        : ProximalPoint.solve(problem, rates, vertex.prices(), solver);
  }
}
