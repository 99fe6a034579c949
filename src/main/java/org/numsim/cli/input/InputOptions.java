package org.numsim.cli.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.io.ImportOptions;
import org.numsim.io.ImportOptions.DemandAs;
import org.numsim.io.ImportOptions.Links;
import org.numsim.io.Scenarios;
import org.numsim.method.Common;
import org.numsim.method.Settings;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;
import picocli.CommandLine.Option;

/** The options of every command that reads a file. */
@API(status = API.Status.INTERNAL)
public final class InputOptions {
  @Option(
      names = "--flows",
      paramLabel = "WHICH",
      description =
          "Replaces the file's flows: all-pairs, or random:N for N random pairs of nodes. With all-routes, its own demands keep every route that it lists.")
  private @Nullable String flows;

  @Option(
      names = "--demands",
      paramLabel = "FILE",
      description = "A demand file or traffic matrix that gives the flows.")
  private @Nullable Path demands;

  @Option(
      names = "--demand-as",
      paramLabel = "ROLE",
      description = "How a demand's value is used: weight (default), cap or ignore.")
  private DemandAs demandAs = DemandAs.WEIGHT;

  @Option(
      names = "--links",
      paramLabel = "KIND",
      description = "How an undirected edge is read: duplex (default), shared or directed.")
  private Links links = Links.DUPLEX;

  @Option(
      names = "--capacity-attribute",
      paramLabel = "NAME",
      description = "The edge attribute or column that holds capacities.")
  private @Nullable String capacityAttribute;

  @Option(
      names = "--default-capacity",
      paramLabel = "RATE",
      description =
          "The capacity of edges that have none, such as 10G (default: the median, or 1 Gbps).")
  private @Nullable String defaultCapacity;

  @Option(
      names = "--cost-attribute",
      paramLabel = "NAME",
      description = "The edge attribute or column that holds routing costs.")
  private @Nullable String costAttribute;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "The format of a file that could be read in two ways, such as edge-list.")
  private @Nullable String format;

  @Option(
      names = "--matrix",
      paramLabel = "N",
      description = "Which of a series of traffic matrices to take, counted from 1.")
  private @Nullable Integer matrix;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook to read.")
  private @Nullable String sheet;

  private final List<Path> inputs = new ArrayList<>();

  /** These options, with the seed if one is among the settings that were typed. */
  public ImportOptions options(Settings given) {
    return new ImportOptions(
        flows,
        links,
        capacityAttribute,
        defaultCapacity,
        demandAs,
        demands,
        given.find(Common.SEED).orElse(null),
        format,
        costAttribute,
        matrix,
        sheet);
  }

  /** Reads a file or a bundled scenario. */
  Scenario open(String file, Settings given, Progress progress) {
    return Scenarios.open(file, options(given), progress, inputs::add);
  }

  /** The files read so far, which no output may replace. */
  List<Path> inputs() {
    return List.copyOf(inputs);
  }
}
