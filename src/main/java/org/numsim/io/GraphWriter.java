package org.numsim.io;

import java.nio.file.Path;
import org.numsim.io.write.DotWriter;
import org.numsim.io.write.GraphmlWriter;
import org.numsim.network.RefusedException;
import org.numsim.simulation.Result;

/**
 * Writes a solved network as GraphML or DOT, with each link's load and price. The flows are not
 * written.
 */
public final class GraphWriter {
  private GraphWriter() {}

  /** Writes GraphML. Throws a {@link RefusedException} if a link has no ends. */
  public static void graphml(Result result, Path file) {
    AtomicFile.text(file, new GraphmlWriter(result)::write);
  }

  /** Writes Graphviz DOT. Throws a {@link RefusedException} if a link has no ends. */
  public static void dot(Result result, Path file) {
    AtomicFile.text(file, new DotWriter(result)::write);
  }
}
