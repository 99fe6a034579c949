package org.numsim.optimum.adaptive;

import static org.numsim.network.Routes.NONE;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.numsim.dual.ScaledStep;
import org.numsim.dual.algebra.Vectors;
import org.numsim.dual.algebra.WorkerPool;
import org.numsim.network.Progress;
import org.numsim.optimum.search.DualProblem;

/** The {@code adaptive} method on some of a network's links, while the others keep a price of 0. */
@API(status = API.Status.INTERNAL)
public final class WorkingSet {
  private static final int LINKS_A_TASK = 1 << 16;

  private final int[] links;
  private final ParallelLoadSums sums;
  private final WorkerPool workers;
  private final double[] capacities;
  private final double[] rooms;
  private final double[] prices;
  private final int[] streaks;
  private final double[] worst;
  private double[] posted;
  private double[] answered;

  /** Starts with no momentum, at the given links' prices among {@code allPrices}. */
  public WorkingSet(DualProblem problem, int[] links, double[] allPrices, WorkerPool workers) {
    this.links = links;
    this.workers = workers;
    int[] slots = new int[allPrices.length];
    Arrays.fill(slots, NONE);
    capacities = new double[links.length];
    rooms = new double[links.length];
    prices = new double[links.length];
    for (int slot = 0; slot < links.length; slot++) {
      slots[links[slot]] = RouteBlock.CELLS * slot;
      capacities[slot] = problem.network().capacity(links[slot]);
      rooms[slot] = problem.room(links[slot]);
      prices[slot] = allPrices[links[slot]];
    }
    posted = prices.clone();
    answered = prices.clone();
    streaks = new int[links.length];
    worst = new double[links.length / LINKS_A_TASK + 1];
    sums = new ParallelLoadSums(problem, slots, links.length, workers);
  }

  /** Takes a round, and returns the largest imbalance at the prices that it began with. */
  public double round() {
    double[] spare = answered;
    answered = posted;
    posted = spare;
    sums.answer(answered);
    workers.each(worst.length, this::update);
    return Vectors.largest(worst);
  }

  private void update(int task) {
    double imbalance = 0;
    int end = Math.min(links.length, (task + 1) * LINKS_A_TASK);
    for (int slot = task * LINKS_A_TASK; slot < end; slot++) {
      imbalance = Math.max(imbalance, updateLink(slot));
    }
    worst[task] = imbalance;
  }

  private double updateLink(int slot) {
    double load = sums.load(slot);
    double excess = load - capacities[slot];
    double reach = 1 / sums.sensitivity(slot);
    // Load over sensitivity is a typical marginal per hop, and costs nothing to find.
    double next = ScaledStep.price(answered[slot], excess * reach, 1, load * reach);
    double move = next - prices[slot];
    streaks[slot] = ScaledStep.streak(streaks[slot], excess, move);
    posted[slot] = ScaledStep.posted(next, move, streaks[slot]);
    prices[slot] = next;
    return DualProblem.imbalance(excess, rooms[slot], answered[slot]);
  }

  /** Newton steps over these links. */
  TruncatedNewton newton(double alpha) {
    return new TruncatedNewton(sums, capacities, rooms, alpha);
  }

  /** Tries those steps from the last prices. If they fail, the rounds go on as they would have. */
  boolean reach(double aim, TruncatedNewton newton, Progress progress) {
    double[] found = newton.reach(answered, aim, progress);
    if (found.length == 0) {
      return false;
    }
    posted = found.clone();
    System.arraycopy(found, 0, prices, 0, found.length);
    Arrays.fill(streaks, 0);
    return true;
  }

  /** What a round costs, in steps of the route forest. */
  long steps() {
    return sums.steps();
  }

  int size() {
    return links.length;
  }

  /** How many of its links are free and loaded below {@code share} of their capacity. */
  int spare(double share) {
    int count = 0;
    for (int slot = 0; slot < links.length; slot++) {
      count += answered[slot] == 0 && sums.load(slot) < share * capacities[slot] ? 1 : 0;
    }
    return count;
  }

  /** The prices that the last round's flows answered, for a network of so many links. */
  double[] prices(int linkCount) {
    double[] all = new double[linkCount];
    for (int slot = 0; slot < links.length; slot++) {
      all[links[slot]] = answered[slot];
    }
    return all;
  }

  /** The last round's rates, for a network of so many flows. */
  double[] rates(int flowCount) {
    return sums.rates(answered, flowCount);
  }

  /** Whether the link is in the set. */
  boolean holds(int link) {
    return Arrays.binarySearch(links, link) >= 0;
  }
}
