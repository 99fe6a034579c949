package org.numsim.io;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.numsim.io.Fields.Kind;
import org.numsim.network.AlphaFair;
import org.numsim.network.Flow;
import org.numsim.network.Network;
import org.numsim.network.NetworkBuilder;
import org.numsim.network.NoRouteException;
import org.numsim.network.Route;
import org.numsim.network.Topology;
import org.numsim.network.Transport;
import org.numsim.network.Transport.Protocol;

/** Streams the entries under a scenario's {@code flows} into a network. */
final class FlowEntries {
  static final Kind KIND =
      new Kind(
          "flow",
          "{id: web, from: A, to: B}",
          "id from to path via weight alpha min max start stop tcp backlog rtt");

  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private final Reading reading;
  private final Source source;
  private final Topology topology;
  private final double alpha;
  private final NetworkBuilder builder;
  private final IntStream.Builder lines = IntStream.builder();
  private final Names unnamed = new Names();

  FlowEntries(Reading reading, Source source, Topology topology, double alpha) {
    this.reading = reading;
    this.source = source;
    this.topology = topology;
    this.alpha = alpha;
    this.builder = new NetworkBuilder(topology);
  }

  void add(Element entry) {
    Fields fields = new Fields(source, entry, KIND);
    if (builder.size() == Limits.FLOWS) {
      throw fields.error(Limits.over(Limits.FLOWS, "flow"));
    }
    String id = id(fields);
    Route route;
    AlphaFair utility;
    try {
      route = route(fields);
    } catch (IllegalArgumentException e) {
      throw fields.error(fields.has("via") ? "via" : "path", "flow '" + id + "' " + e.getMessage());
    }
    try {
      utility = new AlphaFair(fields.number("weight", Numbers::plain, 1), fields.alpha(alpha));
    } catch (IllegalArgumentException e) {
      throw fields.error("weight", "flow '" + id + "': " + e.getMessage() + ".");
    }
    try {
      builder.add(
          new Flow(
              id,
              route,
              utility,
              fields.rate("min", reading, 0),
              fields.unlimited("max") ? UNLIMITED : fields.rate("max", reading, UNLIMITED),
              fields.number("start", Numbers::moment, 0),
              fields.unlimited("stop")
                  ? UNLIMITED
                  : fields.number("stop", Numbers::moment, UNLIMITED),
              transport(fields)));
    } catch (IllegalArgumentException e) {
      requireKnownLinks(fields, id);
      throw source.error(entry.line(), e);
    }
    lines.add(entry.line());
  }

  private void requireKnownLinks(Fields fields, String id) {
    try {
      fields.ids("path").forEach(link -> Walks.link(topology, link));
    } catch (IllegalArgumentException e) {
      throw fields.error("path", "flow '" + id + "' " + e.getMessage());
    }
  }

  private String id(Fields fields) {
    String id = fields.text("id");
    if (id != null) {
      return id;
    }
    String from = fields.text("from");
    String to = fields.text("to");
    return unnamed.fresh(
        from == null || to == null ? "f" + (builder.size() + 1) : Flow.pairId(from, to));
  }

  private Route route(Fields fields) {
    String from = fields.text("from");
    String to = fields.text("to");
    if (fields.has("path") && fields.has("via")) {
      throw new IllegalArgumentException("has both 'path' and 'via'. Keep one.");
    }
    if (from != null) {
      Walks.node(topology, from);
    }
    if (to != null) {
      Walks.node(topology, to);
    }
    if (fields.has("path") || fields.has("via")) {
      List<String> path =
          fields.has("path") ? fields.ids("path") : Walks.via(topology, stops(fields));
      // With no nodes there is no order to check, and the builder finds a link that is unknown.
      if (!topology.nodes().isEmpty()) {
        Walks.requireConnected(topology, path, from, to);
      }
      return new Route.Over(path);
    }
    if (from == null || to == null) {
      throw new IllegalArgumentException("needs 'from' and 'to', or a 'path', or 'via'.");
    }
    return new Route.Between(from, to);
  }

  /** The nodes of {@code via}, which may leave out the ends that 'from' and 'to' give. */
  private static List<String> stops(Fields fields) {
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

  private static Transport transport(Fields fields) {
    if (!fields.has("tcp") && !fields.has("backlog") && !fields.has("rtt")) {
      return Transport.UNSTATED;
    }
    double rtt = fields.number("rtt", Numbers::seconds, Double.NaN);
    if (rtt <= 0) {
      throw fields.error("rtt", "rtt must be above 0.");
    }
    return new Transport(
        fields.choice("tcp", Protocol.class),
        fields.number("backlog", Numbers::packets, Double.NaN),
        rtt);
  }

  Network finish(int line) {
    if (builder.size() == 0) {
      throw source.error(
          line,
          "there are no flows. Add one, or leave 'flows' out to get one for each pair of nodes.");
    }
    try {
      return builder.build(reading.progress());
    } catch (NoRouteException e) {
      throw source.error(lines.build().toArray()[e.flow()], e);
    }
  }
}
