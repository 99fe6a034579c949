package org.numsim.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.numsim.chart.Chart;
import org.numsim.io.AtomicFile;
import org.numsim.network.Network;
import org.numsim.simulation.Result;
import org.numsim.simulation.Trace;

/** The files that {@code --out} writes. */
public final class ResultFolder {
  /** The names of the JSON and CSV files. An input file could have one of these names too. */
  public static final List<String> TABLES =
      List.of("result.json", "flows.csv", "links.csv", "trace.csv");

  /** The table of paths, which is written only if some flow may have several. */
  @API(status = INTERNAL)
  public static final String PATHS = "paths.csv";

  private ResultFolder() {}

  /** The files that {@link #write} makes for this result. */
  @API(status = INTERNAL)
  public static List<String> names(Result result) {
    Trace trace = result.trace();
    Network network = result.last().network();
    return trace == null
        ? withPaths(network, List.of("result.json", "flows.csv", "links.csv"))
        : names(network, Chart.of(trace));
  }

  /** The files of a run that has these charts. */
  @API(status = INTERNAL)
  public static List<String> names(Network network, List<Chart> charts) {
    List<String> names = new ArrayList<>(TABLES);
    charts.forEach(chart -> names.add(ResultPictures.name(chart)));
    names.add(ResultPictures.REPORT);
    return withPaths(network, names);
  }

  private static List<String> withPaths(Network network, List<String> names) {
    return network.multipath() ? Stream.concat(names.stream(), Stream.of(PATHS)).toList() : names;
  }

  /** Writes the JSON and the tables and, for a run, the trace, the charts and the report. */
  public static void write(ResultJson json, Path folder) {
    Result result = json.result();
    AtomicFile.text(folder.resolve("result.json"), json::write);
    AtomicFile.text(folder.resolve("flows.csv"), sink -> ResultTables.flows(result.last(), sink));
    AtomicFile.text(folder.resolve("links.csv"), sink -> ResultTables.links(result.last(), sink));
    if (result.last().network().multipath()) {
      AtomicFile.text(folder.resolve(PATHS), sink -> ResultTables.paths(result.last(), sink));
    }
    Trace trace = result.trace();
    if (trace != null) {
      AtomicFile.text(folder.resolve("trace.csv"), sink -> ResultTables.trace(trace, sink));
      ResultPictures.write(result, folder);
    }
  }
}
