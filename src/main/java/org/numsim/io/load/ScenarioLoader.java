package org.numsim.io.load;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.build.ImportedLinks;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.ScenarioContent;
import org.numsim.io.format.FileRole;
import org.numsim.io.scenario.ScenarioReader;
import org.numsim.io.syntax.Element;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.InputLimits;
import org.numsim.io.text.ReadContext;
import org.numsim.network.AlphaFair;
import org.numsim.network.Network;
import org.numsim.network.Scenario;

/** Turns a file in any format into a scenario. */
@API(status = API.Status.INTERNAL)
public final class ScenarioLoader {
  private ScenarioLoader() {}

  /** Reads the file, and any others that it or the options name. */
  public static Scenario load(ReadContext context, InputFile input) {
    try {
      return scenario(context, input);
    } catch (OutOfMemoryError e) {
      // Everything that was read can be collected by now, so there is memory for the message.
      throw input.error(0, InputLimits.outOfMemory());
    }
  }

  private static Scenario scenario(ReadContext context, InputFile file) {
    Element sheets = SheetChooser.scenarioOf(context, file);
    InputFile input = sheets != null ? file : SheetChooser.textOf(context, file, FileRole.MAIN);
    FileContent content =
        sheets != null
            ? new ScenarioContent(sheets)
            : ContentLoader.load(context, input, FileRole.MAIN, null);
    if (content instanceof ScenarioContent document) {
      ScenarioReader reader = new ScenarioReader(context, input, document.root());
      return reader.scenario(() -> new NetworkLoader(context, reader).load());
    }
    ImportedGraph imported = NetworkLoader.requireGraph(input, content);
    ImportedLinks links = new ImportedLinks(context, imported, false);
    FlowLoader flows =
        new FlowLoader(context, links.topology(), AlphaFair.LOG, cause -> input.error(0, cause));
    Network network = flows.choose(input, flows.ofGraph(imported, links));
    return new Scenario(
        imported.name().isBlank() ? input.stem() : imported.name().strip(),
        imported.description().strip(),
        network,
        List.of(),
        context.mbps(),
        Scenario.DEFAULT_PACKET_BYTES,
        Map.of(),
        null,
        context.warnings());
  }
}
