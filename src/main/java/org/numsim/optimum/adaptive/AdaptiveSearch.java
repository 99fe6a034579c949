package org.numsim.optimum.adaptive;

import java.util.Arrays;
import java.util.BitSet;
import org.apiguardian.api.API;
import org.numsim.dual.algebra.WorkerPool;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.optimum.search.DualProblem;
import org.numsim.optimum.search.PriceSearch;
import org.numsim.optimum.search.StallDetector;

/**
 * The fast search: {@code adaptive} rounds over a working set of links. Links that stay slack leave
 * the set, which makes rounds cheaper and, as paths get shorter, steps longer. They are checked now
 * and then and at the end, and one that has filled up returns and then stays. Where links have many
 * flows and many rounds are still needed, it tries {@link TruncatedNewton} steps, and again each
 * time that the work has doubled.
 */
@API(status = API.Status.INTERNAL)
public final class AdaptiveSearch implements PriceSearch {
  private static final int PATIENCE = 400;
  private static final int ROUNDS_BETWEEN_REVIEWS = 10;

  /** Links outside the set are checked at this round, and then whenever the rounds have doubled. */
  private static final int FIRST_CHECK = 40;

  /** A free link stays in the set while it is this full, since it may yet need a price. */
  private static final double NEARLY_FULL = 0.9;

  /** The set is rebuilt when that would remove at least this share of its links, and this many. */
  private static final double WORTH_DROPPING = 0.25;

  private static final int FEWEST_DROPPED = 64;

  private static final int ROUNDS_BEFORE_NEWTON = 10;

  /** Newton steps, with their preparation, cost about as much as this many rounds. */
  private static final int NEWTON_COST = 60;

  /** They also need a long round, and links that have many flows. */
  private static final int FEWEST_STEPS = 20_000;

  private static final int STEPS_A_LINK = 10;

  /** Light flows usually need more than the aim, and for Newton steps that costs only one more. */
  private static final double NEWTON_MARGIN = 500;

  private static final double FINEST = 1e-12;

  private final DualProblem problem;
  private final Network network;

  private final WorkerPool workers;
  private final Progress progress;
  private final BitSet returned = new BitSet();
  private WorkingSet working;
  private boolean pruned;
  private int rounds;
  private int nextCheck = FIRST_CHECK;
  private int newtonPasses;

  /** The imbalance at the last review. */
  private double reviewed = 1;

  private int nextNewton = ROUNDS_BEFORE_NEWTON;

  public AdaptiveSearch(
      DualProblem problem, double[] prices, WorkerPool workers, Progress progress) {
    this.problem = problem;
    this.network = problem.network();

    this.workers = workers;
    this.progress = progress;
    double[] users = problem.users();
    int[] used = new int[users.length];
    int count = 0;
    for (int link = 0; link < users.length; link++) {
      used[count] = link;
      count += users[link] > 0 ? 1 : 0;
    }
    this.working = new WorkingSet(problem, Arrays.copyOf(used, count), prices, workers);
  }

  @Override
  public boolean reach(double aim) {
    StallDetector stall = new StallDetector(aim, PATIENCE, progress);
    for (; ; rounds++) {
      double imbalance = working.round();
      boolean balanced = imbalance <= aim;
      boolean checking = pruned && (balanced || rounds >= nextCheck);
      nextCheck = rounds >= nextCheck ? 2 * rounds : nextCheck;
      boolean pruning =
          !balanced
              && rounds % ROUNDS_BETWEEN_REVIEWS == 0
              && working.spare(NEARLY_FULL)
                  > Math.max(FEWEST_DROPPED, WORTH_DROPPING * working.size());
      if ((checking || pruning) && revise(pruning)) {
        continue;
      }
      if (balanced || stall.stalledAt(imbalance)) {
        return balanced;
      }
      if (rounds % ROUNDS_BETWEEN_REVIEWS != 0) {
        continue;
      }
      double fall = reviewed / imbalance;
      reviewed = imbalance;
      if (rounds >= nextNewton && suitsNewton(fall, imbalance / aim)) {
        TruncatedNewton newton = working.newton(network.mix().greatestAlpha());
        boolean reached =
            working.reach(Math.min(aim, Math.max(aim / NEWTON_MARGIN, FINEST)), newton, progress);
        newtonPasses += newton.passes();
        nextNewton = reached ? rounds + 1 : 2 * rounds();
      }
    }
  }

  /** {@code fall} is the factor by which the imbalance fell since the last review. */
  private boolean suitsNewton(double fall, double fallNeeded) {
    double reviewsNeeded = Math.log(fallNeeded) / Math.max(Math.log(fall), 0);
    return working.steps() > Math.max(FEWEST_STEPS, (long) STEPS_A_LINK * working.size())
        && reviewsNeeded * ROUNDS_BETWEEN_REVIEWS > NEWTON_COST;
  }

  /**
   * Looks at every link, and rebuilds the set if asked to or if a link outside it is overloaded.
   */
  private boolean revise(boolean pruning) {
    double[] prices = prices();
    double[] loads = network.routes().sumOverLinks(rates());
    boolean overloaded = false;
    BitSet kept = new BitSet(prices.length);
    for (int link = 0; link < prices.length; link++) {
      if (prices[link] > 0 || loads[link] > NEARLY_FULL * network.capacity(link)) {
        kept.set(link);
      }
      if (prices[link] == 0 && loads[link] > network.capacity(link) && !working.holds(link)) {
        returned.set(link);
        overloaded = true;
      }
    }
    if (pruning || overloaded) {
      kept.or(returned);
      working = new WorkingSet(problem, kept.stream().toArray(), prices, workers);
      pruned = true;
    }
    return pruning || overloaded;
  }

  @Override
  public double[] prices() {
    return working.prices(network.linkCount());
  }

  @Override
  public double[] rates() {
    return working.rates(network.flowCount());
  }

  @Override
  public int rounds() {
    return rounds + newtonPasses;
  }

  @Override
  public String name() {
    return "adaptive";
  }
}
