package org.numsim.optimum;

import java.util.stream.IntStream;
import org.numsim.dual.algebra.WorkerPool;
import org.numsim.optimum.accuracy.ActiveSetNewton;
import org.numsim.optimum.accuracy.RateErrorEstimate;
import org.numsim.optimum.adaptive.AdaptiveSearch;
import org.numsim.optimum.relaxation.Relaxation;
import org.numsim.optimum.search.DualProblem;
import org.numsim.optimum.search.PriceSearch;

/**
 * Solves a network whose utilities are all strictly concave. It searches for prices until the
 * certificate holds, and works on until the rates of light flows are accurate too, since a link
 * that is balanced to 1e-6 says nothing about a flow that carries 1e-6 of it.
 */
final class StrictlyConcaveSolver {
  /** Sums of rates are no more exact than this. */
  private static final double FINEST = 1e-15;

  /** On a large network, a search that aims lower than this may wander for a very long time. */
  private static final double FINEST_SEARCH = 1e-12;

  /** Newton steps that take fewer operations than this are hardly worth avoiding. */
  private static final double CHEAP_STEP = 2e7;

  /** Where they are so cheap, the quick estimate is trusted only with this margin. */
  private static final double CHEAP_MARGIN = 10;

  /** Searching on is quicker than Newton steps if the error must fall by less than this factor. */
  private static final double WORTH_SEARCHING = 1e4;

  /** Some prices, the flows' answers to them, and the loads that those make. */
  private record Iterate(double[] prices, double[] answers, double[] loads) {}

  private final DualProblem problem;
  private final Certifier certifier;
  private final Solver solver;
  private int earlierRounds;

  StrictlyConcaveSolver(DualProblem problem, Solver solver) {
    this.problem = problem;
    this.certifier = new Certifier(problem, solver.threads());
    this.solver = solver;
  }

  /**
   * Solves from these prices.
   *
   * @param accuracy the share by which a rate may be wrong; infinite if the certificate is enough
   */
  Optimum solve(double[] prices, double accuracy) {
    try (WorkerPool workers = new WorkerPool(solver.threads())) {
      PriceSearch fast = new AdaptiveSearch(problem, prices, workers, solver.progress());
      Optimum found = certified(fast, accuracy);
      if (holds(found) && found.uncertainFlows().length == 0) {
        return found;
      }
      earlierRounds = fast.rounds();
      boolean usable = Double.isFinite(found.certificate().residual());
      if (holds(found) && !withinReach(iterate(found.prices()), accuracy)) {
        return found;
      }
      Optimum second =
          certified(
              new Relaxation(problem, usable ? found.prices() : prices, solver.progress()),
              accuracy);
      return holds(found) && !holds(second) ? found : second;
    }
  }

  /**
   * Searches until the feasible point is certified or the search stalls. Shrinking the rates to fit
   * can double the residual, so the first aim is half the tolerance; that is nearly always enough.
   */
  private Optimum certified(PriceSearch search, double accuracy) {
    for (double aim = solver.tolerance() / 2; ; aim /= 8) {
      boolean reached = search.reach(Math.max(aim, FINEST));
      Iterate now = iterate(search);
      Optimum found =
          Double.isFinite(accuracy) && (reached || holds(optimum(search, now)))
              ? accurate(search, now, accuracy)
              : optimum(search, now);
      if (holds(found) || !reached || aim <= FINEST) {
        return found;
      }
    }
  }

  /** Goes on from nearly balanced links until every rate is accurate, by the cheapest means. */
  private Optimum accurate(PriceSearch search, Iterate start, double accuracy) {
    boolean stalled = false;
    for (Iterate now = start; ; ) {
      RateErrorEstimate estimate = estimate(now);
      ActiveSetNewton newton = new ActiveSetNewton(problem, now.prices(), now.loads());
      boolean cheap = newton.stepWork() <= CHEAP_STEP;
      double factor = estimate.worst() / accuracy;
      // The estimate knows how α-fair demand bends. Other demand may be far from its tangent.
      boolean trusted = !cheap || stalled || problem.network().mix().alphaFair();
      if (trusted && factor * (cheap ? CHEAP_MARGIN : 1) <= 1) {
        return optimum(search, now);
      }
      if (newton.affordable() && (cheap || stalled || factor > WORTH_SEARCHING)) {
        Optimum settled = optimum(search, iterate(newton.solve(solver.progress())));
        if (holds(settled)) {
          return withUncertain(settled, newton.rateErrors(), accuracy);
        }
        stalled = true;
      }
      if (stalled) {
        return withUncertain(optimum(search, now), estimate.rateErrors(), accuracy);
      }
      double aim = estimate.imbalanceFor(accuracy);
      boolean reached = search.reach(Math.max(aim, FINEST_SEARCH));
      stalled = !reached || aim < FINEST_SEARCH;
      now = reached ? iterate(search) : now;
      if (!stalled && estimate.worst() < 0.5) {
        // No rate was far off, so a new estimate would only repeat this one at the new imbalance.
        return optimum(search, now);
      }
    }
  }

  private boolean withinReach(Iterate now, double accuracy) {
    return estimate(now).imbalanceFor(accuracy) >= FINEST_SEARCH;
  }

  private RateErrorEstimate estimate(Iterate now) {
    return new RateErrorEstimate(problem, now.prices(), now.answers(), now.loads());
  }

  private Iterate iterate(PriceSearch search) {
    return iterate(search.prices(), search.rates());
  }

  private Iterate iterate(double[] prices) {
    return iterate(prices, problem.answers(prices));
  }

  private Iterate iterate(double[] prices, double[] answers) {
    return new Iterate(prices, answers, problem.network().routes().sumOverLinks(answers));
  }

  private Optimum optimum(PriceSearch search, Iterate now) {
    double[] rates = certifier.feasible(now.answers(), now.loads());
    double[] loads = problem.network().routes().sumOverLinks(rates);
    Certificate proof = certifier.certify(rates, now.prices(), loads);
    int rounds = earlierRounds + search.rounds();
    return new Optimum(
        rates, now.prices(), proof, rounds, search.name(), null, new int[0], loads, null);
  }

  private static Optimum withUncertain(Optimum found, double[] rateErrors, double accuracy) {
    return new Optimum(
        found.rates(),
        found.prices(),
        found.certificate(),
        found.rounds(),
        found.method(),
        null,
        IntStream.range(0, rateErrors.length)
            .filter(flow -> !(rateErrors[flow] <= accuracy))
            .toArray(),
        found.loads(),
        null);
  }

  private boolean holds(Optimum found) {
    return found.certificate().within(solver.tolerance());
  }
}
