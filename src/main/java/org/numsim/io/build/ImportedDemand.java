package org.numsim.io.build;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.io.Rate;
import org.numsim.io.text.ColumnHeading;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.RateText;

/**
 * Traffic between two nodes, as another tool's file gives it.
 *
 * @param id empty if the file gives no meaningful name
 * @param value null when only the pair is given
 * @param routes the routes that the file gives, each as the keys of its edges
 */
@API(status = API.Status.INTERNAL)
public record ImportedDemand(
    String id, String from, String to, @Nullable Rate value, List<List<String>> routes, int line) {
  /** All names for a demand's value, including those that an edge list may also use. */
  public static final List<String> VALUE_NAMES =
      Stream.concat(
              ColumnHeading.DEMANDS.stream(),
              Stream.of("value", "rate", "amount", "bandwidth", "bw", "weight"))
          .toList();

  /** A demand from its value as it was typed, which is empty when there is none. */
  public static ImportedDemand of(
      InputFile input, String id, String from, String to, String value, int line) {
    if (from.isEmpty() || to.isEmpty()) {
      throw input.error(line, "a demand needs both a source and a target.");
    }
    Rate rate;
    try {
      rate = value.isEmpty() ? null : RateText.parse(value);
    } catch (IllegalArgumentException e) {
      throw input.error(line, "the demand " + e.getMessage());
    }
    if (rate != null && rate.value() < 0) {
      throw input.error(line, "the demand '" + value + "' must be 0 or more.");
    }
    return new ImportedDemand(id, from, to, rate, List.of(), line);
  }

  public ImportedDemand over(List<List<String>> given) {
    return new ImportedDemand(id, from, to, value, given, line);
  }
}
