package org.numsim.io;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numsim.io.Numbers.Measure;
import org.numsim.network.Figures;
import org.numsim.network.RefusedException;

/**
 * A capacity or a rate.
 *
 * @param mbps whether it came with a unit, and is now in Mbps; if not it is a bare number
 */
public record Rate(double value, boolean mbps) {
  private static final Set<String> USUAL = Set.of("bps", "kbps", "Mbps", "Gbps");
  private static final Pattern UNIT =
      Pattern.compile("(?i)(k|m|g|t|kilo|mega|giga|tera)?(b|bits?)?(ps|/s|/sec|persec)?");
  private static final Pattern BYTES =
      Pattern.compile("(?i:[kmgt])?(B(ps|/[sS](ec)?)?|(?i:byte.*))");

  /**
   * Reads {@code 10}, {@code 10G}, {@code 10 Gb/s}, {@code 1e9 bps} and the like.
   *
   * @throws RefusedException with the quoted text and what is wrong with it
   */
  static Rate parse(String typed) {
    if (typed.indexOf('/') > 0 && Character.isDigit(typed.charAt(typed.length() - 1))) {
      return new Rate(Numbers.plain(typed), false);
    }
    Measure measure = Numbers.measure(typed);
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

  /**
   * The capacity that an option gives.
   *
   * @throws RefusedException that names the option, unless it is a rate above 0
   */
  public static Rate ofOption(String option, String typed) {
    Rate rate;
    try {
      rate = parse(typed);
    } catch (IllegalArgumentException e) {
      throw new RefusedException(option + " " + e.getMessage());
    }
    if (rate.value <= 0) {
      throw new RefusedException(option + " must be above 0, not '" + typed + "'.");
    }
    return rate;
  }

  static boolean isUnit(String text) {
    Matcher unit = UNIT.matcher(text);
    return unit.matches()
        && (unit.group(2) != null || (unit.group(1) != null && unit.group(3) == null));
  }

  /** The power of ten that takes a unit to Mbps. */
  static int powerOf(String unit) {
    return 3 * "bkmgt".indexOf(unit.toLowerCase(Locale.ROOT).charAt(0)) - 6;
  }

  /** As a scenario file writes it, with no loss. */
  String exact() {
    if (!mbps || value == 0) {
      return Numbers.exact(value, 0);
    }
    return value >= 1000 && value % 100 == 0
        ? Numbers.exact(value, -3) + " Gbps"
        : Numbers.exact(value, 0) + " Mbps";
  }

  /** As a message shows it. */
  public String brief() {
    return mbps && value >= 1000
        ? Figures.brief(value / 1000) + " Gbps"
        : Figures.brief(value) + (mbps ? " Mbps" : "");
  }
}
