package org.numsim.io.format.research;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Figures;
import org.numsim.network.Topology;

/** YATES's {@code .hosts} file, whose lines name the rows and columns of a series of matrices. */
final class HostsFile {
  private HostsFile() {}

  /** The hosts file with the name of the topology or the series: beside it, or in ../hosts. */
  static @Nullable Path find(ReadContext context) {
    List<InputFile> opened = context.opened();
    for (InputFile named : opened) {
      for (InputFile near : opened) {
        for (String folder : List.of("", "../hosts/")) {
          Path file = near.sibling(folder + named.stem() + ".hosts");
          if (Files.isRegularFile(file)) {
            return file;
          }
        }
      }
    }
    return null;
  }

  /** The ids in the file, which must be {@code count} different nodes of the topology. */
  static List<String> read(ReadContext context, Path file, Topology topology, int count) {
    InputFile input = context.open(file);
    Set<String> hosts = new LinkedHashSet<>();
    for (WordLines lines = WordLines.of(input, context); lines.hasNext(); ) {
      WordLine line = lines.next();
      line.requireSize(1, 1, "the name of one host");
      if (topology.nodeNumber(line.word(0)) < 0) {
        throw line.error("the topology has no node '" + line.word(0) + "'.");
      }
      if (!hosts.add(line.word(0))) {
        throw line.error("the host '" + line.word(0) + "' is listed twice. Keep one.");
      }
    }
    if (hosts.size() != count) {
      throw input.error(
          0,
          "it lists %s, but the traffic matrices are for %s. Check that they belong together."
              .formatted(Figures.count(hosts.size(), "host"), count));
    }
    context.warn(
        count,
        "host",
        "took the order of the matrix's %s from " + input.name() + ", and its values as bit/s");
    return List.copyOf(hosts);
  }
}
