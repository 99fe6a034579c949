package org.numsim.io.format;

import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.numsim.io.build.ImportedFlows;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.syntax.Element;
import org.numsim.io.table.InputTable;

/** What a format found in a file. */
@API(status = API.Status.INTERNAL)
public sealed interface FileContent {
  /** A scenario file, or another file that was converted to the same keys. */
  record ScenarioContent(Element root) implements FileContent {}

  /** Another tool's nodes, edges and demands. */
  record GraphContent(ImportedGraph graph) implements FileContent {}

  /**
   * Demands for a topology from another file.
   *
   * @param reader reads the demands one at a time, so that millions of them need no list
   */
  record DemandContent(Consumer<ImportedFlows> reader) implements FileContent {}

  /**
   * A table whose columns are the keys of a scenario's links or flows. Its rows are not read yet.
   */
  record EntryTableContent(InputTable table) implements FileContent {}
}
