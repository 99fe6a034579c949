package org.numsim.chart;

import org.numsim.method.Quantity;
import org.numsim.network.Figures;
import org.numsim.network.Scenario;
import org.numsim.simulation.Snapshot;

/**
 * What a run's numbers are measured in.
 *
 * @param rate empty for bare numbers
 * @param price empty for bare numbers
 * @param signal what a price is to a TCP source; empty when it is just a price
 */
record Units(String rate, String price, String signal) {
  static Units of(Scenario scenario, Snapshot now) {
    if (!now.extras().containsKey(Quantity.QUEUE)) {
      return scenario.mbps() ? new Units("Mbps", "utility per Mbps", "") : new Units("", "", "");
    }
    String rate = scenario.mbps() ? "Mbps" : "packets/s";
    return new Units(rate, "loss, or delay in s", "loss or delay");
  }

  boolean ofTcp() {
    return !signal.isEmpty();
  }

  String rateTitle() {
    return titled("Rate", rate);
  }

  String priceTitle() {
    return titled("Price", price);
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
    return Figures.rounded(value, 4);
  }

  static String titled(String quantity, String unit) {
    return unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
  }
}
