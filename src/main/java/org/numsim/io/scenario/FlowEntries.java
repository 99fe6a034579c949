package org.numsim.io.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.numsim.io.build.PathChecker;
import org.numsim.io.build.UniqueIds;
import org.numsim.io.scenario.EntryFields.EntryKind;
import org.numsim.io.syntax.Element;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.InputLimits;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Flow;
import org.numsim.network.LawParameter;
import org.numsim.network.Network;
import org.numsim.network.NetworkBuilder;
import org.numsim.network.NoRouteException;
import org.numsim.network.Route;
import org.numsim.network.Topology;
import org.numsim.network.Transport;
import org.numsim.network.Transport.Protocol;
import org.numsim.network.Utility;

/** Adds the entries under a scenario's {@code flows} to a network, one at a time. */
@API(status = API.Status.INTERNAL)
public final class FlowEntries {
  public static final EntryKind KIND =
      new EntryKind(
          "flow",
          "{id: web, from: A, to: B}",
          "id from to path via paths weight alpha utility min max start stop tcp backlog rtt count");

  private static final int MOST_COPIES = 1_000_000;
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private final ReadContext context;
  private final InputFile input;
  private final Topology topology;
  private final Utility usual;
  private final NetworkBuilder builder;
  private final IntStream.Builder lines = IntStream.builder();
  private final UniqueIds unnamed = new UniqueIds();

  public FlowEntries(ReadContext context, InputFile input, Topology topology, Utility usual) {
    this.context = context;
    this.input = input;
    this.topology = topology;
    this.usual = usual;
    this.builder = new NetworkBuilder(topology);
  }

  public void add(Element entry) {
    EntryFields fields = new EntryFields(input, entry, KIND);
    int count = count(fields);
    if (count > InputLimits.FLOWS - builder.size()) {
      throw fields.error(InputLimits.over(InputLimits.FLOWS, "flow"));
    }
    String id = id(fields);
    Route route;
    Utility utility = UtilityEntry.read(fields, context, usual);
    try {
      route = route(fields, id);
    } catch (IllegalArgumentException e) {
      String key = fields.has("paths") ? "paths" : fields.has("via") ? "via" : "path";
      throw fields.error(key, "flow '" + id + "' " + e.getMessage());
    }
    try {
      utility = utility.withWeight(fields.number("weight", Numbers::plain, 1));
    } catch (IllegalArgumentException e) {
      throw fields.error("weight", "flow '" + id + "': " + e.getMessage() + ".");
    }
    try {
      Flow flow =
          new Flow(
              id,
              route,
              utility,
              fields.rate("min", context, 0),
              fields.unlimited("max") ? UNLIMITED : fields.rate("max", context, UNLIMITED),
              fields.number("start", Numbers::roundOrTime, 0),
              fields.unlimited("stop")
                  ? UNLIMITED
                  : fields.number("stop", Numbers::roundOrTime, UNLIMITED),
              transport(fields));
      for (int copy = 1; copy <= count; copy++) {
        builder.add(fields.has("count") ? renamed(flow, id + "-" + copy) : flow);
        lines.add(entry.line());
      }
    } catch (IllegalArgumentException e) {
      requireKnownLinks(fields, id);
      throw input.error(entry.line(), e);
    }
  }

  private static int count(EntryFields fields) {
    double count = fields.number("count", Numbers::plain, 1);
    if (count < 1 || count > MOST_COPIES || count != Math.rint(count)) {
      throw fields.error("count", "count must be a whole number from 1 to 1,000,000.");
    }
    return (int) count;
  }

  private static Flow renamed(Flow flow, String id) {
    return new Flow(
        id,
        flow.route(),
        flow.utility(),
        flow.min(),
        flow.max(),
        flow.start(),
        flow.stop(),
        flow.transport());
  }

  private void requireKnownLinks(EntryFields fields, String id) {
    try {
      fields.ids("path").forEach(link -> PathChecker.link(topology, link));
    } catch (IllegalArgumentException e) {
      throw fields.error("path", "flow '" + id + "' " + e.getMessage());
    }
  }

  private String id(EntryFields fields) {
    String id = fields.text("id");
    if (id != null) {
      return id;
    }
    String from = fields.text("from");
    String to = fields.text("to");
    return unnamed.unique(
        from == null || to == null ? "f" + (builder.size() + 1) : Flow.pairId(from, to));
  }

  private Route route(EntryFields fields, String id) {
    String from = fields.text("from");
    String to = fields.text("to");
    List<String> given = Stream.of("path", "via", "paths").filter(fields::has).toList();
    if (given.size() > 1) {
      throw new IllegalArgumentException(
          "has both '%s' and '%s'. Keep one.".formatted(given.get(0), given.get(1)));
    }
    if (from != null) {
      PathChecker.node(topology, from);
    }
    if (to != null) {
      PathChecker.node(topology, to);
    }
    if (fields.has("path") || fields.has("via")) {
      List<String> path =
          fields.has("path") ? fields.ids("path") : PathChecker.via(topology, stops(fields));
      // With no nodes there is no order to check, and the builder finds a link that is unknown.
      if (!topology.nodes().isEmpty()) {
        PathChecker.requireConnected(topology, path, from, to);
      }
      return new Route.Over(path);
    }
    if (PathsEntry.isList(fields)) {
      return PathsEntry.listed(fields, id, topology);
    }
    Integer count = PathsEntry.count(fields);
    if (from == null || to == null) {
      throw new IllegalArgumentException(
          count == null
              ? "needs 'from' and 'to', or a 'path', or 'via'."
              : "needs 'from' and 'to', between which its paths are found.");
    }
    return count == null ? new Route.Between(from, to) : new Route.Among(from, to, count);
  }

  /** The nodes of {@code via}, which may leave out the ends that 'from' and 'to' give. */
  private static List<String> stops(EntryFields fields) {
    List<String> stops = new ArrayList<>(fields.ids("via"));
    String from = fields.text("from");
    String to = fields.text("to");
    if (from != null && !stops.contains(from)) {
      stops.add(0, from);
    }
    if (to != null && !stops.contains(to)) {
      stops.add(to);
    }
    return stops;
  }

  private static Transport transport(EntryFields fields) {
    if (!fields.has("tcp") && !fields.has("backlog") && !fields.has("rtt")) {
      return Transport.UNSTATED;
    }
    double rtt = fields.number("rtt", Numbers::seconds, Double.NaN);
    if (rtt <= 0) {
      throw fields.error("rtt", "rtt must be above 0.");
    }
    LawEntry<Protocol> tcp = LawEntry.read(fields, "tcp", Protocol.class, LawParameter::of);
    return new Transport(
        tcp.kind(), fields.number("backlog", Numbers::packets, Double.NaN), rtt, tcp.parameters());
  }

  public Network finish(int line) {
    if (builder.size() == 0) {
      throw input.error(
          line,
          "there are no flows. Add one, or leave 'flows' out to get one for each pair of nodes.");
    }
    try {
      Network network = builder.build(context.progress());
      UtilityEntry.check(
          network, (flow, cause) -> input.error(lines.build().toArray()[flow], cause));
      return network;
    } catch (NoRouteException e) {
      throw input.error(lines.build().toArray()[e.flow()], e);
    }
  }
}
