package org.numsim.chart.explain;

import static org.numsim.chart.explain.ShownNumbers.same;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Axis;
import org.numsim.chart.Explanation;
import org.numsim.chart.Explanation.Row;
import org.numsim.chart.Item;
import org.numsim.chart.Plot;
import org.numsim.chart.data.RunUnits;
import org.numsim.formula.FormulaUtility;
import org.numsim.method.Quantity;
import org.numsim.method.Settings;
import org.numsim.network.AlphaFair;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.Utility;
import org.numsim.optimum.DualityGap;
import org.numsim.optimum.Optimum;
import org.numsim.simulation.Snapshot;
import org.numsim.tcp.TcpModel;
import org.numsim.tcp.protocol.LatecomerUtility;

/**
 * Explains one flow's rate. It does not assume that the flow sends at the best rate for the current
 * prices. It computes that rate, compares the two, and gives the reason if they differ.
 */
final class FlowExplainer {
  private static final int LISTED_LINKS = 7;

  private final Settings settings;
  private final Snapshot now;
  private final int flow;
  private final RunUnits units;
  private final Network network;
  private final Utility utility;
  private final int[] path;

  /** Null if the flow has only one path just now. */
  private final @Nullable SplitExplainer split;

  private final double price;
  private final double rate;
  private final double sent;
  private final double best;

  FlowExplainer(Settings settings, Snapshot now, int flow, RunUnits units) {
    this.settings = settings;
    this.now = now;
    this.flow = flow;
    this.units = units;
    network = now.network();
    utility = network.utility(flow);
    path = now.pathRates().mainPath(flow);
    split = SplitExplainer.hasChoice(now, flow) ? new SplitExplainer(now, flow, units) : null;
    price =
        split != null
            ? split.cheapest()
            : Arrays.stream(path).mapToDouble(link -> now.prices()[link]).sum();
    rate = now.rates()[flow];
    sent = now.values(Quantity.ITERATE).orElse(now.rates())[flow];
    best = ExplanationPlots.bestRate(network, flow, price);
  }

  Explanation explain(int colour, boolean optimumHidden) {
    String name = network.flowLabel(flow);
    String title = "Why does " + name + " get " + units.ofRate(rate) + "?";
    Optimum optimum = now.optimum();
    Plot blank =
        new Plot("Utility", Axis.linear(units.rateTitle()), Axis.linear("U(x)"), List.of());
    if (!network.active(flow)) {
      String why =
          "This flow is not running: it has not started, has stopped, or has no route at the moment.";
      return new Explanation(title, List.of(why), List.of(), blank.withNote("not running"));
    }
    if (optimum == null || optimum.conflict() != null) {
      String why =
          optimum == null ? withoutOptimum() : "There is no optimum. " + optimum.conflict();
      return new Explanation(title, List.of(why), rows(), blank.withNote("no optimum"));
    }
    if (utility.alpha() == AlphaFair.MAX_MIN) {
      return new Explanation(
          title, maxMin(), rows(), blank.withNote("max-min fairness has no utility function"));
    }
    List<String> sentences =
        new ArrayList<>(split != null ? split.sentences() : List.of(pathPrice()));
    sentences.add(bestRate());
    difference().ifPresent(sentences::add);
    if (now.extras().containsKey(Quantity.ITERATE)) {
      sentences.add(
          "The rate shown is the %s average of the rates that the flow has sent."
              .formatted(settings.average().name().toLowerCase(Locale.ROOT)));
    }
    bottleneck().ifPresent(sentences::add);
    latecomer().ifPresent(sentences::add);
    if (optimumHidden) {
      return new Explanation(
          title,
          sentences,
          rows(),
          ExplanationPlots.utility(blank, now, flow, price, rate, colour));
    }
    DualityGap gap = optimum.dualityGap();
    if (gap != null) {
      sentences.add(gap.describe());
    } else if (!same(rate, optimum.rates()[flow])) {
      String opening =
          settings.method().inSeconds()
              ? "The theory predicts that the flow gets "
              : "At the optimum the flow gets ";
      sentences.add(opening + units.ofRate(optimum.rates()[flow]) + ".");
    }
    return new Explanation(
        title,
        sentences,
        rows(),
        ExplanationPlots.utility(blank, now, flow, price, optimum.rates()[flow], colour));
  }

  private Optional<String> latecomer() {
    if (!(utility instanceof LatecomerUtility late)) {
      return Optional.empty();
    }
    return Optional.of(
        "When this flow started, packets were already waiting for %1$s ms in queues. It cannot tell those %1$s ms from the travel time of its path. So it sees too little queueing delay, and sends more than its fair share."
            .formatted(Figures.rounded(1e3 * late.hidden(), 3)));
  }

  private String withoutOptimum() {
    return Optional.ofNullable(now.tcp())
        .flatMap(TcpModel::conflict)
        .map(conflict -> "No optimum explains this rate: " + conflict + ".")
        .orElse("No optimum explains this rate.");
  }

  private String pathPrice() {
    return (path.length == 1
            ? "The flow's only link has the price q = "
            : "The prices of the flow's " + path.length + " links add up to q = ")
        + units.ofPrice(price)
        + (units.meaning().isEmpty()
            ? "."
            : ". For this flow, the price is " + units.meaning() + ".");
  }

  private String bestRate() {
    if (indifferent()) {
      return "Each unit of rate adds q to its utility and also costs q. So every rate is equally good for the flow, and the capacities decide its rate.";
    }
    if (Double.isInfinite(best)) {
      return "Each extra unit of rate adds more than q to its utility, so it would send as fast as it can.";
    }
    if (best == network.max(flow)) {
      return "At this price it would send more, but its maximum rate is "
          + units.ofRate(best)
          + ".";
    }
    if (best == network.min(flow)) {
      return best == 0
          ? utility instanceof FormulaUtility
              ? "No rate adds more to its utility than it costs at the price q, so its best rate is 0."
              : "Even the first unit of rate adds less than q to its utility, so its best rate is 0."
          : "At this price it would send less, but its minimum rate is " + units.ofRate(best) + ".";
    }
    if (utility instanceof FormulaUtility && !same(utility.marginal(best), price)) {
      return "With %s, U(x) − q·x is greatest at x = %s.".formatted(formula(), units.ofRate(best));
    }
    return "U(x) − q·x is greatest at x = %s, where the slope of %s equals q."
        .formatted(units.ofRate(best), formula());
  }

  private boolean indifferent() {
    return utility.alpha() == 0
        && same(price, utility.marginal(rate))
        && same(price, utility.marginal(best));
  }

  private String formula() {
    TcpModel tcp = now.tcp();
    if (tcp != null) {
      return "the utility that %s implies, %s with x in packets/s,"
          .formatted(tcp.protocol(flow).name().toLowerCase(Locale.ROOT), tcp.formula(utility));
    }
    if (utility instanceof FormulaUtility) {
      return "U(x) = " + utility;
    }
    return utility instanceof AlphaFair
        ? MathLine.formula("U(x)", "= " + UtilityText.value(utility, null, "x")).toString()
        : "its utility";
  }

  /** Why the flow does not send at its best rate; empty if it does. */
  private Optional<String> difference() {
    if (same(sent, best) || indifferent()) {
      return Optional.empty();
    }
    String why;
    if (settings.method().inSeconds()) {
      why = "a protocol does not compute its best rate, but moves towards it as feedback arrives";
    } else if (best > sent && capped()) {
      why = "the method sets an upper limit on every rate";
    } else if (!settings.signalling().perfect()) {
      why = "it uses the last prices that reached it, which may be out of date";
    } else {
      why =
          "under "
              + settings.method().name()
              + ", a flow reaches its best rate only when the run converges";
    }
    return Optional.of("At the moment it sends " + units.ofRate(sent) + ": " + why + ".");
  }

  /** Whether the flow sends at one of the two caps that methods put on a flow's demand. */
  private boolean capped() {
    return same(sent, network.ceilings()[flow]) || same(sent, network.commonCeiling());
  }

  private Optional<String> bottleneck() {
    if (split != null || path.length == 1 || !(price > 0)) {
      return Optional.empty();
    }
    double most = Arrays.stream(path).mapToDouble(link -> now.prices()[link]).max().orElse(0);
    int[] mostExpensive =
        Arrays.stream(path).filter(link -> same(now.prices()[link], most)).toArray();
    if (mostExpensive.length == 0) {
      return Optional.empty();
    }
    String share = Figures.rounded(100 * most / price, 3) + "% of q.";
    return Optional.of(
        mostExpensive.length > 1
            ? "No single link is its bottleneck: "
                + mostExpensive.length
                + " links each charge "
                + share
            : "Its main bottleneck is " + label(mostExpensive[0]) + ", which charges " + share);
  }

  private List<String> maxMin() {
    String rule = "Max-min fairness has no prices: all rates grow together until a link is full.";
    if (same(rate, network.max(flow))) {
      return List.of(rule, "This flow stopped growing when it reached its own maximum rate.");
    }
    double[] levels = new double[network.flowCount()];
    Arrays.setAll(levels, f -> now.rates()[f] > network.min(f) ? -now.rates()[f] : 0);
    double[] highest = network.routes().leastOverLinks(levels);
    return Arrays.stream(path)
        .filter(link -> same(now.loads()[link], network.capacity(link)))
        .boxed()
        .max(Comparator.comparingDouble(link -> highest[link]))
        .map(
            link ->
                List.of(
                    rule,
                    "This flow's bottleneck is "
                        + label(link)
                        + ". Its rate stopped growing when that link became full."))
        .orElse(List.of(rule));
  }

  private String label(int link) {
    return network.topology().linkLabel(link);
  }

  private List<Row> rows() {
    List<Row> rows = new ArrayList<>(split != null ? split.rows() : linkRows());
    if (!Double.isNaN(price)) {
      rows.add(new Row(split != null ? "Cheapest price q" : "Path price q", units.ofPrice(price)));
    }
    now.values(Quantity.WINDOW)
        .ifPresent(all -> rows.add(new Row("Window", Figures.rounded(all[flow], 4) + " packets")));
    now.values(Quantity.RTT)
        .ifPresent(
            all -> rows.add(new Row("Round trip", Figures.rounded(1e3 * all[flow], 4) + " ms")));
    return rows;
  }

  private List<Row> linkRows() {
    List<Row> rows = new ArrayList<>();
    List<Integer> mostExpensive =
        Arrays.stream(path)
            .boxed()
            .sorted(Comparator.comparingDouble(link -> -now.prices()[link]))
            .limit(
                Double.isNaN(price) ? path.length : ShownNumbers.listed(path.length, LISTED_LINKS))
            .toList();
    for (int link : Arrays.stream(path).filter(mostExpensive::contains).toArray()) {
      String value =
          Double.isNaN(price)
              ? units.ofShare(now.loads()[link], network.capacity(link))
              : units.ofPrice(now.prices()[link]);
      rows.add(new Row(label(link), value, Item.link(network.links().get(link).id())));
    }
    if (mostExpensive.size() < path.length) {
      double rest =
          Arrays.stream(path)
              .filter(l -> !mostExpensive.contains(l))
              .mapToDouble(l -> now.prices()[l])
              .sum();
      rows.add(
          new Row(
              Figures.count(path.length - mostExpensive.size(), "cheaper link"),
              units.ofPrice(rest)));
    }
    return rows;
  }
}
