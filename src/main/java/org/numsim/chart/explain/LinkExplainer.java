package org.numsim.chart.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Axis;
import org.numsim.chart.Explanation;
import org.numsim.chart.Explanation.Row;
import org.numsim.chart.Item;
import org.numsim.chart.Plot;
import org.numsim.chart.data.CrossingFlows;
import org.numsim.chart.data.FlowPath;
import org.numsim.chart.data.RunUnits;
import org.numsim.method.Quantity;
import org.numsim.method.Settings;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.optimum.Optimum;
import org.numsim.simulation.Snapshot;

/** Explains one link's price. */
final class LinkExplainer {
  private static final int LISTED_FLOWS = 5;

  private final Settings settings;
  private final Snapshot now;
  private final int link;
  private final RunUnits units;
  private final Network network;
  private final int[] flows;

  /** For each flow, the rate that it sends across this link. */
  private final double[] rates;

  private final double capacity;
  private final double load;
  private final double price;

  LinkExplainer(Settings settings, Snapshot now, int link, RunUnits units) {
    this.settings = settings;
    this.now = now;
    this.link = link;
    this.units = units;
    network = now.network();
    PathRates split = now.pathRates();
    rates = CrossingFlows.rates(split, network.linkCount(), link);
    // A flow with a choice may have a path here that it does not use.
    double[] crossing = CrossingFlows.paths(split.paths(), network.linkCount(), link);
    flows =
        IntStream.range(0, crossing.length)
            .filter(
                flow ->
                    network.pathLimit(flow) > 1
                        ? FlowPath.isInUse(rates[flow] / now.rates()[flow])
                        : crossing[flow] > 0)
            .toArray();
    capacity = now.physical().capacity(link);
    load = now.loads()[link];
    price = now.prices()[link];
  }

  Explanation explain(@Nullable Snapshot before, int colour, boolean optimumHidden) {
    String name = network.topology().linkLabel(link);
    Plot blank =
        new Plot(
            "Demand",
            Axis.linear(units.priceTitle()),
            Axis.linear(RunUnits.titled("Load", units.rate())),
            List.of());
    if (capacity == 0 || (flows.length == 0 && !(network.multipath() && price > 0))) {
      String why =
          capacity == 0
              ? "This link has failed, so it carries nothing."
              : "No flow crosses this link.";
      return new Explanation(name, List.of(why), rows(), blank.withNote("no flows"));
    }
    List<String> sentences = new ArrayList<>(List.of(usage()));
    if (network.links().get(link).random() != null) {
      now.values(Quantity.DRAWN_CAPACITY)
          .ifPresent(
              drawn ->
                  sentences.add(
                      "The capacity is random, and that value is its mean. At the moment it is "
                          + units.ofRate(drawn[link])
                          + "."));
    }
    if (Double.isNaN(price)) {
      return new Explanation(name, sentences, rows(), blank.withNote("no prices"));
    }
    String title = "Why does " + name + " charge " + units.ofPrice(price) + "?";
    if (settings.method().inSeconds()) {
      sentences.add("Its price is " + units.meaning() + ", which comes from its queue.");
      Optional.ofNullable(now.tcp())
          .ifPresent(tcp -> sentences.add("Its queue is " + tcp.queueText(link) + "."));
    } else if (settings.method().reportsAverages()
        || (now.extras().containsKey(Quantity.DRAWN_CAPACITY)
            && now.extras().containsKey(Quantity.ITERATE))) {
      sentences.add("This price is a time average." + rule());
    } else if (before != null && before.round() == now.round() - 1) {
      sentences.add(update(before));
    }
    Optimum optimum = now.optimum();
    if (optimum == null || optimum.conflict() != null) {
      return new Explanation(title, sentences, rows(), blank.withNote("no optimum"));
    }
    if (optimumHidden) {
      // The demand curve would cross the capacity at the optimal price, or near it.
      return new Explanation(title, sentences, rows(), blank.withNote("the optimum is hidden"));
    }
    sentences.add(valueOfCapacity(optimum));
    if (network.multipath()) {
      sentences.add(
          "The demand curve has a step down wherever a flow would move to a cheaper path.");
    }
    return new Explanation(
        title,
        sentences,
        rows(),
        ExplanationPlots.demand(blank, now, link, optimum.prices()[link], colour));
  }

  private String rule() {
    // The workings state the rule exactly.
    return settings
        .method()
        .ruleInWords(settings)
        .filter(words -> now.workings() == null)
        .map(words -> " The rule: " + words + ".")
        .orElse("");
  }

  private String usage() {
    String state =
        ShownNumbers.same(load, capacity)
            ? "the link is full"
            : load > capacity
                ? "the link is overloaded by " + units.ofRate(load - capacity)
                : units.ofRate(capacity - load) + " is unused";
    return "The load from the link's %s is %s%s, and its capacity is %s, so %s."
        .formatted(
            Figures.count(flows.length, "flow"),
            units.ofRate(load),
            now.extras().containsKey(Quantity.ITERATE) ? " on average" : "",
            units.ofRate(capacity),
            state);
  }

  /**
   * States the load, the change in price and the method's rule as three separate facts, because
   * with momentum the price can move against the load.
   */
  private String update(Snapshot before) {
    double earlier = before.prices()[link];
    String move =
        price == earlier
            ? "stayed at " + units.ofPrice(price)
            : (price > earlier ? "rose by " : "fell by ")
                + units.ofPrice(Math.abs(price - earlier));
    String rule = rule();
    boolean imperfect = !settings.signalling().perfect();
    double[] sent = before.extras().get(Quantity.ITERATE);
    if (sent != null && network.multipath()) {
      // A snapshot of averages does not hold the last round's split, so its load is unknown.
      return "In the last round the price " + move + "." + rule;
    }
    double[] loads = sent == null ? before.loads() : before.network().routes().sumOverLinks(sent);
    double excess =
        loads[link]
            - before.values(Quantity.DRAWN_CAPACITY).orElse(before.network().capacities())[link];
    return "In the last round, load − capacity was %s, and the price %s.%s%s"
        .formatted(
            units.ofRate(excess),
            move,
            rule,
            imperfect
                ? " The link uses the rates that have reached it, so the load that it sees may differ."
                : "");
  }

  /**
   * An optimal price is a supergradient of the optimal utility, so it is an upper bound on the gain
   * from one more unit of capacity.
   */
  private String valueOfCapacity(Optimum optimum) {
    double optimal = optimum.prices()[link];
    if (optimum.dualityGap() != null) {
      return "No prices lead the flows to the best rates here. The dual function is least when this price is "
          + units.ofPrice(optimal)
          + ".";
    }
    if (optimal == 0) {
      return "At the optimum its price is 0: more capacity here would not raise the total utility.";
    }
    String unit = units.rate().isEmpty() ? "unit" : units.rate();
    return now.tcp() != null
        ? "The theory predicts that this price settles at " + units.ofPrice(optimal) + "."
        : "At the optimum its price is %s: one more %s of capacity would add at most that much to the total utility."
            .formatted(units.ofPrice(optimal), unit);
  }

  /** Rows for the link's fastest flows, the sum of its other flows, and the total load. */
  private List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    int[] fastest =
        Arrays.stream(flows)
            .boxed()
            .sorted(Comparator.comparingDouble(flow -> -rates[flow]))
            .mapToInt(Integer::intValue)
            .toArray();
    int listed = ShownNumbers.listed(fastest.length, LISTED_FLOWS);
    for (int flow : Arrays.stream(fastest, 0, listed).sorted().toArray()) {
      Item item = Item.flow(network.flowId(flow));
      rows.add(new Row(network.flowLabel(flow), units.ofRate(rates[flow]), item));
    }
    if (listed < fastest.length) {
      double rest = Arrays.stream(fastest, listed, fastest.length).mapToDouble(f -> rates[f]).sum();
      rows.add(new Row(Figures.count(fastest.length - listed, "other flow"), units.ofRate(rest)));
    }
    rows.add(new Row("Load", units.ofShare(load, capacity)));
    now.values(Quantity.VIRTUAL_QUEUE)
        .ifPresent(all -> rows.add(new Row("Virtual queue Q", Figures.rounded(all[link], 4))));
    now.values(Quantity.QUEUE)
        .ifPresent(all -> rows.add(new Row("Queue", Figures.rounded(all[link], 4) + " packets")));
    return rows;
  }
}
