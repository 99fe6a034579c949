package org.numsim.grade;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * What a student was asked for, with the text that they typed. A blank text is a missing value.
 *
 * @param rates by the flow's id
 * @param prices by the link's id
 */
@API(status = API.Status.INTERNAL)
public record Answer(Map<String, String> rates, Map<String, String> prices) {
  /** Copies the maps and keeps their order. */
  public Answer {
    rates = Collections.unmodifiableMap(new LinkedHashMap<>(rates));
    prices = Collections.unmodifiableMap(new LinkedHashMap<>(prices));
  }

  /** The values on one line, such as "Rates: a = 2, b = 1/3. Prices: L = 0.5." */
  public String describe() {
    return Stream.of(describe("Rates", rates), describe("Prices", prices))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private static String describe(String title, Map<String, String> values) {
    return values.isEmpty()
        ? ""
        : values.entrySet().stream()
            .map(
                each -> each.getKey() + " = " + (each.getValue().isBlank() ? "?" : each.getValue()))
            .collect(Collectors.joining(", ", title + ": ", "."));
  }
}
