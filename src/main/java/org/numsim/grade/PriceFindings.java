package org.numsim.grade;

import static org.numsim.grade.FindingText.capital;
import static org.numsim.grade.FindingText.few;
import static org.numsim.grade.FindingText.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.numsim.network.Network;
import org.numsim.network.PathSearch;
import org.numsim.network.Subproblem;

/**
 * Says what the flows would do at some prices. It never gives the rate that a flow would buy, since
 * at the right prices that is the answer.
 */
final class PriceFindings {
  private final Reference reference;
  private final Network network;
  private final FindingText text;
  private final Margin margin;

  /** NaN for a link that was not asked about. */
  private final double[] prices;

  private final boolean complete;
  private final double[] pathPrices;

  /** What each flow buys at least, and at most, if the prices are rounded. */
  private final double[] leastBought;

  private final double[] mostBought;

  PriceFindings(Reference reference, FindingText text, Margin margin, double[] prices) {
    this.reference = reference;
    this.network = reference.network;
    this.text = text;
    this.margin = margin;
    this.prices = prices;
    complete =
        IntStream.range(0, prices.length)
            .noneMatch(link -> Double.isNaN(prices[link]) && reference.loads[link] > 0);
    pathPrices =
        PathSearch.cheapest(
            network, Arrays.stream(prices).map(price -> Double.isNaN(price) ? 0 : price).toArray());
    leastBought = new double[pathPrices.length];
    mostBought = new double[pathPrices.length];
    for (int flow = 0; flow < pathPrices.length; flow++) {
      Subproblem own = reference.subproblem(flow);
      leastBought[flow] = own.rate(margin.most(pathPrices[flow]));
      mostBought[flow] = own.rate(pathPrices[flow] / (1 + margin.within()));
    }
  }

  /** Where the prices disagree with the student's own rates, of which NaN were not asked for. */
  List<String> against(double[] rates) {
    List<String> findings = new ArrayList<>();
    if (!network.multipath()) {
      double[] loads = network.routes().sumOverLinks(rates);
      findings.addAll(pricedThoughNotFull(loads));
    }
    List<String> unwilling = new ArrayList<>();
    for (int flow = 0; complete && flow < rates.length; flow++) {
      boolean more = leastBought[flow] > margin.most(rates[flow]);
      if (more || rates[flow] > mostBought[flow] * (1 + margin.within())) {
        unwilling.add(
            "At your prices, %s would buy %s than %s. %s"
                .formatted(
                    text.flows(flow),
                    more ? "more" : "less",
                    text.rate(rates[flow]),
                    reason(flow, rates[flow], more)));
      }
    }
    findings.addAll(few(unwilling, "flow"));
    return findings;
  }

  private String reason(int flow, double rate, boolean more) {
    double marginal = network.utility(flow).marginal(rate);
    return more == marginal > pathPrices[flow]
        ? "Its %s costs %s, but its marginal utility U′(x) at that rate is %s."
            .formatted(path(flow), number(pathPrices[flow]), number(marginal))
        : "It picks the rate within its bounds that maximises U(x) − %s · x."
            .formatted(number(pathPrices[flow]));
  }

  private String path(int flow) {
    return network.pathLimit(flow) > 1 ? "cheapest path" : "path";
  }

  private List<String> pricedThoughNotFull(double[] loads) {
    return few(
        IntStream.range(0, prices.length)
            .filter(link -> prices[link] > margin.nearZero())
            .filter(link -> margin.most(loads[link]) < network.capacity(link))
            .mapToObj(
                link ->
                    "%s has a price of %s, although it is not full: it carries %s of its %s. Only a full link may have a price."
                        .formatted(
                            capital(text.links(link)),
                            number(prices[link]),
                            text.rate(loads[link]),
                            text.rate(network.capacity(link))))
            .toList(),
        "link");
  }

  /** Why the prices are wrong whatever the rates are. It always finds something. */
  List<String> alone() {
    List<String> findings = complete && !network.multipath() ? ofDemand() : List.of();
    return findings.isEmpty() ? againstOptimum() : findings;
  }

  private List<String> ofDemand() {
    double[] least = network.routes().sumOverLinks(leastBought);
    double[] most = network.routes().sumOverLinks(mostBought);
    int[] wanted = links(link -> least[link] > network.capacity(link) * (1 + Margin.NOISE));
    int[] unwanted =
        links(
            link ->
                prices[link] > margin.nearZero()
                    && most[link] < network.capacity(link) * (1 - Margin.NOISE));
    List<String> findings = new ArrayList<>();
    if (wanted.length > 0) {
      findings.add(
          "At your prices, the flows would buy more than %s can carry. An overloaded link raises its price."
              .formatted(text.links(wanted)));
    }
    if (unwanted.length > 0) {
      findings.add(
          "%s %s a price, although at your prices the flows would not fill %s. A link that is not full lowers its price, but not below 0."
              .formatted(
                  capital(text.links(unwanted)),
                  unwanted.length > 1 ? "have" : "has",
                  unwanted.length > 1 ? "them" : "it"));
    }
    return findings;
  }

  private List<String> againstOptimum() {
    List<String> findings = new ArrayList<>();
    int[] slack = links(link -> !reference.isFull(link) && !margin.accepts(prices[link], 0));
    if (slack.length > 0) {
      findings.add(
          "Only a full link may have a price, and the optimal rates do not fill %s."
              .formatted(text.links(slack)));
    }
    List<String> unwilling = new ArrayList<>();
    for (int flow = 0; complete && flow < pathPrices.length; flow++) {
      double noise = reference.rateNoise(flow);
      boolean more = leastBought[flow] > reference.rates[flow] + noise;
      if (more || mostBought[flow] < reference.rates[flow] - noise) {
        unwilling.add(
            "At your prices, the %s of %s costs %s, so it would buy %s than its optimal rate."
                .formatted(
                    path(flow),
                    text.flows(flow),
                    number(pathPrices[flow]),
                    more ? "more" : "less"));
      }
    }
    findings.addAll(few(unwilling, "flow"));
    return findings.isEmpty() ? directions() : findings;
  }

  private List<String> directions() {
    List<String> findings =
        IntStream.of(links(link -> !margin.accepts(prices[link], reference.prices[link])))
            .mapToObj(
                link ->
                    "The price of %s is too %s."
                        .formatted(
                            text.links(link),
                            prices[link] > reference.prices[link] ? "high" : "low"))
            .toList();
    List<String> all = new ArrayList<>(few(findings, "link"));
    all.add(
        network.multipath()
            ? "At the optimum, all paths that a flow uses have the same price, and none of its other paths is cheaper."
            : "At the optimum, the prices on a flow's path add up to its marginal utility U′(x), unless its rate is at a bound.");
    return all;
  }

  private int[] links(IntPredicate test) {
    return IntStream.range(0, prices.length).filter(test).toArray();
  }
}
