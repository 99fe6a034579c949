package org.numsim.optimum.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apiguardian.api.API;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.network.Routes;
import org.numsim.optimum.search.DualProblem;

/**
 * The revised simplex method with column generation, for a network whose utilities are all linear.
 * At a vertex, no more flows are between their bounds than there are links. So it pivots among a
 * few known flows, then adds for each link the flow that would gain most at the resulting prices,
 * and repeats until there is none. It gives up where the basis has a dense inverse.
 */
@API(status = API.Status.INTERNAL)
public final class Simplex {
  /** A pivot takes time in proportion to the links, and there are about as many pivots. */
  private static final int MOST_LINKS = 30_000;

  private static final int MOST_PIVOTS_A_LINK = 200;
  private static final int MOST_ENTRIES_A_LINK = 60;

  /** Each capacity grows by up to this share until the end, so that pivots cannot go in a cycle. */
  private static final double PERTURBATION = 1e-9;

  /** A gain below this share of the sums that it comes from is rounding. */
  private static final double ROUNDING = 1e-12;

  private static final double LEAST_PIVOT = 1e-7;

  /** Optimal rates and prices, but for rounding, and the pivots that it took. */
  @API(status = API.Status.INTERNAL)
  public record Vertex(double[] rates, double[] prices, int pivots) {}

  private final DualProblem problem;
  private final Network network;
  private final Routes routes;
  private final double[] weights;
  private final boolean[] isKnown;

  /** The links' spare capacities, and then the flows that have been generated. */
  private final List<SimplexVariable> known = new ArrayList<>();

  private final Basis basis;
  private long entriesAllowed;
  private int pivots;

  public Simplex(DualProblem problem) {
    this.problem = problem;
    network = problem.network();
    routes = network.routes();
    weights = network.sharedWeights();
    isKnown = new boolean[weights.length];
    SimplexVariable[] spares = new SimplexVariable[network.linkCount()];
    for (int link = 0; link < spares.length; link++) {
      spares[link] =
          new SimplexVariable(SimplexVariable.SPARE, new int[] {link}, 0, Double.POSITIVE_INFINITY);
      spares[link].basic = true;
      known.add(spares[link]);
    }
    basis = new Basis(spares);
    entriesAllowed = 4L * spares.length;
  }

  /** Whether it can try this network. */
  public static boolean takes(Network network) {
    return network.mix().oneAlpha() && network.mix().linear() && network.linkCount() <= MOST_LINKS;
  }

  /**
   * Solves once; empty if it gives up.
   *
   * @param guess prices at which to choose the first flows
   */
  public Optional<Vertex> solve(double[] guess, Progress progress) {
    try {
      basis.fill(leftForBasis(PERTURBATION));
      generate(guess, Double.POSITIVE_INFINITY);
      do {
        while (improve()) {
          progress.report("Solving", pivots / (pivots + 2.0 * network.linkCount()));
        }
      } while (generate(basis.prices(), 1 - ROUNDING));
      basis.fill(leftForBasis(0));
    } catch (ArithmeticException e) {
      return Optional.empty();
    }
    double[] rates = DualProblem.minimums(network);
    for (SimplexVariable flow : known.subList(network.linkCount(), known.size())) {
      rates[flow.flow] += flow.value;
    }
    double[] prices = basis.prices();
    for (int link = 0; link < prices.length; link++) {
      prices[link] = Math.max(prices[link], 0);
    }
    return Optional.of(new Vertex(rates, prices, pivots));
  }

  /** The capacities that minimum rates and flows at their maximum leave, each a little larger. */
  private double[] leftForBasis(double perturbation) {
    Random random = new Random(0);
    double[] left = network.capacities();
    for (int link = 0; link < left.length; link++) {
      left[link] += perturbation * random.nextDouble() * left[link] - problem.reserved(link);
    }
    for (SimplexVariable variable : known) {
      if (!variable.basic && variable.value > 0) {
        for (int link : variable.links) {
          left[link] -= variable.value;
        }
      }
    }
    return left;
  }

  /**
   * Adds new flows whose price / weight is below the limit: the best one for each link, and all
   * that have a maximum, since a link may need any number of those. False if there is none.
   */
  private boolean generate(double[] prices, double limit) {
    int before = known.size();
    double[] pathPrices = routes.sumOverPaths(prices);
    double[] least = new double[prices.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    int[] best = new int[prices.length];
    for (int flow = 0; flow < pathPrices.length; flow++) {
      if (pathPrices[flow] < limit * weights[flow] && !isKnown[flow]) {
        offer(flow, pathPrices[flow] / weights[flow], least, best);
      }
    }
    for (int link = 0; link < best.length; link++) {
      if (least[link] < Double.POSITIVE_INFINITY && !isKnown[best[link]]) {
        add(best[link]);
      }
    }
    return known.size() > before;
  }

  private void add(int flow) {
    isKnown[flow] = true;
    double upper = network.max(flow) - network.min(flow);
    known.add(new SimplexVariable(flow, routes.path(flow), weights[flow], upper));
  }

  private void offer(int flow, double ratio, double[] least, int[] best) {
    if (network.max(flow) < Double.POSITIVE_INFINITY && network.active(flow)) {
      add(flow);
      return;
    }
    for (int step = routes.last(flow); step != Routes.NONE; step = routes.parent(step)) {
      int link = routes.link(step);
      if (ratio < least[link] || (ratio == least[link] && weights[flow] > weights[best[link]])) {
        least[link] = ratio;
        best[link] = flow;
      }
    }
  }

  /** Prices the known variables once, and tries each that gains; false if none of them moves. */
  private boolean improve() {
    double[] prices = basis.prices();
    List<SimplexVariable> gaining = new ArrayList<>();
    for (SimplexVariable variable : known) {
      if (gains(variable, prices)) {
        gaining.add(variable);
      }
    }
    Collections.sort(gaining);
    boolean moved = false;
    for (SimplexVariable variable : gaining) {
      moved |= enter(variable);
    }
    return moved;
  }

  private static boolean gains(SimplexVariable variable, double[] prices) {
    if (variable.basic || variable.upper == 0) {
      return false;
    }
    double gain = variable.weight;
    for (int link : variable.links) {
      gain -= prices[link];
    }
    variable.promise = variable.direction() * gain / variable.links.length;
    return variable.promise > ROUNDING * variable.weight / variable.links.length;
  }

  /** Moves a variable as far as the basic ones allow, if that still gains after earlier pivots. */
  private boolean enter(SimplexVariable entering) {
    BasisInverse inverse = basis.inverse();
    inverse.solve(entering.links);
    int direction = entering.direction();
    double gain = entering.weight;
    double size = entering.weight;
    double length = entering.upper;
    int leavingRow = -1;
    for (int k = 0; k < inverse.count(); k++) {
      int row = inverse.row(k);
      SimplexVariable other = basis.at(row);
      double fall = direction * inverse.at(row);
      gain -= other.weight * inverse.at(row);
      size += other.weight * Math.abs(fall);
      double room = Math.max(fall > 0 ? other.value : other.upper - other.value, 0);
      if (Math.abs(fall) > LEAST_PIVOT && room < length * Math.abs(fall)) {
        length = room / Math.abs(fall);
        leavingRow = row;
      }
    }
    if (!(direction * gain > ROUNDING * size)) {
      return false;
    }
    move(entering, direction * length, leavingRow);
    return true;
  }

  private void move(SimplexVariable entering, double change, int leavingRow) {
    BasisInverse inverse = basis.inverse();
    if (!Double.isFinite(change)) {
      throw new ArithmeticException("a simplex step is not finite");
    }
    for (int k = 0; k < inverse.count(); k++) {
      basis.at(inverse.row(k)).value -= change * inverse.at(inverse.row(k));
    }
    boolean falls = leavingRow >= 0 && entering.direction() * inverse.at(leavingRow) > 0;
    entering.value += change;
    if (leavingRow < 0) {
      return;
    }
    basis.at(leavingRow).value = falls ? 0 : basis.at(leavingRow).upper;
    basis.replace(leavingRow, entering);
    if (++pivots > MOST_PIVOTS_A_LINK * network.linkCount()) {
      throw new ArithmeticException("the simplex method takes too many pivots");
    }
    if (inverse.entries() > entriesAllowed) {
      basis.reinvert();
      basis.fill(leftForBasis(PERTURBATION));
      if (basis.inverse().entries() > (long) MOST_ENTRIES_A_LINK * network.linkCount()) {
        throw new ArithmeticException("the inverse of the simplex basis is dense");
      }
      entriesAllowed = 2 * basis.inverse().entries() + 4L * network.linkCount();
    }
  }
}
