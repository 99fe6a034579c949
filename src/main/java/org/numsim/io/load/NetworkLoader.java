package org.numsim.io.load;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numsim.io.ImportOptions;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.build.ImportedLinks;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.EntryTableContent;
import org.numsim.io.format.FileContent.GraphContent;
import org.numsim.io.format.FileContent.ScenarioContent;
import org.numsim.io.format.FileRole;
import org.numsim.io.scenario.EntryFields;
import org.numsim.io.scenario.LinkEntries;
import org.numsim.io.scenario.PathsEntry;
import org.numsim.io.scenario.ScenarioReader;
import org.numsim.io.scenario.UtilityEntry;
import org.numsim.io.syntax.Element;
import org.numsim.io.table.ColumnMapper;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.ReadContext;
import org.numsim.network.AlphaFair;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Node;
import org.numsim.network.Topology;
import org.numsim.network.Utility;

/** Makes the network of a scenario file, whose links are listed in it or come from another file. */
final class NetworkLoader {
  private final ReadContext context;
  private final ScenarioReader scenario;
  private final EntryFields top;
  private final Utility usual;
  private final boolean duplex;

  NetworkLoader(ReadContext context, ScenarioReader scenario) {
    this.context = context;
    this.scenario = scenario;
    this.top = scenario.top();
    this.usual = UtilityEntry.read(top, context, AlphaFair.LOG);
    this.duplex = top.flag("duplex", false);
  }

  Network load() {
    Network network = linksAndFlows();

    return network.withDefaultPaths(PathsEntry.defaultCount(top, network.defaultPaths()));
  }

  private Network linksAndFlows() {
    LinkEntries links = new LinkEntries(context, duplex);
    InputFile named = scenario.namedFile("links");
    if (named == null) {
      scenario.addLinksTo(links);
      return fromEntries(links.finish());
    }
    FileRole role = top.has("duplex") ? FileRole.LINKS_WITH_DUPLEX : FileRole.LINKS;
    InputFile file = SheetChooser.textOf(context, named, role);
    FileContent content = ContentLoader.load(context, file, role, null);
    if (content instanceof ScenarioContent other) {
      return fromOtherScenario(file, other.root());
    }
    if (content instanceof EntryTableContent entries) {
      ColumnMapper.read(
          context, entries.table(), LinkEntries.KIND.keys(), true, row -> links.add(file, row));
      return fromEntries(links.finish());
    }
    return fromGraph(requireGraph(file, content));
  }

  /** The graph in a file that must give links, and that does not use a scenario's keys. */
  static ImportedGraph requireGraph(InputFile input, FileContent content) {
    if (content instanceof GraphContent other) {
      return other.graph();
    }
    throw input.error(0, ImportedLinks.demandsAlone(input, "a list of demands or flows"));
  }

  private Network fromEntries(List<Link> links) {
    if (links.isEmpty() && !(context.allowsDrawing() && top.isEmptyList("links"))) {
      throw top.error(
          "links", "it has no links. Under 'links:' add one: - " + LinkEntries.KIND.example());
    }
    ImportOptions options = context.options();
    if (options.capacityAttribute() != null
        || options.defaultCapacity() != null
        || options.links() != ImportOptions.Links.DUPLEX) {
      context.warn(
          "--links, --capacity-attribute and --default-capacity do not change a scenario's own links");
    }
    if (options.costAttribute() != null) {
      context.warn("--cost-attribute does not change a scenario's own links");
    }
    List<Node> listed = List.copyOf(scenario.nodes().values());
    Topology topology = new Topology(listed, links);
    if (topology.nodes().size() > listed.size()) {
      context.warnOfCaseDifferences(topology.nodes());
    }
    return withFlows(topology, null);
  }

  private Network fromGraph(ImportedGraph imported) {
    ImportedLinks links = new ImportedLinks(context, imported, duplex);
    Topology topology = scenario.withOwnNodes(links.topology());
    return withFlows(topology, flowLoader(topology, usual).ofGraph(imported, links));
  }

  /**
   * Takes the links, and the flows if they are needed, from a routing matrix, a result or another
   * scenario.
   */
  private Network fromOtherScenario(InputFile file, Element document) {
    if (!document.get("links").isEmpty()) {
      throw top.error(
          "links", file.name() + " names a file for its own links. Name that one here.");
    }
    ScenarioReader other = new ScenarioReader(context, file, document);
    LinkEntries links =
        new LinkEntries(context, top.flag("duplex", other.top().flag("duplex", false)));
    other.addLinksTo(links);
    Topology topology =
        scenario.withOwnNodes(new Topology(List.copyOf(other.nodes().values()), links.finish()));
    Utility otherUsual =
        UtilityEntry.read(top, context, UtilityEntry.read(other.top(), context, AlphaFair.LOG));
    return withFlows(topology, flowLoader(topology, otherUsual).ofScenario(other))
        .withDefaultPaths(PathsEntry.defaultCount(other.top(), 1));
  }

  /** The scenario's own flows take the place of those in the file that gave the links. */
  private Network withFlows(Topology topology, @Nullable Supplier<Network> fromLinkFile) {
    FlowLoader flows = flowLoader(topology, usual);
    Supplier<Network> own = flows.ofScenario(scenario);
    return flows.choose(scenario.input(), own != null ? own : fromLinkFile);
  }

  private FlowLoader flowLoader(Topology topology, Utility utility) {
    return new FlowLoader(context, topology, utility, cause -> top.error("utility", cause));
  }
}
