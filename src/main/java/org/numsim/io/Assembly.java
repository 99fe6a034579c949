package org.numsim.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numsim.generate.NodePairs;
import org.numsim.io.Formats.Content;
import org.numsim.io.Formats.Document;
import org.numsim.io.Formats.Graph;
import org.numsim.io.Formats.Tabular;
import org.numsim.io.Table.Layout;
import org.numsim.network.AlphaFair;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.Scenario;
import org.numsim.network.Topology;

/** Puts links and flows together, from whichever files and options give them. */
final class Assembly {
  private Assembly() {}

  /** The scenario of a file in any format. */
  static Scenario scenario(Reading reading, Source source) {
    Content content = Formats.read(reading, source);
    if (content instanceof Document document) {
      return ScenarioReader.read(reading, source, document.root());
    }
    Sketch sketch = sketch(reading, content);
    ImportedLinks links = new ImportedLinks(reading, sketch, false);
    Topology topology = links.topology();
    Network network =
        flows(reading, source, topology, 1, ownDemands(reading, sketch, links, topology, 1));
    return new Scenario(
        sketch.name.isBlank() ? source.stem() : sketch.name.strip(),
        sketch.description.strip(),
        network,
        List.of(),
        reading.mbps(),
        Scenario.DEFAULT_PACKET_BYTES,
        Map.of(),
        null,
        reading.warnings());
  }

  /** The graph of a file that is wanted for its links and is not a {@link Document}. */
  static Sketch sketch(Reading reading, Content content) {
    if (content instanceof Graph graph) {
      return graph.sketch();
    }
    Table table = ((Tabular) content).table();
    Source source = table.source();
    boolean sized =
        table.column(Heading.CAPACITIES) >= 0 || reading.options().capacityAttribute() != null;
    if (table.layout() == Layout.HEADLESS && table.top().width() > 2 && table.isAllBits()) {
      throw source.error(
          0,
          "this looks like a routing matrix. Add a header that names the flows, and a 'capacity' column.");
    }
    if (table.layout() == Layout.MATRIX
        || (table.layout() == Layout.HEADLESS && table.top().width() > 3)) {
      throw source.error(
          0,
          Formats.demandsAlone(source, "a traffic matrix")
              + ". For links, write the columns from,to,capacity, or a routing matrix with a 'capacity' column.");
    }
    if (!sized && (table.column(DemandTableReader.VALUES) >= 0 || table.has("path", "via"))) {
      throw source.error(0, Formats.demandsAlone(source, "a list of demands or flows"));
    }
    if (table.layout() == Layout.COLUMNS && !(table.has("from") && table.has("to"))) {
      throw source.error(
          table.top().line(),
          "an edge list needs the columns 'from' and 'to'. Links without ends need a scenario"
              + " file that names this table under 'links' and gives their flows.");
    }
    Sketch sketch = new Sketch(reading, source);
    EdgeListReader.read(reading, table, sketch);
    return sketch;
  }

  /** Makes flows of the demands in the file that the links came from; null if it has none. */
  static @Nullable Supplier<Network> ownDemands(
      Reading reading, Sketch sketch, ImportedLinks links, Topology topology, double alpha) {
    return sketch.demands.isEmpty()
        ? null
        : () -> new ImportedFlows(reading, sketch.source, topology, alpha).own(sketch, links);
  }

  /**
   * The flows that the options ask for, else the file's own, else one for each pair of nodes.
   *
   * @param own null if the file has none
   */
  static Network flows(
      Reading reading,
      Source source,
      Topology topology,
      double alpha,
      @Nullable Supplier<Network> own) {
    Path demands = reading.options().demands();
    if (reading.options().flows() != null) {
      if (demands != null) {
        reading.warn("--flows overrides --demands: left out " + demands);
      }
      return pairs(reading, source, topology, alpha, reading.options().flows());
    }
    if (demands != null) {
      if (own != null) {
        reading.warn("--demands takes the place of the file's own flows");
      }
      return flowsOf(reading, reading.open(demands), topology, alpha, false);
    }
    return own != null ? own.get() : pairs(reading, source, topology, alpha, null);
  }

  /**
   * The flows in a file of their own.
   *
   * @param named whether a scenario names it, which makes a table of pairs one of flows, where a
   *     fault is an error, and not one of demands, where it is dropped and counted
   */
  static Network flowsOf(
      Reading reading, Source source, Topology topology, double alpha, boolean named) {
    Content content = Formats.read(reading, source);
    if (content instanceof Graph graph && !graph.sketch().demands.isEmpty()) {
      return new ImportedFlows(reading, source, topology, alpha).foreign(graph.sketch());
    }
    if (!(content instanceof Tabular tabular)) {
      throw source.error(
          0,
          "it holds no demands. Give a traffic matrix, a CSV with from,to,demand, or a demand file.");
    }
    Table table = tabular.table();
    boolean flowKeys =
        table.has("path", "via", "alpha", "min", "max", "start", "stop", "tcp", "rtt");
    if (table.layout() == Layout.COLUMNS
        && !DemandTableReader.hasValues(table)
        && (named || flowKeys)) {
      FlowEntries flows = new FlowEntries(reading, source, topology, alpha);
      Columns.read(reading, table, FlowEntries.KIND.keys(), true, flows::add);
      return flows.finish(0);
    }
    ImportedFlows flows = new ImportedFlows(reading, source, topology, alpha);
    DemandTableReader.read(reading, table, topology, flows);
    return flows.finish();
  }

  /**
   * Flows between pairs of nodes.
   *
   * @param which {@code all-pairs} or {@code random:N}; null if nobody asked for any
   */
  static Network pairs(
      Reading reading, Source source, Topology topology, double alpha, @Nullable String which) {
    NodePairs pairs = new NodePairs(topology);
    long count = pairs.count(reading.progress());
    if (count == 0) {
      throw source.error(
          0,
          "it has no flows, and no link joins two nodes to make any."
              + " Add 'flows', or give the links 'from' and 'to'.");
    }
    long wanted = howMany(reading, count, which);
    if (wanted > Limits.FLOWS) {
      throw source.error(
          0, Limits.over(Limits.FLOWS, "flow") + " Ask for fewer with --flows random:N.");
    }
    return pairs.connect(wanted, reading.seed(), new AlphaFair(1, alpha), reading.progress());
  }

  private static long howMany(Reading reading, long pairs, @Nullable String which) {
    String all = Figures.count(pairs, "connected pair") + " of nodes";
    if (which != null) {
      long asked = ImportOptions.pairsWanted(which);
      if (asked > pairs && asked != Long.MAX_VALUE) {
        reading.warn(which + " is more than the " + all + ": made one flow for each");
      }
      return Math.min(asked, pairs);
    }
    long made = NodePairs.unasked(pairs);
    if (made < pairs) {
      reading.warn(
          "no flows given: made %s, a sample with seed %s of the %s; set --flows or --demands"
              .formatted(Figures.count(made, "flow"), reading.seed(), all));
      return made;
    }
    reading.warn("no flows given: made one for each of the " + all + "; set --flows or --demands");
    return pairs;
  }
}
