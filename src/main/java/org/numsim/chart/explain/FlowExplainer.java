package org.numsim.chart.explain;

import static org.numsim.chart.explain.ShownNumbers.same;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.numsim.chart.Axis;
import org.numsim.chart.Explanation;
import org.numsim.chart.Explanation.Row;
import org.numsim.chart.Item;
import org.numsim.chart.Plot;
import org.numsim.chart.data.RunUnits;
import org.numsim.method.Quantity;
import org.numsim.method.Settings;
import org.numsim.network.AlphaFair;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.Utility;
import org.numsim.optimum.Optimum;
import org.numsim.simulation.Snapshot;
import org.numsim.tcp.TcpModel;

/**
 * Explains one flow's rate. It never assumes that the method gave the flow its best answer to the
 * prices: it works that answer out, compares, and says why the two differ when they do.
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
    path = network.routes().path(flow);
    price = Arrays.stream(path).mapToDouble(link -> now.prices()[link]).sum();
    rate = now.rates()[flow];
    sent = now.values(Quantity.ITERATE).orElse(now.rates())[flow];
    best = network.subproblem(flow, Double.POSITIVE_INFINITY).rate(price);
  }

  Explanation explain(int colour) {
    String name = network.flowLabel(flow);
    String title = "Why does " + name + " get " + units.ofRate(rate) + "?";
    Optimum optimum = now.optimum();
    Plot blank =
        new Plot("Utility", Axis.linear(units.rateTitle()), Axis.linear("U(x)"), List.of());
    if (path.length == 0) {
      String why = "It is not running: it has not started, has stopped, or has no route just now.";
      return new Explanation(title, List.of(why), List.of(), blank.withNote("not running"));
    }
    if (optimum == null || optimum.conflict() != null) {
      String why =
          optimum == null
              ? "Loss-based and delay-based flows share a link. They answer different prices, so no common optimum explains this rate."
              : "There is no optimum. " + optimum.conflict();
      return new Explanation(title, List.of(why), rows(), blank.withNote("no optimum"));
    }
    if (utility.alpha() == AlphaFair.MAX_MIN) {
      return new Explanation(title, maxMin(), rows(), blank.withNote("max-min has none"));
    }
    List<String> sentences = new ArrayList<>(List.of(pathPrice(), answer()));
    difference().ifPresent(sentences::add);
    if (now.extras().containsKey(Quantity.ITERATE)) {
      sentences.add(
          "The rate shown is the %s average of what it has sent."
              .formatted(settings.average().name().toLowerCase(Locale.ROOT)));
    }
    bottleneck().ifPresent(sentences::add);
    if (!same(rate, optimum.rates()[flow])) {
      sentences.add("At the optimum it gets " + units.ofRate(optimum.rates()[flow]) + ".");
    }
    return new Explanation(
        title,
        sentences,
        rows(),
        ExplanationPlots.utility(blank, now, flow, price, optimum.rates()[flow], colour));
  }

  private String pathPrice() {
    return (path.length == 1
            ? "Its one link charges q = "
            : "The prices of its " + path.length + " links add up to q = ")
        + units.ofPrice(price)
        + (units.meaning().isEmpty() ? "." : ", which it sees as " + units.meaning() + ".");
  }

  private String answer() {
    if (indifferent()) {
      return "That is just what each unit is worth to it, so only the capacities decide its rate.";
    }
    if (Double.isInfinite(best)) {
      return "Every further unit of rate is worth more than that, so it would take all it can get.";
    }
    if (best == network.max(flow)) {
      return "It would pay that for more, but its maximum of " + units.ofRate(best) + " binds.";
    }
    if (best == network.min(flow)) {
      return best == 0
          ? "Not even the first unit of rate is worth that much to it, so it does best to stop."
          : "It would buy less at that price, but its minimum of " + units.ofRate(best) + " binds.";
    }
    return "U(x) − q·x is greatest at x = %s, where the slope of %s equals q."
        .formatted(units.ofRate(best), formula());
  }

  private boolean indifferent() {
    return utility.alpha() == 0 && same(price, utility.weight());
  }

  private String formula() {
    TcpModel tcp = now.tcp();
    if (tcp != null) {
      return "the utility that %s implies, %s with x in packets/s,"
          .formatted(tcp.protocol(flow).name().toLowerCase(Locale.ROOT), tcp.formula(utility));
    }
    if (!(utility instanceof AlphaFair)) {
      return "its utility";
    }
    String weight = utility.weight() == 1 ? "" : Figures.rounded(utility.weight(), 4) + " ";
    String power = Figures.rounded(1 - utility.alpha(), 4);
    return "U(x) = "
        + weight
        + (utility.alpha() == 1 ? "log x" : "x^(" + power + ") / (" + power + ")");
  }

  /** Why it does not send its best answer, if it does not. */
  private Optional<String> difference() {
    if (same(sent, best) || indifferent()) {
      return Optional.empty();
    }
    String why;
    if (settings.method().inSeconds()) {
      why = "a protocol works nothing out, but moves that way as feedback arrives";
    } else if (best > sent && capped()) {
      why = "the method caps what a flow may ask for";
    } else if (!settings.signalling().perfect()) {
      why = "it acts on the last prices that reached it, which may be out of date";
    } else {
      why = "under " + settings.method().name() + " the two agree only once the run settles";
    }
    return Optional.of("It sends " + units.ofRate(sent) + " just now: " + why + ".");
  }

  /** Whether it sits at one of the two ceilings that methods put on a flow's demand. */
  private boolean capped() {
    double narrowest = Arrays.stream(path).mapToDouble(network::capacity).min().orElse(0);
    double widest = Arrays.stream(network.capacities()).max().orElse(0);
    return same(sent, 2 * narrowest) || same(sent, 1.1 * widest);
  }

  private Optional<String> bottleneck() {
    if (path.length == 1 || !(price > 0)) {
      return Optional.empty();
    }
    double most = Arrays.stream(path).mapToDouble(link -> now.prices()[link]).max().orElse(0);
    int[] dearest = Arrays.stream(path).filter(link -> same(now.prices()[link], most)).toArray();
    if (dearest.length == 0) {
      return Optional.empty();
    }
    String share = Figures.rounded(100 * most / price, 3) + "% of q.";
    return Optional.of(
        dearest.length > 1
            ? "No one link is its bottleneck: " + dearest.length + " each charge " + share
            : "Its main bottleneck is " + label(dearest[0]) + ", which charges " + share);
  }

  private List<String> maxMin() {
    String rule = "Max-min fairness has no prices: all flows grow together until a link fills.";
    if (same(rate, network.max(flow))) {
      return List.of(rule, "This one stopped at its own maximum.");
    }
    double[] levels = new double[network.flowCount()];
    Arrays.setAll(levels, f -> now.rates()[f] > network.min(f) ? -now.rates()[f] : 0);
    double[] highest = network.routes().leastOverLinks(levels);
    return Arrays.stream(path)
        .filter(link -> same(now.loads()[link], network.capacity(link)))
        .boxed()
        .max(Comparator.comparingDouble(link -> highest[link]))
        .map(link -> List.of(rule, "This one was stopped by " + label(link) + ", which is full."))
        .orElse(List.of(rule));
  }

  private String label(int link) {
    return network.topology().linkLabel(link);
  }

  private List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    List<Integer> dearest =
        Arrays.stream(path)
            .boxed()
            .sorted(Comparator.comparingDouble(link -> -now.prices()[link]))
            .limit(
                path.length <= LISTED_LINKS + 1 || Double.isNaN(price) ? path.length : LISTED_LINKS)
            .toList();
    for (int link : Arrays.stream(path).filter(dearest::contains).toArray()) {
      String value =
          Double.isNaN(price)
              ? units.ofShare(now.loads()[link], network.capacity(link))
              : units.ofPrice(now.prices()[link]);
      rows.add(new Row(label(link), value, Item.link(network.links().get(link).id())));
    }
    if (dearest.size() < path.length) {
      double rest =
          Arrays.stream(path)
              .filter(l -> !dearest.contains(l))
              .mapToDouble(l -> now.prices()[l])
              .sum();
      rows.add(
          ShownNumbers.ownRow(
              Figures.count(path.length - dearest.size(), "cheaper link"), units.ofPrice(rest)));
    }
    if (!Double.isNaN(price)) {
      rows.add(ShownNumbers.ownRow("Path price q", units.ofPrice(price)));
    }
    now.values(Quantity.WINDOW)
        .ifPresent(
            all ->
                rows.add(
                    ShownNumbers.ownRow("Window", Figures.rounded(all[flow], 4) + " packets")));
    now.values(Quantity.RTT)
        .ifPresent(
            all ->
                rows.add(
                    ShownNumbers.ownRow(
                        "Round trip", Figures.rounded(1e3 * all[flow], 4) + " ms")));
    return rows;
  }
}
