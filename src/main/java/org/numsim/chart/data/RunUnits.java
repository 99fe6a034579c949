package org.numsim.chart.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.numsim.chart.View;
import org.numsim.network.Figures;
import org.numsim.network.Scenario;
import org.numsim.simulation.Snapshot;
import org.numsim.tcp.TcpModel;

/**
 * The units of a run's rates and prices.
 *
 * @param rate the unit of a rate; empty if rates have no unit
 */
@API(status = API.Status.INTERNAL)
public record RunUnits(String rate, PriceSignal signal) {
  /** What a price measures. */
  enum PriceSignal {
    NO_UNIT("", ""),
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
    // Before anything is sent, the links that will be used decide.
    double[] used =
        Arrays.stream(now.loads()).anyMatch(load -> load > 0) || now.tcp() == null
            ? now.loads()
            : now.network().paths().routes().users();
    return of(scenario, now, IntStream.range(0, used.length).filter(link -> used[link] > 0));
  }

  /** The units on some links. Under TCP, different links can have different kinds of price. */
  public static RunUnits of(Scenario scenario, Snapshot now, IntStream links) {
    TcpModel tcp = now.tcp();
    if (tcp == null) {
      return scenario.mbps()
          ? new RunUnits("Mbps", PriceSignal.PER_MBPS)
          : new RunUnits("", PriceSignal.NO_UNIT);
    }
    List<PriceSignal> signals = links.mapToObj(link -> signal(tcp, link)).distinct().toList();
    boolean readByDelay =
        tcp.conflict().isPresent()
            && IntStream.range(0, now.rates().length)
                .anyMatch(flow -> tcp.protocol(flow).delayBased());
    return new RunUnits(
        scenario.mbps() ? "Mbps" : "packets/s",
        signals.size() == 1 && !readByDelay ? signals.get(0) : PriceSignal.MIXED);
  }

  private static PriceSignal signal(TcpModel tcp, int link) {
    if (tcp.pricedByDelay(link)) {
      return PriceSignal.DELAY;
    }
    return tcp.queues()[link].marking() ? PriceSignal.MARKS : PriceSignal.LOSS;
  }

  /** The unit of a price; empty if prices have no unit. */
  public String price() {
    return signal.unit;
  }

  /** Whether a pinned run's rates have this unit. */
  public boolean sharesRates(View.Pinned run) {
    return run.rateUnit() == null || rate.equals(run.rateUnit());
  }

  /** Whether a pinned run's prices have this unit. */
  public boolean sharesPrices(View.Pinned run) {
    return run.priceUnit() == null || price().equals(run.priceUnit());
  }

  /** The title of an axis for queues of a method that counts in rounds. */
  public String backlogTitle() {
    return titled("Backlog", rate.isEmpty() ? "" : rate + " × rounds");
  }

  /** What a TCP source uses as the price; empty if there is no TCP. */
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

  /** A load and a capacity, as in "3 of 10 Mbps". */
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
