package org.numsim.chart.data;

import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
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
@API(status = API.Status.INTERNAL)
public record RunUnits(String rate, PriceSignal signal) {
  /** What a price is. */
  enum PriceSignal {
    BARE("", ""),
    PER_MBPS("utility per Mbps", ""),
    DELAY("delay, s", "queueing delay"),
    LOSS("loss probability", "the probability of a loss"),
    MARKS("marking probability", "the probability of a mark"),
    MIXED("probability, or delay in s", "loss, marks or delay");

    private final String unit;
    private final String meaning;

    PriceSignal(String unit, String meaning) {
      this.unit = unit;
      this.meaning = meaning;
    }
  }

  /** The units of the whole network. */
  public static RunUnits of(Scenario scenario, Snapshot now) {
    return of(
        scenario, now, IntStream.range(0, now.loads().length).filter(l -> now.loads()[l] > 0));
  }

  /** The units on some links, which under TCP may differ from the others'. */
  public static RunUnits of(Scenario scenario, Snapshot now, IntStream links) {
    TcpModel tcp = now.tcp();
    if (tcp == null) {
      return scenario.mbps()
          ? new RunUnits("Mbps", PriceSignal.PER_MBPS)
          : new RunUnits("", PriceSignal.BARE);
    }
    List<PriceSignal> signals = links.mapToObj(link -> signal(tcp, link)).distinct().toList();
    return new RunUnits(
        scenario.mbps() ? "Mbps" : "packets/s",
        signals.size() == 1 && tcp.conflict().isEmpty() ? signals.get(0) : PriceSignal.MIXED);
  }

  private static PriceSignal signal(TcpModel tcp, int link) {
    if (tcp.pricedByDelay(link)) {
      return PriceSignal.DELAY;
    }
    return tcp.discipline(link) == Discipline.DROPTAIL ? PriceSignal.LOSS : PriceSignal.MARKS;
  }

  /** The unit of a price; empty for bare numbers. */
  public String price() {
    return signal.unit;
  }

  /** What a TCP source takes for the price; empty if there is no TCP. */
  public String meaning() {
    return signal.meaning;
  }

  public String rateTitle() {
    return titled("Rate", rate);
  }

  public String priceTitle() {
    return titled("Price", price());
  }

  /** A rate with its unit. */
  public String ofRate(double value) {
    return (Figures.rounded(value, 4) + " " + rate).strip();
  }

  /** A load out of a capacity. */
  public String ofShare(double load, double capacity) {
    return Figures.rounded(load, 4) + " of " + ofRate(capacity);
  }

  public String ofPrice(double value) {
    return Figures.rounded(value, 4) + (signal == PriceSignal.DELAY ? " s" : "");
  }

  public static String titled(String quantity, String unit) {
    return unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
  }
}
