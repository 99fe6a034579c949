package org.numsim.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.numsim.network.Figures;
import org.numsim.network.Queueing.Discipline;
import org.numsim.network.Scenario;
import org.numsim.simulation.Snapshot;
import org.numsim.tcp.TcpModel;

/**
 * What a run's numbers are measured in.
 *
 * @param rate empty for bare numbers
 */
record Units(String rate, Signal signal) {
  /** What a price is. */
  enum Signal {
    BARE("", ""),
    PER_MBPS("utility per Mbps", ""),
    DELAY("delay, s", "queueing delay"),
    LOSS("loss probability", "the probability of a loss"),
    MARKS("marking probability", "the probability of a mark"),
    MIXED("probability, or delay in s", "loss, marks or delay");

    private final String unit;
    private final String meaning;

    Signal(String unit, String meaning) {
      this.unit = unit;
      this.meaning = meaning;
    }
  }

  /** The units of the whole network. */
  static Units of(Scenario scenario, Snapshot now) {
    return of(
        scenario, now, IntStream.range(0, now.loads().length).filter(l -> now.loads()[l] > 0));
  }

  /** The units on some links, which under TCP may differ from the others'. */
  static Units of(Scenario scenario, Snapshot now, IntStream links) {
    TcpModel tcp = now.tcp();
    if (tcp == null) {
      return scenario.mbps() ? new Units("Mbps", Signal.PER_MBPS) : new Units("", Signal.BARE);
    }
    List<Signal> signals = links.mapToObj(link -> signal(tcp, link)).distinct().toList();
    return new Units(
        scenario.mbps() ? "Mbps" : "packets/s",
        signals.size() == 1 && tcp.conflict().isEmpty() ? signals.get(0) : Signal.MIXED);
  }

  private static Signal signal(TcpModel tcp, int link) {
    if (tcp.pricedByDelay(link)) {
      return Signal.DELAY;
    }
    return tcp.discipline(link) == Discipline.DROPTAIL ? Signal.LOSS : Signal.MARKS;
  }

  /** The unit of a price; empty for bare numbers. */
  String price() {
    return signal.unit;
  }

  /** What a TCP source takes for the price; empty if there is no TCP. */
  String meaning() {
    return signal.meaning;
  }

  String rateTitle() {
    return titled("Rate", rate);
  }

  String priceTitle() {
    return titled("Price", price());
  }

  /** A rate with its unit. */
  String ofRate(double value) {
    return (Figures.rounded(value, 4) + " " + rate).strip();
  }

  /** A load out of a capacity. */
  String ofShare(double load, double capacity) {
    return Figures.rounded(load, 4) + " of " + ofRate(capacity);
  }

  String ofPrice(double value) {
    return Figures.rounded(value, 4) + (signal == Signal.DELAY ? " s" : "");
  }

  static String titled(String quantity, String unit) {
    return unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
  }
}
