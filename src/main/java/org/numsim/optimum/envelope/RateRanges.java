package org.numsim.optimum.envelope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.numsim.network.Flow;
import org.numsim.network.Network;
import org.numsim.network.Route;
import org.numsim.network.Subproblem;
import org.numsim.network.Utility;
import org.numsim.optimum.Optimum;
import org.numsim.optimum.Solver;
import org.numsim.optimum.search.DualProblem;

/** A network in which each flow's rate is held within a range: one node of branch and bound. */
final class RateRanges {
  /**
   * The optimum with concave envelopes.
   *
   * @param bound the dual value at its prices, which no rates in these ranges can exceed
   */
  record Relaxed(RateRanges ranges, double[] rates, double[] prices, double bound, int rounds) {}

  private final Network network;
  private final Subproblem[] flows;
  private final Utility[] envelopes;

  /** The ranges in which the flows' own agents search. */
  RateRanges(DualProblem problem) {
    this(
        problem.network(),
        IntStream.range(0, problem.network().flowCount())
            .mapToObj(problem::subproblem)
            .toArray(Subproblem[]::new));
  }

  private RateRanges(Network network, Subproblem[] flows) {
    this.network = network;
    this.flows = flows;
    this.envelopes = Arrays.stream(flows).map(RateRanges::envelope).toArray(Utility[]::new);
  }

  private static Utility envelope(Subproblem own) {
    return own.utility().concave(own.min(), own.cap())
        ? own.utility()
        : new ConcaveEnvelope(own.utility(), own.min(), own.cap());
  }

  /** Solves the concave problem. The bound is −∞ if the lower ends of the ranges do not fit. */
  Relaxed relax(Solver solver) {
    int[] sending =
        IntStream.range(0, flows.length)
            .filter(flow -> network.active(flow) && flows[flow].cap() > 0)
            .toArray();
    Optimum found =
        solver.solve(network.withFlows(Arrays.stream(sending).mapToObj(this::flow).toList()));
    double[] rates = new double[flows.length];
    for (int k = 0; k < sending.length; k++) {
      rates[sending[k]] = found.rates()[k];
    }
    double bound = found.conflict() != null ? Double.NEGATIVE_INFINITY : dualValue(found.prices());
    return new Relaxed(this, rates, found.prices(), bound, found.rounds());
  }

  private Flow flow(int flow) {
    List<String> path =
        Arrays.stream(network.routes().path(flow))
            .mapToObj(link -> network.links().get(link).id())
            .toList();
    return new Flow(network.flowId(flow), new Route.Over(path))
        .withUtility(envelopes[flow])
        .withBounds(flows[flow].min(), flows[flow].cap());
  }

  private double dualValue(double[] prices) {
    double[] pathPrices = network.routes().sumOverPaths(prices);
    double value = 0;
    for (int flow = 0; flow < flows.length; flow++) {
      if (network.active(flow)) {
        double best = flows[flow].rate(pathPrices[flow]);
        value += flows[flow].utility().value(best) - pathPrices[flow] * best;
      }
    }
    return value + revenue(prices);
  }

  /** The sum of price times capacity. */
  double revenue(double[] prices) {
    return IntStream.range(0, prices.length)
        .mapToDouble(link -> prices[link] * network.capacity(link))
        .sum();
  }

  /** The true total utility. */
  double utility(double[] rates) {
    return IntStream.range(0, flows.length)
        .filter(network::active)
        .mapToDouble(flow -> flows[flow].utility().value(rates[flow]))
        .sum();
  }

  /** The total of the envelopes. At feasible rates, no dual value is less. */
  double envelopeUtility(double[] rates) {
    return utility(rates)
        + IntStream.range(0, flows.length).mapToDouble(f -> excess(f, rates)).sum();
  }

  private double excess(int flow, double[] rates) {
    return envelopes[flow] instanceof ConcaveEnvelope envelope
        ? envelope.value(rates[flow]) - flows[flow].utility().value(rates[flow])
        : 0;
  }

  /** Cuts the range of the flow that its envelope overrates most. Empty if none is overrated. */
  List<RateRanges> branch(double[] rates) {
    int worst = 0;
    for (int flow = 1; flow < flows.length; flow++) {
      worst = excess(flow, rates) > excess(worst, rates) ? flow : worst;
    }
    return excess(worst, rates) > 0
        ? List.of(
            narrowed(worst, flows[worst].min(), rates[worst]),
            narrowed(worst, rates[worst], flows[worst].cap()))
        : List.of();
  }

  private RateRanges narrowed(int flow, double low, double high) {
    Subproblem[] changed = flows.clone();
    changed[flow] = new Subproblem(flows[flow].utility(), low, high);
    return new RateRanges(network, changed);
  }

  /** Holds each flow on the concave piece where its rate is, or at that rate if it is on none. */
  RateRanges concaveAround(double[] rates) {
    Subproblem[] held = new Subproblem[flows.length];
    for (int flow = 0; flow < held.length; flow++) {
      Subproblem own = flows[flow];
      double rate = own.clamp(rates[flow]);
      double[] range =
          own.utility().concavePieces(own.min(), own.cap()).stream()
              .filter(piece -> piece[0] <= rate && rate <= piece[1])
              .findFirst()
              .orElse(new double[] {rate, rate});
      held[flow] = new Subproblem(own.utility(), range[0], range[1]);
    }
    return new RateRanges(network, held);
  }

  /**
   * Moves each rate that lies on a chord to an end of it: to the upper end while the links have
   * room, and else to the lower end. That admits some of the flows and turns the others away.
   */
  double[] rounded(double[] relaxed) {
    double[] rates = relaxed.clone();
    double[] wanted = relaxed.clone();
    List<Integer> undecided = new ArrayList<>();
    for (int flow = 0; flow < rates.length; flow++) {
      ConcaveEnvelope.Chord chord =
          envelopes[flow] instanceof ConcaveEnvelope envelope
              ? envelope.chordAt(rates[flow])
              : null;
      if (chord != null) {
        rates[flow] = chord.from();
        wanted[flow] = chord.to();
        undecided.add(flow);
      }
    }
    undecided.sort((a, b) -> Double.compare(relaxed[b] / wanted[b], relaxed[a] / wanted[a]));
    double[] loads = network.routes().sumOverLinks(rates);
    for (int flow : undecided) {
      double more = wanted[flow] - rates[flow];
      int[] path = network.routes().path(flow);
      if (Arrays.stream(path).allMatch(l -> loads[l] + more <= network.capacity(l) * (1 + 1e-9))) {
        rates[flow] = wanted[flow];
        Arrays.stream(path).forEach(link -> loads[link] += more);
      }
    }
    return rates;
  }
}
