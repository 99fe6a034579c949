package org.numsim.optimum.multipath;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.apiguardian.api.API;
import org.numsim.dual.algebra.WorkerPool;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.network.PathSet;
import org.numsim.network.RefusedException;
import org.numsim.network.Routes;
import org.numsim.network.Utility;
import org.numsim.optimum.Certificate;
import org.numsim.optimum.Certifier;
import org.numsim.optimum.OpeningPrices;
import org.numsim.optimum.Optimum;
import org.numsim.optimum.RateAccuracy;
import org.numsim.optimum.Solver;
import org.numsim.optimum.multipath.PathGeneration.CheaperRoutes;
import org.numsim.optimum.multipath.SplitSearch.Candidate;

/**
 * Solves a network in which flows split their rates among paths. Where a flow may take any route,
 * it solves with the paths that it knows, adds each flow's cheapest route at the resulting prices,
 * and repeats. While new routes still save much, each of those solutions may be rough.
 */
@API(status = API.Status.INTERNAL)
public final class MultipathSolver {
  /** Each step factors a dense matrix with one row for each link in use. */
  private static final int MOST_LINKS = 2500;

  /** A network of up to {@code SMALL} flows is solved to this at least, for its light flows. */
  private static final double FINE = 1e-12;

  private static final int SMALL = 10_000;

  /** A larger one is solved to this at least, which one step of the crossover often reaches. */
  private static final double FINE_IF_LARGE = 1e-9;

  /** Sums of rates and prices are no more exact than this. */
  private static final double FINEST = 1e-14;

  /** A rough solution has this error for each unit of the share that new routes last saved. */
  private static final double ROUGH = 1e-3;

  /** Routes that save a smaller share than this are looked for only at exact solutions. */
  private static final double SMALL_SAVING = 1e-5;

  /** Only so many solutions are rough and drop paths. After that paths are only added. */
  private static final int ROUGH_PASSES = 30;

  private static final int MOST_PASSES = 100;

  /** Prices with a larger error than this do not say which routes to add. */
  private static final double USELESS = 1e-3;

  private final Network network;
  private final Solver solver;
  private final double aim;
  private int rounds;
  private double done;

  /** The least that the best new route has saved so far, as a share of what its flow paid. */
  private double saving = 1;

  /**
   * Prepares to solve once.
   *
   * @throws RefusedException for max-min fairness, too many links, or prices beyond a double
   */
  public MultipathSolver(Network network, Solver solver) {
    if (network.mix().maxMin()) {
      throw new RefusedException(
          "Max-min fairness is solved only for one path a flow, because with several it needs a linear program for every level of rate. Use --paths 1, or a large alpha such as 10.");
    }
    refuseManyLinks(network.routes());
    this.network = network;
    this.solver = solver;
    double fine = network.flowCount() <= SMALL ? FINE : FINE_IF_LARGE;
    this.aim = Math.max(Math.min(solver.tolerance(), fine), FINEST);
  }

  private static void refuseManyLinks(Routes routes) {
    long used = Arrays.stream(routes.users()).filter(users -> users > 0).count();
    if (used > MOST_LINKS) {
      throw new RefusedException(
          "With several paths for a flow, the solver takes at most %s in use, because its work grows with the cube of their number. These flows use at least %s. Use --paths 1, or a smaller network."
              .formatted(Figures.count(MOST_LINKS, "link"), Figures.count(used, "link")));
    }
  }

  /** The optimum, or the best point that was found. Its certificate says which. */
  public Optimum solve() {
    PathSet paths = network.paths(solver.threads(), solver.progress());
    if (network.mix().floored()) {
      MinimumRates minimums = new MinimumRates(network, solver);
      Optional<String> conflict = minimums.conflict();
      if (conflict.isPresent()) {
        return Optimum.infeasible(network, conflict.get());
      }
      paths = minimums.paths();
    }
    if (!network.mix().linear()) {
      // This refuses prices that a double cannot hold.
      OpeningPrices.of(network);
    }
    Optimum found;
    try (WorkerPool workers = new WorkerPool(solver.threads())) {
      found = solveFrom(paths, workers);
    }
    if (!found.certificate().within(solver.tolerance())) {
      refuseLevelUtilities();
    }
    return found;
  }

  /** The interior-point method works with log U′, so it fails where it meets U′ ≤ 0. */
  private void refuseLevelUtilities() {
    double[] ceilings = network.ceilings();
    for (int flow = 0; flow < ceilings.length; flow++) {
      Utility utility = network.utility(flow);
      double cap = network.cap(flow, ceilings[flow]);
      if (!utility.likeAlphaFair() && network.active(flow) && !(utility.marginal(cap) > 0)) {
        throw new RefusedException(
            "With several paths, every utility must keep rising, and that of flow '%s' stops at x = %s. Give such flows a max a little below that, or use --paths 1."
                .formatted(network.flowId(flow), Figures.rounded(utility.demand(0, 0, cap), 4)));
      }
    }
  }

  private Optimum solveFrom(PathSet initial, WorkerPool workers) {
    Certifier certifier = new Certifier(network);
    PathGeneration generation = new PathGeneration(network);
    PathSet paths = initial;
    for (int pass = 1; ; pass++) {
      refuseManyLinks(paths.routes());
      SplitSearch search =
          new SplitSearch(new SplitProblem(network, paths), certifier, workers, this::countStep);
      Optional<PathSet> better =
          generation.needed() && pass <= ROUGH_PASSES
              ? afterRoughSolution(search, generation)
              : Optional.empty();
      if (better.isPresent()) {
        paths = better.get();
        continue;
      }
      Candidate found = search.finish(aim);
      double error = found.certificate().error();
      CheaperRoutes cheaper =
          generation.cheaper(paths, found.prices(), found.point().marginals(), aim / 10);
      if (cheaper.saving() <= Math.max(aim, error) || !(error < USELESS) || pass == MOST_PASSES) {
        return optimum(search, found, certifier.certify(found.split(), found.prices()));
      }
      paths = generation.renewed(paths, path -> true, cheaper);
    }
  }

  /** Better paths, as soon as the search is exact enough to show them; empty if it shows none. */
  private Optional<PathSet> afterRoughSolution(SplitSearch search, PathGeneration generation) {
    SplitProblem problem = search.problem();
    while (saving > SMALL_SAVING && search.approach(ROUGH * saving)) {
      PrimalDual point = search.point();
      double[] prices = problem.prices(point);
      double enough = saving / 100;
      CheaperRoutes cheaper =
          generation.cheaper(problem.paths, prices, point.marginals(), enough / 100);
      saving = Math.min(saving, Math.max(cheaper.saving(), enough));
      if (cheaper.saving() > enough) {
        IntPredicate kept = generation.promising(problem.split(point), prices, cheaper);
        return Optional.of(generation.renewed(problem.paths, kept, cheaper));
      }
    }
    return Optional.empty();
  }

  private void countStep(double error) {
    rounds++;
    done = Math.max(done, Math.min(1, Math.log(error) / Math.log(aim)));
    solver.progress().report("Solving", done);
  }

  private Optimum optimum(SplitSearch search, Candidate found, Certificate proof) {
    PathRates split = found.split();
    double[] rates = split.totals();
    // The sum of a flow's path rates may miss its bound in the last digit.
    Arrays.setAll(rates, f -> Math.max(network.min(f), Math.min(rates[f], network.max(f))));
    int[] uncertain =
        proof.within(solver.tolerance())
            ? search.uncertainFlows(found, RateAccuracy.allowed(solver.tolerance()))
            : new int[0];
    return new Optimum(
        rates,
        found.prices(),
        proof,
        rounds,
        "interior-point",
        null,
        uncertain,
        split.loads(),
        split);
  }
}
