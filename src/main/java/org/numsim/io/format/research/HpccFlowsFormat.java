package org.numsim.io.format.research;

import java.util.List;
import java.util.stream.IntStream;
import org.numsim.io.build.ImportedDemand;
import org.numsim.io.build.ImportedFlows;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.DemandContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Figures;

/**
 * The flow files of HPCC and its forks: a count, then rows that start with a source and a
 * destination. The forks differ in the other columns, none of which is a rate.
 */
final class HpccFlowsFormat implements FileFormat {
  private static final int NARROWEST = 5;
  private static final int WIDEST = 8;

  @Override
  public String name() {
    return "hpcc-flows";
  }

  @Override
  public boolean givesOnlyDemands() {
    return true;
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    List<WordLine> lines = WordLines.sample(probe, WIDEST + 2);
    if (lines.size() < 2 || lines.get(0).size() > 1) {
      return Confidence.NONE;
    }
    List<WordLine> rows = lines.subList(1, lines.size());
    // A square matrix under a line with its size has the same shape, but its diagonal is zero.
    boolean matrix =
        rows.size() == rows.get(0).size()
            && IntStream.range(0, rows.size())
                .allMatch(i -> Numbers.orNaN(rows.get(i).word(i)) == 0);
    return Confidence.CERTAIN.when(
        !matrix && rows.stream().limit(2).anyMatch(HpccFlowsFormat::isFlow));
  }

  private static boolean isFlow(WordLine row) {
    return row.size() >= NARROWEST
        && row.size() <= WIDEST
        && row.startsWithWholes(4)
        && row.isAllNumbers();
  }

  @Override
  public FileContent read(FileProbe probe) {
    return new DemandContent(flows -> read(probe.input(), probe.context(), flows));
  }

  private static void read(InputFile input, ReadContext context, ImportedFlows flows) {
    try (WordLines lines = WordLines.streamed(input, context)) {
      lines.leaveOutTitle(context);
      WordLine top = lines.next();
      top.requireSize(1, 1, "the count of flows");
      long count = top.whole(0, "the count of flows");
      for (long read = 0; read < count; read++) {
        if (!lines.nextIs(line -> line.isWhole(0) || line.isWhole(1))) {
          throw top.tooFew(count, "flow", read);
        }
        WordLine row = lines.next();
        row.requireSize(NARROWEST, WIDEST, "an HPCC flow, 'src dst priority port bytes start'");
        flows.add(ImportedDemand.of(input, "", row.nodeId(0), row.nodeId(1), "", row.number()));
      }
      context.warn(
          count, "flow", "left out the priority, size and times of %s: each runs all the time");
      context.warn(
          lines.skipRest(),
          "line",
          "left out %s after the declared " + Figures.count(count, "flow"));
    }
  }
}
