package org.numsim.cli.command;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.cli.terminal.ExitStatus;
import org.numsim.generate.Generators;
import org.numsim.generate.NodePairs;
import org.numsim.io.Rate;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.network.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code generate} command. */
@Command(
    name = "generate",
    description = "Writes a standard network of any size as a scenario file.",
    footer = {
      "",
      "KIND      --size is           default  flows",
      "line      links               5        one over all links, and one on each link",
      "dumbbell  flows               4        all cross the bottleneck",
      "ring      nodes               8        pairs of nodes",
      "grid      nodes along a side  4        pairs of nodes",
      "fat-tree  ports of a switch   4        pairs of hosts, on random shortest paths",
      "random    links               200      half as many as links, on random links"
    })
@API(status = API.Status.INTERNAL)
public final class GenerateCommand implements Callable<Integer> {
  private static final List<String> KINDS =
      List.of("line", "dumbbell", "ring", "grid", "fat-tree", "random");

  /** The kinds, for the shell's completion. */
  static final class NetworkKinds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return KINDS.iterator();
    }
  }

  @Spec
  @SuppressWarnings("NullAway.Init")
  CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "KIND",
      completionCandidates = NetworkKinds.class,
      description = "line, dumbbell, ring, grid, fat-tree or random.")
  String kind = "";

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The .yaml file to write. Long lists go into CSV files beside it.")
  Path target = Path.of("");

  @Option(
      names = "--size",
      paramLabel = "N",
      description = "The size of the network; see the table below.")
  @Nullable Integer size;

  @Option(names = "--flows", paramLabel = "N", description = "The number of flows, or all-pairs.")
  @Nullable String flows;

  @Option(
      names = "--hops",
      paramLabel = "H",
      description = "For random: the mean number of links of a flow (default 10).")
  @Nullable Double hops;

  @Option(
      names = "--capacity",
      paramLabel = "RATE",
      description =
          "The capacity of each link, such as 10G (default 100 Mbps). For random: the largest capacity (default 1).")
  @Nullable String capacity;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed for random choices (default 1).")
  long seed = 1;

  @Override
  public Integer call() {
    kind = kind.toLowerCase(Locale.ROOT);
    if (!KINDS.contains(kind)) {
      throw new RefusedException(
          "KIND must be one of "
              + String.join(", ", KINDS)
              + ", not '"
              + kind
              + "'."
              + Spelling.didYouMean(kind, KINDS));
    }
    if (!List.of("yaml", "yml").contains(ConvertCommand.extension(target))) {
      throw new RefusedException(
          target
              + ": the name must end in .yaml. The convert command can then write other formats.");
    }
    refuseUnused(hops != null && !kind.equals("random"), "--hops");
    refuseUnused(flows != null && (kind.equals("line") || kind.equals("dumbbell")), "--flows");
    Rate rate = capacity == null ? null : Rate.ofOption("--capacity", capacity);
    Scenario scenario = rate == null ? generate() : resized(generate(), rate);
    ConvertCommand.save(scenario, target, List.of(), command.commandLine().getOut());
    return ExitStatus.DONE;
  }

  private void refuseUnused(boolean unused, String option) {
    if (unused) {
      throw new RefusedException(
          option
              + " does not apply to "
              + kind
              + ". Leave it out; --size sets the size of the network.");
    }
  }

  private Scenario generate() {
    return switch (kind) {
      case "line" -> Generators.line(size(5));
      case "dumbbell" -> Generators.dumbbell(size(4));
      case "ring" -> Generators.ring(size(8), pairsAmong(size(8)), seed);
      case "grid" -> Generators.grid(size(4), pairsAmong(Math.pow(size(4), 2)), seed);
      case "fat-tree" -> Generators.fatTree(size(4), pairsAmong(Math.pow(size(4), 3) / 4), seed);
      default -> {
        int count = flows == null ? Math.max(1, size(200) / 2) : count(flows);
        yield Generators.random(
            count, size(flows == null ? 200 : 2 * count), hops == null ? 10 : hops, seed);
      }
    };
  }

  private int size(int otherwise) {
    return size == null ? otherwise : size;
  }

  private long pairsAmong(double ends) {
    if (flows == null) {
      return NodePairs.unasked((long) (ends * (ends - 1)));
    }
    return flows.equalsIgnoreCase("all-pairs") ? Generators.ALL_PAIRS : count(flows);
  }

  private static int count(String text) {
    if (!text.matches("(random:)?\\d{1,9}")) {
      throw new RefusedException("--flows must be a whole number here, not '" + text + "'.");
    }
    return Integer.parseInt(text.replace("random:", ""));
  }

  private Scenario resized(Scenario plain, Rate rate) {
    boolean varied = kind.equals("random");
    double[] capacities =
        Arrays.stream(plain.network().capacities())
            .map(c -> (varied ? c : 1) * rate.value())
            .toArray();
    return new Scenario(
        plain.name(),
        plain.description(),
        plain.network().withCapacities(capacities),
        plain.events(),
        rate.mbps(),
        plain.packetBytes(),
        plain.settings(),
        null,
        plain.warnings());
  }
}
