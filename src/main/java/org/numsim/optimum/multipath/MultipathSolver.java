package org.numsim.optimum.multipath;

import java.util.Arrays;
import java.util.Optional;
import org.apiguardian.api.API;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.network.PathSet;
import org.numsim.network.RefusedException;
import org.numsim.network.Routes;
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

  /** The aim whatever the tolerance. It costs a step or two more, and light flows need it. */
  private static final double FINE = 1e-12;

  /** Sums of rates and prices are no more exact than this. */
  private static final double FINEST = 1e-14;

  /** A rough solution has this error for each unit of the share that new routes last saved. */
  private static final double ROUGH = 1e-3;

  /** Routes that save a smaller share than this are looked for only at exact solutions. */
  private static final double SMALL_SAVING = 1e-5;

  private static final int MOST_PASSES = 200;

  private final Network network;
  private final Solver solver;
  private int rounds;
  private double done;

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
  }

  private static void refuseManyLinks(Routes routes) {
    long used = Arrays.stream(routes.users()).filter(users -> users > 0).count();
    if (used > MOST_LINKS) {
      throw new RefusedException(
          "With several paths for a flow, the solver takes at most %s in use, because its work grows with the cube of their number. These flows use at least %s. Use --paths 1, or a smaller network."
              .formatted(Figures.count(MOST_LINKS, "link"), Figures.count((int) used, "link")));
    }
  }

  /** The optimum, or the best point that was found. Its certificate says which. */
  public Optimum solve() {
    PathSet paths = network.paths();
    if (network.mix().floored()) {
      MinimumRates minimums = new MinimumRates(network, solver);
      Optional<String> conflict = minimums.conflict();
      if (conflict.isPresent()) {
        return Optimum.infeasible(network, conflict.get());
      }
      paths = minimums.paths();
    }
    if (!network.mix().linear()) {
      OpeningPrices.of(network);
    }
    return solveFrom(paths);
  }

  private Optimum solveFrom(PathSet initial) {
    Certifier certifier = new Certifier(network);
    PathGeneration generation = new PathGeneration(network);
    double aim = Math.max(Math.min(solver.tolerance(), FINE), FINEST);
    double saving = generation.needed() ? 1 : 0;
    PathSet paths = initial;
    for (int pass = 1; ; pass++) {
      refuseManyLinks(paths.routes());
      SplitProblem problem = new SplitProblem(network, paths);
      SplitSearch search = new SplitSearch(problem, certifier, this::count);
      PathSet more = paths;
      while (more == paths
          && saving > SMALL_SAVING
          && pass < MOST_PASSES / 2
          && search.approach(ROUGH * saving)) {
        PrimalDual point = search.point();
        double least = saving / 100;
        CheaperRoutes cheaper =
            generation.cheaper(paths, problem.prices(point), point.marginals(), least / 100);
        if (cheaper.saving() > least) {
          double[] totals = paths.spread(paths.totals(point.slacks()));
          double[] marginals = paths.spread(point.marginals());
          boolean drop = pass < 30 && !network.mix().floored();
          PathRates split = problem.split(point);
          double[] price = paths.routes().sumOverPaths(problem.prices(point));
          double[] low = paths.spread(paths.least(price));
          double s = Math.min(cheaper.saving(), 1) * DROP;
          more =
              generation.renewed(
                  paths,
                  p ->
                      !drop || point.slacks()[p] > 1e-2 * totals[p] || price[p] <= low[p] * (1 + s),
                  cheaper.paths());
        }
        saving = Math.min(saving, Math.max(cheaper.saving(), least));
      }
      if (more == paths) {
        Candidate found = search.finish(aim);
        CheaperRoutes cheaper =
            generation.cheaper(paths, found.prices(), found.point().marginals(), aim / 10);
        if (!(cheaper.saving() > Math.max(aim / 10, found.certificate().error()))
            || !found.certificate().within(1e-3)
            || pass == MOST_PASSES) {
          int[] uncertain =
              found.certificate().within(solver.tolerance())
                  ? RateErrors.uncertain(
                      problem,
                      found,
                      () -> search.systemAt(found),
                      RateAccuracy.allowed(solver.tolerance()))
                  : new int[0];
          return optimum(found, certifier, uncertain);
        }
        more = generation.renewed(paths, path -> true, cheaper.paths());
      }
      paths = more;
    }
  }

  static final double DROP = 0.1;

  private void count() {
    rounds++;
    solver.progress().report("Solving", 1 - Math.exp(-rounds / 30.0));
  }

  private Optimum optimum(Candidate found, Certifier certifier, int[] uncertain) {
    PathRates split = found.split();
    double[] rates = split.totals();
    Arrays.setAll(rates, f -> Math.max(network.min(f), Math.min(rates[f], network.max(f))));
    Certificate proof = certifier.certify(split, found.prices());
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
