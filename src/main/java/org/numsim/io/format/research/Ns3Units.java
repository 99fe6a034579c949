package org.numsim.io.format.research;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.RateText;

/**
 * Reads rates and delays as ns-3 does: a capital B means bytes, and bare numbers are bit/s and
 * seconds. Each method returns text for an edge's attribute, which is empty if the value is absent.
 */
final class Ns3Units {
  private static final Pattern RATE = Pattern.compile("([\\d.eE+-]+)([kKMG]?)(i?)([bB])(?:ps|/s)");

  private int bareRates;
  private int bareDelays;

  String rate(WordLine line, int at) {
    if (at >= line.size()) {
      return "";
    }
    Matcher parts = RATE.matcher(line.word(at));
    if (parts.matches() && (parts.group(4).equals("B") || !parts.group(3).isEmpty())) {
      double count = line.parsed(at, "the rate", word -> Numbers.plain(parts.group(1)));
      int prefix = " KMG".indexOf(parts.group(2).toUpperCase(Locale.ROOT));
      double unit = Math.pow(parts.group(3).isEmpty() ? 1000 : 1024, prefix);
      return count * unit * (parts.group(4).equals("B") ? 8 : 1) + " bps";
    }
    boolean bare = !line.parsed(at, "the rate", RateText::parse).mbps();
    bareRates += bare ? 1 : 0;
    return line.word(at) + (bare ? " bps" : "");
  }

  String delay(WordLine line, int at) {
    if (at >= line.size()) {
      return "";
    }
    boolean bare = Numbers.orNaN(line.word(at)) > 0;
    bareDelays += bare ? 1 : 0;
    return line.parsed(at, "the delay", word -> Numbers.seconds(bare ? word + " s" : word)) + " s";
  }

  /** Warns of what was assumed. Call it after the last edge. */
  void report(ImportedGraph graph) {
    graph.warn(bareRates, "edge", "no unit on the rate of %s: took bit/s, as ns-3 does");
    graph.warn(bareDelays, "edge", "no unit on the delay of %s: took seconds, as ns-3 does");
  }
}
