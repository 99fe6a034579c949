package org.numsim.io.text;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.numsim.network.RefusedException;

/**
 * Reads numbers as people type them, in any locale. A refusal is an {@link
 * IllegalArgumentException} whose message starts with the quoted text, so that the caller can put a
 * key before it.
 */
@API(status = API.Status.INTERNAL)
public final class Numbers {
  private static final int LONGEST = 400;
  private static final Set<String> UNLIMITED =
      Set.of("inf", ".inf", "+inf", "infinity", "unlimited", "never", "none", "\u221e");
  private static final Set<String> USUAL_UNITS =
      Set.of("bps", "kbps", "Mbps", "Gbps", "s", "ms", "us");
  private static final Pattern MEASURE =
      Pattern.compile(
          "([-+]?[.,]?\\d(?:[\\d.,_']|\\h(?=\\d{3}))*+)(?:[eE]([-+]?\\d{1,4}))?\\h*(\\D*)");

  private Numbers() {}

  /**
   * A number and what follows it.
   *
   * @param digits with a decimal point and no grouping
   */
  record NumberWithUnit(String typed, String digits, int exponent, String unit) {
    /** The number times a power of ten, rounded once, so that 0.01 Gbps is exactly 10 Mbps. */
    double scaled(int power) {
      int total = exponent + power;
      double value = Double.parseDouble(total == 0 ? digits : digits + "e" + total);
      if (Double.isInfinite(value)) {
        throw refusal(typed, "is too large.");
      }
      if (Math.abs(value) < Double.MIN_NORMAL && new BigDecimal(digits).signum() != 0) {
        throw refusal(typed, "is too small.");
      }
      return value + 0.0;
    }
  }

  static NumberWithUnit measure(String typed) {
    if (isPlain(typed)) {
      return new NumberWithUnit(typed, typed, 0, "");
    }
    // A large file has millions of values like "10 Mbps", so these avoid the slow pattern.
    int space = typed.indexOf(' ');
    if (space > 0
        && isPlain(typed.substring(0, space))
        && USUAL_UNITS.contains(typed.substring(space + 1))) {
      return new NumberWithUnit(typed, typed.substring(0, space), 0, typed.substring(space + 1));
    }
    Matcher parts = MEASURE.matcher(TextEncoding.toHalfWidth(typed).strip().replace('\u2212', '-'));
    if (typed.length() > LONGEST || !parts.matches()) {
      throw refusal(typed, "is not a number.");
    }
    int exponent = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
    return new NumberWithUnit(
        typed, digits(typed, parts.group(1)), exponent, parts.group(3).strip());
  }

  /** Whether it is just digits, with one point at most among them. */
  private static boolean isPlain(String text) {
    int point = text.indexOf('.');
    for (int i = 0; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return text.length() > (point < 0 ? 0 : 1) && text.length() <= LONGEST;
  }

  private static String digits(String typed, String written) {
    if (isPlain(written.charAt(0) == '-' ? written.substring(1) : written)) {
      return written;
    }
    if (written.matches("[-+]?[1-9]\\d{0,2},\\d{3}")) {
      throw ambiguous(typed, written, ",");
    }
    if (written.matches("[-+]?\\d*[.,]?\\d*") && !written.endsWith(",")) {
      return written.replace(',', '.');
    }
    Matcher grouped =
        Pattern.compile("([-+]?[1-9]\\d{0,2}(\\D)\\d{3}(?:\\2\\d{3})*+)(?:(?!\\2)[.,](\\d+))?")
            .matcher(written);
    if (!grouped.matches()) {
      throw refusal(typed, "is not a number.");
    }
    String whole = grouped.group(1).replace(grouped.group(2), "");
    return grouped.group(3) == null ? whole : whole + "." + grouped.group(3);
  }

  public static IllegalArgumentException ambiguous(String typed, String written, String mark) {
    String whole = written.replace(mark, "");
    String fraction =
        new BigDecimal(written.replace(mark, ".")).stripTrailingZeros().toPlainString();
    return refusal(
        typed,
        "is ambiguous: '%s' may group thousands (%s) or mark decimals (%s). Write one of those."
            .formatted(mark, whole, fraction));
  }

  /** A number with no unit, or a fraction such as 1/3. */
  public static double plain(String typed) {
    int slash = typed.indexOf('/');
    String above = slash > 0 ? typed.substring(0, slash).strip() : "";
    String below = slash > 0 ? typed.substring(slash + 1).strip() : "";
    if (isPlain(above.startsWith("-") ? above.substring(1) : above) && isPlain(below)) {
      double fraction = plain(above) / plain(below);
      if (Double.isFinite(fraction)) {
        return fraction;
      }
    }
    NumberWithUnit measure = measure(typed);
    if (!measure.unit.isEmpty()) {
      throw refusal(typed, "is not a plain number.");
    }
    return measure.scaled(0);
  }

  /** A part of a whole: a plain number, or a percentage such as 5%. */
  public static double share(String typed) {
    String text = typed.strip();
    return text.endsWith("%")
        ? plain(text.substring(0, text.length() - 1).strip()) / 100
        : plain(text);
  }

  /** The error that an answer may have, as a share of the right value. */
  public static double allowedError(String typed) {
    double share = share(typed);
    if (share < 0 || share >= 1) {
      throw refusal(typed, "must be a part of the answer below 100%, such as 5% or 0.05.");
    }
    return share;
  }

  /** The number, or NaN for anything else. Use it for optional values, such as a position. */
  public static double orNaN(String typed) {
    try {
      return typed.isEmpty() ? Double.NaN : plain(typed);
    } catch (IllegalArgumentException e) {
      return Double.NaN;
    }
  }

  /** A time with its unit, in seconds. Only 0 may be written without a unit. */
  public static double seconds(String typed) {
    NumberWithUnit measure = measure(typed);
    return switch (measure.unit.toLowerCase(Locale.ROOT)) {
      case "s", "sec", "secs", "second", "seconds" -> measure.scaled(0);
      case "ms", "msec", "millisecond", "milliseconds" -> measure.scaled(-3);
      case "us", "\u00b5s", "\u03bcs", "usec", "microsecond", "microseconds" -> measure.scaled(-6);
      case "ns" -> measure.scaled(-9);
      default -> {
        if (measure.unit.isEmpty() && measure.scaled(0) == 0) {
          yield 0;
        }
        throw refusal(
            typed, "needs a unit of time: s, ms or us, as in '" + measure.digits + " ms'.");
      }
    };
  }

  /** A point in a run: a number of rounds or seconds without a unit, or a time with its unit. */
  public static double roundOrTime(String typed) {
    NumberWithUnit measure = measure(typed);
    return measure.unit.isEmpty() || measure.unit.matches("(?i)rounds?")
        ? measure.scaled(0)
        : seconds(typed);
  }

  /** A number of packets, which must be above 0. */
  public static double packets(String typed) {
    NumberWithUnit measure = measure(typed);
    if (!measure.unit.matches("(?i)(packets?|pkts?|p)?") || measure.scaled(0) <= 0) {
      throw refusal(typed, "must be a number of packets above 0.");
    }
    return measure.scaled(0);
  }

  /** A size in bytes, which must be above 0. */
  public static double bytes(String typed) {
    NumberWithUnit measure = measure(typed);
    if (!measure.unit.matches("([kK]?B|(?i:bytes?))?") || measure.scaled(0) <= 0) {
      throw refusal(typed, "must be a size above 0 in bytes, such as '1500 B'.");
    }
    return measure.scaled(measure.unit.matches("[kK]B") ? 3 : 0);
  }

  /** Whether the text says "no limit". */
  public static boolean isUnlimited(String typed) {
    return UNLIMITED.contains(typed.toLowerCase(Locale.ROOT));
  }

  /** The shortest text for the value times 10 to this power that loses no precision. */
  public static String exact(double value, int power) {
    if (power == 0 && value == (int) value) {
      return Integer.toString((int) value);
    }
    BigDecimal exact = BigDecimal.valueOf(value).scaleByPowerOfTen(power).stripTrailingZeros();
    int magnitude = exact.precision() - exact.scale();
    return Math.abs(magnitude) < 13 ? exact.toPlainString() : exact.toString().replace("E", "e");
  }

  public static IllegalArgumentException refusal(String typed, String why) {
    return new RefusedException("'" + typed + "' " + why);
  }
}
