package org.numsim.io.text;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The speed that a label on a map names, such as {@code OC-192c} or {@code 2x10Gb/s}.
 *
 * @param exact false for a range, whose lower end is taken, and for a bound such as "up to 10G",
 *     whose number is taken
 */
@API(status = API.Status.INTERNAL)
public record SpeedLabel(double mbps, boolean exact) {
  private static final int LONGEST = 200;
  private static final double OPTICAL_CARRIER = 51.84;

  /** The largest ratio between two names for the same speed, such as 45 Mbps and DS-3. */
  private static final double AGREEMENT = 1.1;

  private static final Map<String, Double> CARRIERS =
      Map.of(
          "T1", 1.544, "DS1", 1.544, "T3", 44.736, "DS3", 44.736, "E1", 2.048, "E3", 34.368, "E4",
          139.264);
  private static final String NUMBER = "\\d{1,12}(?:\\.\\d{1,9}|,\\d{1,2})?";

  /** "E1/0" and "GE 0/1" name a router's ports. */
  private static final String NO_PORT = "(?![- ]?\\d*+/\\d)";

  private static final Pattern SPEED =
      Pattern.compile(
          "(?<![\\p{L}\\d.,])(?:(?<times>\\d{1,3}|[nN]) ?[xX*×] ?)?(?:"
              + ("(?:(?<low>" + NUMBER + ") ?(?<lowPrefix>[kKMGT])? ?(?:-|–|to) ?)?")
              + ("(?<number>" + NUMBER + ") ?")
              + "(?<unit>(?i:[kmgt](?:bits?|b)(?:ps|/s|/sec)?|bps|bits?/s|gbe|gige|ge)|[MGT])"
              + "|(?i:OC)[- ]?(?<oc>\\d{1,4})c?"
              + "|(?i:STM)[- ]?(?<stm>\\d{1,3})c?"
              + ("|(?<carrier>(?:T|DS)-?[13]|E-?[134])" + NO_PORT)
              + ("|(?<ethernet>(?i:gbe|gige|gigabit ethernet|fast ethernet)|GE)" + NO_PORT)
              + ")(?: ?[xX*×] ?(?<copies>\\d{1,3}))?(?![\\p{L}\\d])");
  private static final Pattern BOUND = Pattern.compile("(?i)[<>≤≥]|\\b(up to|below|above|n ?[x*])");

  /** Returns null unless the label clearly names one speed, or several joined by plus signs. */
  public static @Nullable SpeedLabel parse(String label) {
    if (label.length() > LONGEST) {
      return null;
    }
    boolean exact = !BOUND.matcher(label).find();
    double total = 0;
    double last = 0;
    int end = 0;
    for (Matcher match = SPEED.matcher(label); match.find(); end = match.end()) {
      double speed = speed(match) * count(match.group("times")) * count(match.group("copies"));
      exact &= match.group("low") == null;
      if (total == 0 || label.substring(end, match.start()).contains("+")) {
        total += speed;
        last = speed;
      } else if (Math.max(speed, last) > AGREEMENT * Math.min(speed, last)) {
        return null;
      }
    }
    return total > 0 ? new SpeedLabel(total, exact) : null;
  }

  private static int count(@Nullable String text) {
    return text == null || text.equalsIgnoreCase("n") ? 1 : Integer.parseInt(text);
  }

  private static double speed(Matcher match) {
    if (match.group("number") != null) {
      String low = match.group("low");
      String prefix = match.group("lowPrefix");
      return Numbers.measure(low != null ? low : match.group("number"))
          .scaled(RateText.powerOf(prefix != null ? prefix : match.group("unit")));
    }
    if (match.group("oc") != null) {
      return OPTICAL_CARRIER * count(match.group("oc"));
    }
    if (match.group("stm") != null) {
      return OPTICAL_CARRIER * (3 * count(match.group("stm")));
    }
    if (match.group("carrier") != null) {
      return CARRIERS.getOrDefault(match.group("carrier").replace("-", ""), 0.0);
    }
    return match.group("ethernet").toLowerCase(Locale.ROOT).startsWith("fast") ? 100 : 1000;
  }
}
