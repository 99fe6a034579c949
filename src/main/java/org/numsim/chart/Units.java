package org.numsim.chart;

import org.numsim.network.Figures;
import org.numsim.network.Scenario;
import org.numsim.simulation.Snapshot;

/**
 * What a run's numbers are measured in.
 *
 * @param rate empty for bare numbers
 * @param price empty for bare numbers
 */
record Units(String rate, String price) {
  static Units of(Scenario scenario, Snapshot now) {
    return scenario.mbps() ? new Units("Mbps", "utility per Mbps") : new Units("", "");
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

  static String titled(String quantity, String unit) {
    return unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
  }
}
