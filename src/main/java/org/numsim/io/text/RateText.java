package org.numsim.io.text;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.numsim.io.Rate;
import org.numsim.io.text.Numbers.NumberWithUnit;
import org.numsim.network.Scenario;

/** Reads and writes the text of a capacity or a rate, with its unit. */
@API(status = API.Status.INTERNAL)
public final class RateText {
  private static final Set<String> USUAL = Set.of("bps", "kbps", "Mbps", "Gbps");
  private static final Pattern UNIT =
      Pattern.compile("(?i)(k|m|g|t|kilo|mega|giga|tera)?(b|bits?)?(ps|/s|/sec|persec)?");
  private static final Pattern BYTES =
      Pattern.compile("(?i:[kmgt])?(B(ps|/[sS](ec)?)?|(?i:byte.*))");

  private RateText() {}

  /**
   * Reads {@code 10}, {@code 10G}, {@code 10 Gb/s}, {@code 1e9 bps} and the like.
   *
   * @throws RefusedException with the quoted text and what is wrong with it
   */
  public static Rate parse(String typed) {
    if (typed.indexOf('/') > 0 && Character.isDigit(typed.charAt(typed.length() - 1))) {
      return new Rate(Numbers.plain(typed), false);
    }
    NumberWithUnit measure = Numbers.measure(typed);
    if (measure.unit().isEmpty()) {
      return new Rate(measure.scaled(0), false);
    }
    if (USUAL.contains(measure.unit())) {
      return new Rate(measure.scaled(powerOf(measure.unit())), true);
    }
    if (BYTES.matcher(measure.unit()).matches()) {
      throw Numbers.refusal(
          typed, "is ambiguous: a capital B may mean bytes or bits. Write it in Mbps or Gbps.");
    }
    if (!isUnit(measure.unit())) {
      throw Numbers.refusal(typed, "has an unknown unit. Use bps, kbps, Mbps, Gbps or Tbps.");
    }
    return new Rate(measure.scaled(powerOf(measure.unit())), true);
  }

  /** Reads a rate of 0 or more in the unit of a scenario. */
  public static double parseFor(Scenario scenario, String typed) {
    Rate rate = parse(typed.strip());
    if (rate.value() < 0) {
      throw Numbers.refusal(typed, "must be 0 or more.");
    }
    if (rate.mbps() && !scenario.mbps()) {
      throw Numbers.refusal(
          typed, "has a unit, but the scenario's capacities have none. Leave it out.");
    }
    return rate.value();
  }

  public static boolean isUnit(String text) {
    Matcher unit = UNIT.matcher(text);
    return unit.matches()
        && (unit.group(2) != null || (unit.group(1) != null && unit.group(3) == null));
  }

  /** The power of ten that converts a unit to Mbps. */
  static int powerOf(String unit) {
    return 3 * "bkmgt".indexOf(unit.toLowerCase(Locale.ROOT).charAt(0)) - 6;
  }

  /** The rate as a scenario file writes it, with full precision. */
  public static String exact(Rate rate) {
    double value = rate.value();
    if (!rate.mbps() || value == 0) {
      return Numbers.exact(value, 0);
    }
    return value >= 1000 && value % 100 == 0
        ? Numbers.exact(value, -3) + " Gbps"
        : Numbers.exact(value, 0) + " Mbps";
  }
}
