package org.numsim.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Queueing.Discipline;
import org.numsim.network.Transport.Protocol;

/**
 * A parameter of a TCP protocol or of a queue, which a scenario may state. docs/tcp.md says what
 * each one means.
 *
 * @param standard the default; null if it depends on the network
 */
@API(status = API.Status.INTERNAL)
public record LawParameter(String name, ValueRange range, @Nullable Object standard) {
  /** The values that a parameter may take. Numbers are doubles, and times are in seconds. */
  public enum ValueRange {
    POSITIVE("a number above 0"),
    ABOVE_ONE("a number above 1"),
    FRACTION("a number above 0 and below 1"),
    PROBABILITY("a number above 0 and at most 1"),
    PACKETS("a number of packets, 0 or more"),
    TIME("a time above 0, such as 5 ms"),
    FLAG("true or false"),
    SPACING("random, floyd or wait");

    private final String words;

    ValueRange(String words) {
      this.words = words;
    }

    boolean holds(Object value) {
      double number = value instanceof Double real && Double.isFinite(real) ? real : Double.NaN;
      return switch (this) {
        case POSITIVE, TIME -> number > 0;
        case ABOVE_ONE -> number > 1;
        case FRACTION -> number > 0 && number < 1;
        case PROBABILITY -> number > 0 && number <= 1;
        case PACKETS -> number >= 0;
        case FLAG -> value instanceof Boolean;
        case SPACING -> value instanceof String word && word.matches("random|floyd|wait");
      };
    }
  }

  private static final LawParameter ECN = new LawParameter("ecn", ValueRange.FLAG, false);

  /** The parameters of a protocol, with the defaults of its RFC or paper. */
  public static List<LawParameter> of(Protocol protocol) {
    return switch (protocol) {
      case RENO ->
          List.of(
              new LawParameter("alpha", ValueRange.POSITIVE, 1.0),
              new LawParameter("beta", ValueRange.FRACTION, 0.5));
      case VEGAS ->
          List.of(
              new LawParameter("alpha", ValueRange.POSITIVE, null),
              new LawParameter("beta", ValueRange.POSITIVE, null));
      case FAST ->
          List.of(
              new LawParameter("alpha", ValueRange.POSITIVE, null),
              new LawParameter("gamma", ValueRange.PROBABILITY, 0.4));
      case KELLY ->
          List.of(
              new LawParameter("theta", ValueRange.POSITIVE, null),
              new LawParameter("kappa", ValueRange.POSITIVE, null));
      case CUBIC ->
          List.of(
              new LawParameter("c", ValueRange.POSITIVE, 0.4),
              new LawParameter("beta", ValueRange.FRACTION, 0.7),
              new LawParameter("fast_convergence", ValueRange.FLAG, true),
              new LawParameter("reno_friendly", ValueRange.FLAG, true));
      case LIA, OLIA -> List.of();
      case DCTCP -> List.of(new LawParameter("g", ValueRange.PROBABILITY, 1.0 / 16));
      case BBR ->
          List.of(
              new LawParameter("cwnd_gain", ValueRange.POSITIVE, 2.0),
              new LawParameter("probe_gain", ValueRange.ABOVE_ONE, 1.25));
    };
  }

  /** The parameters of a queue, with the defaults of its RFC or paper. */
  public static List<LawParameter> of(Discipline discipline) {
    return switch (discipline) {
      case DROPTAIL -> List.of();
      case RED ->
          List.of(
              new LawParameter("min_th", ValueRange.PACKETS, null),
              new LawParameter("max_th", ValueRange.POSITIVE, null),
              new LawParameter("max_p", ValueRange.PROBABILITY, null),
              new LawParameter("w_q", ValueRange.PROBABILITY, null),
              new LawParameter("gentle", ValueRange.FLAG, false),
              new LawParameter("spacing", ValueRange.SPACING, "random"),
              ECN);
      case REM ->
          List.of(
              new LawParameter("gamma", ValueRange.POSITIVE, null),
              new LawParameter("alpha", ValueRange.POSITIVE, null),
              new LawParameter("phi", ValueRange.ABOVE_ONE, 1.001),
              new LawParameter("target", ValueRange.PACKETS, null),
              new LawParameter("interval", ValueRange.TIME, 0.002),
              new LawParameter("ecn", ValueRange.FLAG, true));
      case STEP -> List.of(new LawParameter("threshold", ValueRange.PACKETS, null));
      case CODEL ->
          List.of(
              new LawParameter("target", ValueRange.TIME, 0.005),
              new LawParameter("interval", ValueRange.TIME, 0.1),
              ECN);
      case PIE ->
          List.of(
              new LawParameter("target", ValueRange.TIME, 0.015),
              new LawParameter("alpha", ValueRange.POSITIVE, 0.125),
              new LawParameter("beta", ValueRange.POSITIVE, 1.25),
              new LawParameter("interval", ValueRange.TIME, 0.015),
              new LawParameter("burst", ValueRange.TIME, 0.15),
              ECN);
    };
  }

  /**
   * One of a law's parameters by name, in any letter case.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  public static LawParameter named(String name, Enum<?> law, List<LawParameter> known) {
    Optional<LawParameter> found =
        known.stream().filter(parameter -> parameter.name.equalsIgnoreCase(name)).findFirst();
    if (found.isPresent()) {
      return found.get();
    }
    List<String> names = known.stream().map(LawParameter::name).toList();
    throw new IllegalArgumentException(
        "%s has no parameter '%s'.%s %s"
            .formatted(
                law.name().toLowerCase(Locale.ROOT),
                name,
                Spelling.didYouMean(name, names),
                names.isEmpty() ? "It takes none." : "It takes " + String.join(", ", names) + "."));
  }

  /** A checked copy of some stated values, with every number as a double. */
  static Map<String, Object> checked(
      Map<String, Object> stated, @Nullable Enum<?> law, List<LawParameter> known) {
    if (stated.isEmpty()) {
      return Map.of();
    }
    if (law == null) {
      throw new IllegalArgumentException("parameters need a kind of protocol or queue.");
    }
    Map<String, Object> copy = new LinkedHashMap<>();
    stated.forEach(
        (name, given) -> {
          LawParameter parameter = named(name, law, known);
          Object value = given instanceof Number number ? (Object) number.doubleValue() : given;
          if (!parameter.range.holds(value)) {
            throw new IllegalArgumentException(
                "%s must be %s, not %s."
                    .formatted(parameter.name, parameter.range.words, parameter.text(value)));
          }
          copy.put(parameter.name, value);
        });
    return Collections.unmodifiableMap(copy);
  }

  /** Rejects a lower limit that is above its upper limit, if both are stated. */
  static void requireOrder(Map<String, Object> stated, String lower, String upper) {
    if (stated.get(lower) instanceof Double low
        && stated.get(upper) instanceof Double high
        && low > high) {
      throw new IllegalArgumentException(
          "%s is %s, which is above %s, %s."
              .formatted(lower, Figures.brief(low), upper, Figures.brief(high)));
    }
  }

  /** A value as a scenario states it, rounded for people to read. */
  public String text(Object value) {
    if (value instanceof Double number) {
      return range == ValueRange.TIME
          ? Figures.rounded(number * 1e3, 4) + " ms"
          : Figures.rounded(number, 4);
    }
    return value.toString();
  }
}
