package org.numsim.ui.presenter.display;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.numsim.network.Figures;
import org.numsim.simulation.Snapshot;

/**
 * How much the active flows send together, and how equally.
 *
 * @param jainIndex (Σx)² / (n · Σx²): 1 if all n rates are equal, and 1/n if one flow has
 *     everything; NaN if nothing is sent
 */
record RateTotals(double sum, double jainIndex) {
  static RateTotals of(Snapshot now) {
    double[] rates =
        IntStream.range(0, now.rates().length)
            .filter(now.network()::active)
            .mapToDouble(flow -> now.rates()[flow])
            .toArray();
    double sum = Arrays.stream(rates).sum();
    double squaredShares = Arrays.stream(rates).map(rate -> (rate / sum) * (rate / sum)).sum();
    return new RateTotals(sum, sum > 0 ? 1 / (rates.length * squaredShares) : Double.NaN);
  }

  String text() {
    return "Sum of rates %s    Jain's index %s"
        .formatted(Figures.rounded(sum, 4), Figures.rounded(jainIndex, 3));
  }
}
