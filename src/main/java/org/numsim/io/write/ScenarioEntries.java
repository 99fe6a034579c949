package org.numsim.io.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.formula.FormulaUtility;
import org.numsim.io.Rate;
import org.numsim.io.scenario.LinkEntries;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.RateText;
import org.numsim.network.AlphaFair;
import org.numsim.network.Flow;
import org.numsim.network.LawParameter;
import org.numsim.network.LawParameter.ValueRange;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.RandomCapacity;
import org.numsim.network.RefusedException;
import org.numsim.network.Route;
import org.numsim.network.Scenario;
import org.numsim.network.Utility;

/** A scenario's links and flows as keys and values, without the values that are defaults. */
@API(status = API.Status.INTERNAL)
public final class ScenarioEntries {
  /** A value that is a number, a quantity or a keyword, and so is never quoted. */
  public record UnquotedValue(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  /**
   * One row of the list of links: the link's number, and whether the next link is its duplex
   * reverse.
   */
  private record LinkListRow(int link, boolean duplex) {}

  private final Network network;
  private final boolean mbps;
  private final List<LinkListRow> rows = new ArrayList<>();

  public ScenarioEntries(Scenario scenario) {
    this.network = scenario.network();
    this.mbps = scenario.mbps();
    List<Link> links = network.links();
    int next = 0;
    while (next < links.size()) {
      boolean duplex =
          next + 1 < links.size() && LinkEntries.isReverse(links.get(next), links.get(next + 1));
      rows.add(new LinkListRow(next, duplex));
      next += duplex ? 2 : 1;
    }
  }

  /** The utility to write at the top level: the first flow's, with weight 1. */
  public Utility usual() {
    return network.flowCount() == 0 ? AlphaFair.LOG : network.utility(0).withWeight(1);
  }

  public boolean allDuplex() {
    return !rows.isEmpty() && rows.stream().allMatch(LinkListRow::duplex);
  }

  public int linkRows() {
    return rows.size();
  }

  /** Values are ids as strings, lists of ids or of paths, maps, or {@link UnquotedValue}s. */
  public Stream<Map<String, Object>> links() {
    boolean stated = allDuplex();
    return rows.stream().map(row -> link(network.links().get(row.link), row.duplex && !stated));
  }

  public Stream<Map<String, Object>> flows() {
    Utility usual = usual();
    return IntStream.range(0, network.flowCount()).mapToObj(i -> flow(network.flow(i), usual));
  }

  public Map<String, Object> link(Link link, boolean duplex) {
    Map<String, Object> entry = ends(link.id(), link.from(), link.to());
    entry.put("capacity", capacity(link));
    time(entry, "delay", link.delay());
    number(entry, "cost", link.cost(), 1);
    if (duplex || link.shared()) {
      entry.put(duplex ? "duplex" : "shared", new UnquotedValue("true"));
    }
    law(
        entry,
        "queue",
        link.queueing().discipline(),
        link.queueing().parameters(),
        LawParameter::of);
    number(entry, "buffer", link.queueing().buffer(), Double.NaN);
    return entry;
  }

  private Object capacity(Link link) {
    RandomCapacity random = link.random();
    if (random == null || link.capacity() == 0) {
      return rate(link.capacity());
    }
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("values", random.values().stream().map(this::rate).toList());
    map.put(
        "probabilities",
        random.probabilities().stream().map(p -> new UnquotedValue(Numbers.exact(p, 0))).toList());
    number(map, "hold", random.hold(), 1);
    return map;
  }

  public Map<String, Object> flow(Flow flow, Utility usual) {
    Utility utility = flow.utility();
    if (!(utility instanceof AlphaFair || utility instanceof FormulaUtility)) {
      throw new RefusedException(
          "flow '"
              + flow.id()
              + "' has a utility that is neither alpha-fair nor a formula, which a scenario file cannot hold.");
    }
    Map<String, Object> entry = route(flow);
    number(entry, "weight", flow.utility().weight(), 1);
    if (!utility.withWeight(1).equals(usual)) {
      if (utility instanceof FormulaUtility formula) {
        entry.put("utility", formula.formula());
      } else {
        entry.put("alpha", alpha(utility.alpha()));
      }
    }
    if (flow.min() > 0) {
      entry.put("min", rate(flow.min()));
    }
    if (Double.isFinite(flow.max())) {
      entry.put("max", rate(flow.max()));
    }
    number(entry, "start", flow.start(), 0);
    number(entry, "stop", flow.stop(), Double.POSITIVE_INFINITY);
    law(entry, "tcp", flow.transport().protocol(), flow.transport().parameters(), LawParameter::of);
    number(entry, "backlog", flow.transport().backlog(), Double.NaN);
    time(entry, "rtt", flow.transport().rtt());
    return entry;
  }

  /** A flow's id and the keys that say where it goes. */
  private static Map<String, Object> route(Flow flow) {
    Map<String, Object> entry = ends(flow.id(), null, null);
    if (flow.route() instanceof Route.Between ends) {
      entry = ends(flow.id(), ends.from(), ends.to());
    } else if (flow.route() instanceof Route.Among among) {
      entry = ends(flow.id(), among.from(), among.to());
      entry.put("paths", new UnquotedValue(Route.Among.text(among.paths())));
    } else if (flow.route() instanceof Route.Over path) {
      entry.put("path", path.links());
    } else if (flow.route() instanceof Route.Listed listed) {
      entry.put("paths", listed.paths());
    }
    return entry;
  }

  private static Map<String, Object> ends(String id, @Nullable String from, @Nullable String to) {
    Map<String, Object> entry = new LinkedHashMap<>();
    if (from == null || to == null || !id.equals(Flow.pairId(from, to))) {
      entry.put("id", id);
    }
    if (from != null && to != null) {
      entry.put("from", from);
      entry.put("to", to);
    }
    return entry;
  }

  public UnquotedValue rate(double value) {
    return new UnquotedValue(RateText.exact(new Rate(value, mbps)));
  }

  public static UnquotedValue alpha(double alpha) {
    return new UnquotedValue(alpha == AlphaFair.MAX_MIN ? "max-min" : Numbers.exact(alpha, 0));
  }

  public static void number(Map<String, Object> entry, String key, double value, double assumed) {
    if (Double.compare(value, assumed) != 0) {
      entry.put(key, new UnquotedValue(Numbers.exact(value, 0)));
    }
  }

  private static void time(Map<String, Object> entry, String key, double seconds) {
    if (!Double.isNaN(seconds)) {
      entry.put(key, new UnquotedValue(Numbers.exact(seconds, 3) + " ms"));
    }
  }

  /** A protocol or a queue: its name, or a map if it has parameters. */
  private static <E extends Enum<E>> void law(
      Map<String, Object> entry,
      String key,
      @Nullable E kind,
      Map<String, Object> parameters,
      Function<E, List<LawParameter>> known) {
    if (kind == null) {
      return;
    }
    UnquotedValue name = new UnquotedValue(kind.name().toLowerCase(Locale.ROOT));
    Map<String, Object> map = new LinkedHashMap<>(Map.of("kind", name));
    for (LawParameter parameter : known.apply(kind)) {
      Object value = parameters.get(parameter.name());
      if (value instanceof Double number && parameter.range() == ValueRange.TIME) {
        time(map, parameter.name(), number);
      } else if (value instanceof Double number) {
        number(map, parameter.name(), number, Double.NaN);
      } else if (value != null) {
        map.put(parameter.name(), new UnquotedValue(value.toString()));
      }
    }
    entry.put(key, parameters.isEmpty() ? name : map);
  }
}
