package org.numsim.grade;

import static org.numsim.grade.FindingText.capital;
import static org.numsim.grade.FindingText.few;
import static org.numsim.grade.FindingText.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.numsim.network.AlphaFair;
import org.numsim.network.Flow;
import org.numsim.network.Network;
import org.numsim.network.PathSearch;
import org.numsim.optimum.Optimum;

/** Says why some rates are not optimal. Every number in a finding follows from the typed ones. */
final class RateFindings {
  private final Reference reference;
  private final Network network;
  private final FindingText text;
  private final Margin margin;

  /** NaN for a flow that was not asked about. */
  private final double[] typed;

  /** The typed rates, with each of the others at its minimum. */
  private final double[] rates;

  RateFindings(Reference reference, FindingText text, Margin margin, double[] typed) {
    this.reference = reference;
    this.network = reference.network;
    this.text = text;
    this.margin = margin;
    this.typed = typed;
    rates = new double[typed.length];
    Arrays.setAll(rates, flow -> Double.isNaN(typed[flow]) ? network.min(flow) : typed[flow]);
  }

  boolean areComplete() {
    return Arrays.stream(typed).noneMatch(Double::isNaN);
  }

  /** The bounds and capacities that the rates break, or else the capacity that they waste. */
  List<String> ofCapacity() {
    List<String> findings = new ArrayList<>(few(brokenBounds(), "flow"));
    findings.addAll(few(network.multipath() ? overloadedCut() : overloadedLinks(), "link"));
    return findings.isEmpty() && areComplete() ? waste() : findings;
  }

  private List<String> brokenBounds() {
    List<String> findings = new ArrayList<>();
    for (int flow = 0; flow < rates.length; flow++) {
      boolean low = margin.most(rates[flow]) < network.min(flow);
      if (low || rates[flow] > network.max(flow) * (1 + margin.within())) {
        findings.add(
            "%s sends %s, which is %s rate of %s."
                .formatted(
                    capital(text.flows(flow)),
                    text.rate(rates[flow]),
                    low ? "below its minimum" : "above its maximum",
                    text.rate(low ? network.min(flow) : network.max(flow))));
      }
    }
    return findings;
  }

  private List<String> overloadedLinks() {
    double[] loads = network.routes().sumOverLinks(rates);
    int[][] users = network.routes().flowsOnLinks();
    return IntStream.range(0, loads.length)
        .filter(link -> loads[link] > network.capacity(link) * (1 + margin.within()))
        .mapToObj(
            link ->
                "%s is overloaded: it gets %s from %s, but its capacity is %s."
                    .formatted(
                        capital(text.links(link)),
                        text.rate(loads[link]),
                        text.flows(IntStream.of(users[link]).filter(f -> rates[f] > 0).toArray()),
                        text.rate(network.capacity(link))))
        .toList();
  }

  /** A linear program carries all that it can. Its prices mark the links that stop the rest. */
  private List<String> overloadedCut() {
    int[] sending = flows(flow -> rates[flow] > 0);
    if (sending.length == 0) {
      return List.of();
    }
    Network capped =
        network.withFlows(
            IntStream.of(sending)
                .mapToObj(
                    flow ->
                        network
                            .flow(flow)
                            .withUtility(new AlphaFair(1, 0))
                            .withBounds(0, rates[flow] / (1 + margin.within())))
                .toList());
    Optimum carried = Reference.SOLVER.solve(capped);
    if (IntStream.range(0, sending.length)
        .allMatch(k -> carried.rates()[k] >= capped.max(k) * (1 - Margin.NOISE))) {
      return List.of();
    }
    double[] prices = Arrays.stream(carried.prices()).map(p -> p > Margin.NOISE ? p : 0).toArray();
    double[] cheapest = PathSearch.cheapest(network, prices);
    int[] cut = IntStream.range(0, prices.length).filter(link -> prices[link] > 0).toArray();
    int[] blocked = flows(flow -> rates[flow] > 0 && cheapest[flow] > 0);
    if (blocked.length == 0) {
      return List.of();
    }
    return List.of(
        "%s %s overloaded, however the traffic is split among the paths: there is no room for the %s of %s."
            .formatted(
                capital(text.links(cut)),
                cut.length > 1 ? "are" : "is",
                text.rate(IntStream.of(blocked).mapToDouble(flow -> rates[flow]).sum()),
                text.flows(blocked)));
  }

  private List<String> waste() {
    double[] grown = network.multipath() ? grownTogether() : grownAlone();
    int[] idle =
        flows(
            flow ->
                grown[flow] > margin.most(rates[flow]) + reference.rateNoise(flow)
                    && (network.mix().maxMin() || network.utility(flow).marginal(rates[flow]) > 0));
    if (idle.length == 0) {
      return List.of();
    }
    return List.of(
        "%s could send more at no cost to anybody, because %s."
            .formatted(
                capital(text.flows(idle)),
                network.multipath()
                    ? "some split among the paths leaves capacity unused"
                    : idle.length > 1
                        ? "no link on their paths is full"
                        : "no link on its path is full"));
  }

  /** How much each flow could send. A link that is full but for rounding has no room. */
  private double[] grownAlone() {
    double[] spare = network.routes().sumOverLinks(rates);
    Arrays.setAll(spare, link -> network.capacity(link) - margin.most(spare[link]));
    double[] grown = network.routes().leastOverPaths(spare);
    Arrays.setAll(
        grown, flow -> Math.min(margin.most(rates[flow]) + grown[flow], network.max(flow)));
    return grown;
  }

  /** The optimum among the rates that take nothing from anybody, less what rounding may leave. */
  private double[] grownTogether() {
    List<Flow> floored = new ArrayList<>();
    for (int flow = 0; flow < rates.length; flow++) {
      double least = Math.min(margin.most(rates[flow]), network.max(flow));
      floored.add(
          network.flow(flow).withUtility(new AlphaFair(1, 0)).withBounds(least, network.max(flow)));
    }
    Optimum best = Reference.SOLVER.solve(network.withFlows(floored));
    return best.conflict() == null ? best.rates() : rates;
  }

  /** Why rates that fit and waste nothing are not optimal. It always finds something. */
  List<String> ofSharing() {
    List<String> unfair = network.mix().maxMin() && areComplete() ? noBottleneck() : List.of();
    if (!unfair.isEmpty()) {
      return unfair;
    }
    double[] optimal = reference.rates;
    int[] low = flows(f -> !margin.accepts(typed[f], optimal[f]) && typed[f] < optimal[f]);
    int[] high = flows(f -> !margin.accepts(typed[f], optimal[f]) && typed[f] > optimal[f]);
    List<String> findings = new ArrayList<>();
    if (areComplete() && low.length > 0 && high.length > 0 && !network.mix().maxMin()) {
      findings.add(
          "The rates fit, but the total utility would be higher if %s sent more and %s sent less."
              .formatted(text.flows(low), text.flows(high)));
    } else {
      if (low.length > 0) {
        findings.add(capital(text.flows(low)) + " should send more.");
      }
      if (high.length > 0) {
        findings.add(capital(text.flows(high)) + " should send less.");
      }
    }
    if (reference.hasPrices()) {
      findings.add(marginals(IntStream.concat(IntStream.of(low), IntStream.of(high)).sorted()));
    }
    return findings;
  }

  private String marginals(IntStream flows) {
    List<String> each =
        flows
            .mapToObj(
                flow ->
                    number(network.utility(flow).marginal(rates[flow]))
                        + " for "
                        + network.flowLabel(flow))
            .toList();
    return "At your rates, the marginal utility U′(x) is %s. At the optimum it equals the sum of the link prices on the flow's path, unless the rate is at a bound."
        .formatted(FindingText.listed(each));
  }

  /** Max-min fairness gives each flow a full link on which no flow that could yield is faster. */
  private List<String> noBottleneck() {
    double[] loads = network.routes().sumOverLinks(rates);
    int[][] users = network.routes().flowsOnLinks();
    List<String> findings = new ArrayList<>();
    for (int flow = 0; flow < rates.length; flow++) {
      double own = margin.most(rates[flow]);
      int[] full =
          IntStream.of(network.routes().path(flow))
              .filter(link -> margin.most(loads[link]) >= network.capacity(link))
              .toArray();
      int[] fastest = IntStream.of(full).map(link -> fastest(users[link])).toArray();
      if (full.length > 0
          && own < network.max(flow)
          && IntStream.of(fastest).allMatch(other -> other >= 0 && rates[other] > own)) {
        findings.add(
            "%s has no bottleneck: each full link on its path carries a faster flow, such as %s on %s. Max-min fairness takes from the faster flow."
                .formatted(
                    capital(text.flows(flow)), network.flowLabel(fastest[0]), text.links(full[0])));
      }
    }
    return few(findings, "flow");
  }

  /** The fastest of these flows that is above its minimum, or −1. */
  private int fastest(int[] flows) {
    return IntStream.of(flows)
        .filter(flow -> rates[flow] > margin.most(network.min(flow)))
        .boxed()
        .max(Comparator.comparingDouble(flow -> rates[flow]))
        .orElse(-1);
  }

  private int[] flows(IntPredicate test) {
    return IntStream.range(0, rates.length).filter(test).toArray();
  }
}
