package org.numsim.optimum.multipath;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.numsim.dual.algebra.Vectors;
import org.numsim.network.AlphaFair;
import org.numsim.network.Figures;
import org.numsim.network.Flow;
import org.numsim.network.Network;
import org.numsim.network.PathSearch;
import org.numsim.network.PathSet;
import org.numsim.optimum.Optimum;
import org.numsim.optimum.Solver;
import org.numsim.optimum.search.DualProblem;

/**
 * Decides whether the minimum rates fit on some split, by a linear program that carries as much of
 * them as it can. Its prices are the proof if they do not (Farkas's lemma): even on their cheapest
 * paths, the minimum rates would cost more than all the capacity is worth.
 */
final class MinimumRates {
  /** Minimums that fill some links on paper may miss them by this share. */
  private static final double ROUNDING = 1e-12;

  /** A price below this share of the largest is taken for 0. */
  private static final double NEGLIGIBLE = 1e-6;

  private static final int MOST_NAMED = 5;

  private final Network network;

  /** The flows that have a minimum rate. */
  private final int[] flows;

  private final Optimum carried;
  private final double[] prices;

  MinimumRates(Network network, Solver solver) {
    this.network = network;
    flows = IntStream.range(0, network.flowCount()).filter(f -> network.min(f) > 0).toArray();
    List<Flow> capped =
        Arrays.stream(flows)
            .mapToObj(network::flow)
            .map(flow -> flow.withUtility(new AlphaFair(1, 0)).withBounds(0, flow.min()))
            .toList();
    carried = new MultipathSolver(network.withFlows(capped), solver).solve();
    double largest = Arrays.stream(carried.prices()).max().orElse(0);
    prices = Arrays.stream(carried.prices()).map(p -> p > NEGLIGIBLE * largest ? p : 0).toArray();
  }

  /** Why there is no optimum, as a sentence for the user; empty if there is one. */
  Optional<String> conflict() {
    double[] cheapest = PathSearch.cheapest(network, prices);
    double cost = Vectors.dot(DualProblem.minimums(network), cheapest);
    double worth = Vectors.dot(network.capacities(), prices);
    if (cost == 0 || !(cost >= worth * (1 - ROUNDING))) {
      return Optional.empty();
    }
    int[] blocked = Arrays.stream(flows).filter(flow -> cheapest[flow] > 0).toArray();
    int[] full = IntStream.range(0, prices.length).filter(link -> prices[link] > 0).toArray();
    String who = "The minimum rates of " + names("flow", blocked, network::flowId);
    String where = names("link", full, link -> network.links().get(link).id());
    String advice = " Lower a minimum, raise a capacity or allow more paths.";
    if (cost > worth * (1 + ROUNDING)) {
      double needed = Arrays.stream(blocked).mapToDouble(network::min).sum();
      double missing =
          Arrays.stream(flows).mapToDouble(network::min).sum() - carried.certificate().utility();
      return Optional.of(
          "%s need %s, and no split carries more than %s through %s.%s"
              .formatted(
                  who,
                  Figures.rounded(needed, 10),
                  Figures.rounded(needed - missing, 10),
                  where,
                  advice));
    }
    return IntStream.range(0, cheapest.length)
        .filter(flow -> cheapest[flow] > 0 && network.min(flow) == 0)
        .filter(flow -> SplitProblem.needsRate(network, flow))
        .mapToObj(
            flow ->
                "%s fill %s on every split, which leaves nothing for flow '%s'.%s"
                    .formatted(who, where, network.flowId(flow), advice))
        .findFirst();
  }

  private static String names(String kind, int[] numbers, IntFunction<String> id) {
    String listed =
        Arrays.stream(numbers)
            .limit(MOST_NAMED)
            .mapToObj(number -> "'" + id.apply(number) + "'")
            .collect(Collectors.joining(", "));
    int more = numbers.length - MOST_NAMED;
    return kind
        + (numbers.length > 1 ? "s " : " ")
        + listed
        + (more > 0 ? " and " + more + " more" : "");
  }

  /** Paths on which the minimum rates fit, and leave room for the other flows if any paths do. */
  PathSet paths() {
    PathSet used = Objects.requireNonNull(carried.split()).paths();
    PathSet known =
        PathSet.of(
            network.linkCount(),
            network.flowCount(),
            flow -> {
              int index = Arrays.binarySearch(flows, flow);
              return index < 0 ? network.paths().ofFlow(flow) : used.ofFlow(index);
            });
    PathGeneration generation = new PathGeneration(network);
    double[] none = new double[network.flowCount()];
    return generation.renewed(known, path -> true, generation.cheaper(known, prices, none, 0));
  }
}
