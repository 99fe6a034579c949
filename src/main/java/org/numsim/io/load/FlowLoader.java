package org.numsim.io.load;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numsim.io.InputException;
import org.numsim.io.build.ImportedFlows;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.build.ImportedLinks;
import org.numsim.io.build.PairFlows;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.DemandContent;
import org.numsim.io.format.FileContent.EntryTableContent;
import org.numsim.io.format.FileContent.GraphContent;
import org.numsim.io.format.FileRole;
import org.numsim.io.scenario.FlowEntries;
import org.numsim.io.scenario.ScenarioReader;
import org.numsim.io.scenario.UtilityEntry;
import org.numsim.io.syntax.Element;
import org.numsim.io.table.ColumnMapper;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Network;
import org.numsim.network.Topology;
import org.numsim.network.Utility;

/** Adds flows to a topology, from whichever option or file gives them. */
final class FlowLoader {
  private final ReadContext context;
  private final Topology topology;
  private final Utility usual;

  /** Makes the error for a flow that cannot have the usual utility, and has no line of its own. */
  private final Function<String, InputException> utilityError;

  FlowLoader(
      ReadContext context,
      Topology topology,
      Utility usual,
      Function<String, InputException> utilityError) {
    this.context = context;
    this.topology = topology;
    this.usual = usual;
    this.utilityError = utilityError;
  }

  /**
   * The flows that the options ask for, else the file's own, else one for each pair of nodes.
   *
   * @param own makes the file's own flows; null if it has none
   */
  Network choose(InputFile input, @Nullable Supplier<Network> own) {
    Network network = chosen(input, own);
    if (ImportedFlows.keepsAllRoutes(context) && !network.multipath()) {
      context.warn("--flows all-routes has no effect: no demand has several routes; see --paths");
    }
    return network;
  }

  private Network chosen(InputFile input, @Nullable Supplier<Network> own) {
    Path demands = context.options().demands();
    if (context.options().flows() != null && !ImportedFlows.keepsAllRoutes(context)) {
      if (demands != null) {
        context.warn("--flows overrides --demands: left out " + demands);
      }
      return pairs(input, context.options().flows());
    }
    if (demands != null) {
      if (own != null) {
        context.warn("--demands takes the place of the file's own flows");
      }
      return fromFile(context.open(demands), FileRole.DEMANDS);
    }
    return own != null ? own.get() : pairs(input, null);
  }

  private Network pairs(InputFile input, @Nullable String which) {
    return checked(PairFlows.make(context, input, topology, usual, which));
  }

  /** For flows that are made from pairs or demands. {@link FlowEntries} checks listed ones. */
  private Network checked(Network network) {
    UtilityEntry.check(network, (flow, cause) -> utilityError.apply(cause));
    return network;
  }

  /** Makes flows from the demands in the file that gave the links; null if it has none. */
  @Nullable Supplier<Network> ofGraph(ImportedGraph imported, ImportedLinks links) {
    return imported.demands().isEmpty()
        ? null
        : () ->
            checked(
                new ImportedFlows(context, imported.input(), topology, usual)
                    .fromSameFile(imported, links));
  }

  /** Makes the flows that a scenario gives under {@code flows}; null if it has no such key. */
  @Nullable Supplier<Network> ofScenario(ScenarioReader scenario) {
    Element given = scenario.top().element("flows");
    if (given == null) {
      return null;
    }
    return () -> {
      if (PairFlows.namesPairs(given.text())) {
        return pairs(scenario.input(), given.text());
      }
      InputFile file = scenario.namedFile("flows");
      return file != null ? fromFile(file, FileRole.FLOWS) : scenario.listedFlows(topology, usual);
    };
  }

  private Network fromFile(InputFile file, FileRole role) {
    InputFile input = SheetChooser.textOf(context, file, role);
    FileContent content = ContentLoader.load(context, input, role, topology);
    if (content instanceof GraphContent other && !other.graph().demands().isEmpty()) {
      return checked(
          new ImportedFlows(context, input, topology, usual).fromOtherFile(other.graph()));
    }
    if (content instanceof DemandContent demands) {
      ImportedFlows flows = new ImportedFlows(context, input, topology, usual);
      demands.reader().accept(flows);
      return checked(flows.finish());
    }
    if (content instanceof EntryTableContent entries) {
      FlowEntries flows = new FlowEntries(context, input, topology, usual);
      ColumnMapper.read(context, entries.table(), FlowEntries.KIND.keys(), true, flows::add);
      return flows.finish(0);
    }
    throw input.error(
        0,
        "it holds no demands. Give a traffic matrix, a CSV with from,to,demand, or a demand file.");
  }
}
