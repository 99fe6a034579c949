package org.numsim.optimum;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.numsim.network.AlphaFair;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.PathSet;
import org.numsim.network.Route;

/** Seeded rings with chords, whose flows have one path, a few, or any route. */
final class MultipathNetworks {
  private MultipathNetworks() {}

  /**
   * Capacities and weights span so many decades; at 0 they are all 1, which makes many ties.
   *
   * @param minimum the largest minimum rate, as a share of the least capacity; 0 for no bounds
   */
  static Network random(long seed, int decades, double minimum, double... alphas) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int nodes = 3 + random.nextInt(6);
    List<Link> links = new ArrayList<>();
    for (int l = 0, count = nodes + random.nextInt(2 * nodes); l < count; l++) {
      int from = l % nodes;
      int to = (from + 1 + (l < nodes ? 0 : random.nextInt(nodes - 1))) % nodes;
      links.add(new Link("L" + l, "n" + from, "n" + to, spread(random, decades)));
    }
    double least = links.stream().mapToDouble(Link::capacity).min().orElseThrow();
    int[] limits = {Route.Among.ANY, 3, 2, 1};
    List<Flow> flows = new ArrayList<>();
    for (int f = 0, count = 1 + random.nextInt(3 * nodes); f < count; f++) {
      int from = random.nextInt(nodes);
      int to = (from + 1 + random.nextInt(nodes - 1)) % nodes;
      double min = random.nextInt(3) == 0 ? minimum * least * random.nextDouble() : 0;
      double max =
          minimum > 0 && random.nextInt(3) == 0
              ? min + least * random.nextInt(min > 0 ? 0 : 1, 3) / 2
              : Double.POSITIVE_INFINITY;
      flows.add(
          new Flow(
                  "f" + f,
                  new Route.Among("n" + from, "n" + to, limits[random.nextInt(f == 0 ? 3 : 4)]))
              .withUtility(
                  new AlphaFair(spread(random, decades), alphas[random.nextInt(alphas.length)]))
              .withBounds(min, max));
    }
    return Network.of(links, flows);
  }

  /** The best utility at α = 0, with every loop-free path for any route; empty if infeasible. */
  static OptionalDouble simplex(Network network) {
    PathSet paths =
        network
            .withFlows(network.flows().stream().map(MultipathNetworks::listingAll).toList())
            .paths();
    List<LinearConstraint> rows = new ArrayList<>();
    for (int link = 0; link < network.linkCount(); link++) {
      double[] crossing = paths.routes().sumOverPaths(unit(network.linkCount(), link));
      rows.add(new LinearConstraint(crossing, Relationship.LEQ, network.capacity(link)));
    }
    for (int flow = 0; flow < network.flowCount(); flow++) {
      double[] own = paths.spread(unit(network.flowCount(), flow));
      rows.add(new LinearConstraint(own, Relationship.GEQ, network.min(flow)));
      if (Double.isFinite(network.max(flow))) {
        rows.add(new LinearConstraint(own, Relationship.LEQ, network.max(flow)));
      }
    }
    try {
      return OptionalDouble.of(
          new SimplexSolver()
              .optimize(
                  new LinearObjectiveFunction(paths.spread(network.weights()), 0),
                  new LinearConstraintSet(rows),
                  GoalType.MAXIMIZE,
                  new NonNegativeConstraint(true),
                  PivotSelectionRule.BLAND)
              .getValue());
    } catch (NoFeasibleSolutionException e) {
      return OptionalDouble.empty();
    }
  }

  private static Flow listingAll(Flow flow) {
    if (!(flow.route() instanceof Route.Among route)) {
      return flow;
    }
    return new Flow(
        flow.id(),
        new Route.Among(
            route.from(), route.to(), route.paths() == Route.Among.ANY ? 10_000 : route.paths()));
  }

  private static double[] unit(int length, int one) {
    double[] values = new double[length];
    values[one] = 1;
    return values;
  }

  private static double spread(Random random, int decades) {
    return Math.pow(10, decades * (random.nextDouble() - 0.5));
  }
}
