package org.numsim.io.format.research;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.numsim.io.Rate;
import org.numsim.io.build.ImportedDemand;
import org.numsim.io.build.ImportedFlows;
import org.numsim.io.build.ImportedLinks;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.DemandContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Node;
import org.numsim.network.Topology;

/**
 * A series of traffic matrices, as YATES, TEAVAR, CFR-RL and FIGRET use: each line is one n × n
 * matrix, row by row. The raw Abilene data has five numbers for each pair, of which the first is
 * the measurement.
 */
final class MatrixSeriesFormat implements FileFormat {
  private static final int RAW_NUMBERS = 5;
  private static final int ABILENE_NODES = 12;

  /** The raw Abilene data counts 100 bytes in 5 minutes. */
  private static final double ABILENE_MBPS = 800 / 300e6;

  /** Below this width, a file with no topology is more likely to be something else. */
  private static final int CLEARLY_WIDE = 36;

  private static final int WIDEST_LIST = 8;
  private static final int SAMPLE = 3;

  @Override
  public String name() {
    return "matrix-series";
  }

  @Override
  public boolean givesOnlyDemands() {
    return true;
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    // One damaged line must not hide the format.
    return WordLines.sample(probe, SAMPLE).stream()
        .map(MatrixSeriesFormat::numbers)
        .filter(WordLine::isAllNumbers)
        .map(line -> confidence(probe, line))
        .max(Comparator.naturalOrder())
        .orElse(Confidence.NONE);
  }

  private static Confidence confidence(FileProbe probe, WordLine line) {
    Topology topology = probe.topology();
    int width = line.size();
    if (side(width) < 2) {
      // A line that is too long for a list or a matrix's row may have lost or gained a number.
      return Confidence.POSSIBLE.when(
          topology != null
              && width > Math.max(WIDEST_LIST, topology.nodes().size() + 1)
              && WordLines.count(probe) < width);
    }
    if (topology != null && side(width) == topology.nodes().size()) {
      return Confidence.CERTAIN;
    }
    // As many lines as numbers in a line: this may be one matrix, with a line for each row.
    if (WordLines.count(probe) == width) {
      return Confidence.POSSIBLE.when(topology != null && HostsFile.find(probe.context()) != null);
    }
    if (topology != null) {
      return HostsFile.find(probe.context()) != null ? Confidence.CERTAIN : Confidence.POSSIBLE;
    }
    // A routing matrix has only 0 and 1, apart from a last column of capacities.
    return Confidence.LIKELY.when(
        width >= CLEARLY_WIDE
            && line.words().stream().limit(width - 1).anyMatch(word -> Numbers.orNaN(word) > 1));
  }

  /** The n for which a line has n² numbers or 5n², or 0 if there is none. No width is both. */
  private static int side(int width) {
    int plain = (int) Math.sqrt(width);
    int raw = (int) Math.sqrt((double) width / RAW_NUMBERS);
    return plain * plain == width ? plain : RAW_NUMBERS * raw * raw == width ? raw : 0;
  }

  /** Splits the line at semicolons or commas, if it uses those in place of spaces. */
  private static WordLine numbers(WordLine line) {
    String text = String.join(" ", line.words());
    String separator =
        text.contains(";") ? ";" : line.size() == 1 || text.contains(", ") ? "," : "";
    return separator.isEmpty()
        ? line
        : line.withWords(
            Pattern.compile(separator).splitAsStream(text).map(String::strip).toList());
  }

  @Override
  public FileContent read(FileProbe probe) {
    Topology topology = probe.topology();
    if (topology == null) {
      throw probe
          .input()
          .error(0, ImportedLinks.demandsAlone(probe.input(), "a series of traffic matrices"));
    }
    return new DemandContent(
        flows -> add(probe.context(), chosen(probe.input(), probe.context()), topology, flows));
  }

  /** The line that {@code --matrix} names. The lines before it must have the same width. */
  private static WordLine chosen(InputFile input, ReadContext context) {
    Integer option = context.matrix();
    int wanted = option == null ? 1 : option;
    try (WordLines lines = WordLines.streamed(input, context)) {
      lines.leaveOutTitle(context);
      WordLine line = numbers(lines.next());
      int width = line.size();
      if (side(width) == 0) {
        throw line.error(
            "each line of a series of traffic matrices has n × n numbers, but this one has "
                + width
                + ".");
      }
      for (int taken = 1; taken < wanted; taken++) {
        if (!lines.hasNext()) {
          throw input.error(
              0,
              "--matrix is %s, but the last matrix in this file is number %s."
                  .formatted(wanted, taken));
        }
        line = numbers(lines.next());
        line.requireSize(width, width, "a traffic matrix of " + width + " numbers, like the first");
      }
      long total = wanted + lines.skipRest();
      if (option == null && total > 1) {
        context.warn(
            String.format(
                Locale.ROOT,
                "took the first of the %,d traffic matrices in %s; set --matrix",
                total,
                input.name()));
      }
      return line;
    }
  }

  private static void add(
      ReadContext context, WordLine line, Topology topology, ImportedFlows flows) {
    int side = side(line.size());
    int step = line.size() / (side * side);
    Path hosts = HostsFile.find(context);
    if (hosts == null && side != topology.nodes().size()) {
      throw line.error(
          "this line is a traffic matrix for %s nodes, but the topology has %s. If it is for the hosts only, list them in a .hosts file with the topology's name, beside it."
              .formatted(side, topology.nodes().size()));
    }
    List<String> ids =
        hosts != null
            ? HostsFile.read(context, hosts, topology, side)
            : flows.nodesInOrder(side).stream().map(Node::id).toList();
    // YATES, whose matrices come with a hosts file, counts bit/s.
    double mbps =
        step == RAW_NUMBERS && side == ABILENE_NODES
            ? ABILENE_MBPS
            : hosts != null ? 1e-6 : Double.NaN;
    for (int pair = 0; pair < side * side; pair++) {
      double value = line.decimal(pair * step, "the demand");
      if (value < 0) {
        throw line.error("the demand '" + line.word(pair * step) + "' must be 0 or more.");
      }
      Rate rate = Double.isNaN(mbps) ? new Rate(value, false) : new Rate(value * mbps, true);
      flows.add(
          new ImportedDemand(
              "", ids.get(pair / side), ids.get(pair % side), rate, List.of(), line.number()));
    }
    if (step > 1) {
      context.warn(
          (long) side * side,
          "pair",
          "five numbers for each of %s: took the first, which the Abilene data set measured");
    }
  }
}
