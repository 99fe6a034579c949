package org.numsim.method;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.numsim.network.RefusedException;
import org.numsim.network.Spelling;

/**
 * One parameter of a run, with its range and help. The command line, a scenario's stored settings,
 * {@code sweep} and the window all read it through this one declaration.
 *
 * @param name the option without its dashes
 * @param expects the range in words, as in "must be …"
 * @param parser gives nothing for text outside the range, or throws a {@link RefusedException} that
 *     says more
 */
public record Setting<T>(
    String name, String help, String expects, Function<String, Optional<T>> parser) {

  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  /** A finite number or fraction for which {@code valid} holds. */
  @API(status = API.Status.INTERNAL)
  public static Setting<Double> number(
      String name, String help, String expects, DoublePredicate valid) {
    return new Setting<>(name, help, expects, text -> fraction(text).filter(valid::test));
  }

  /** A number or fraction above 0. */
  @API(status = API.Status.INTERNAL)
  public static Setting<Double> positive(String name, String help) {
    return number(name, help, "a number above 0", value -> value > 0);
  }

  /** A whole number within bounds. */
  static Setting<Long> whole(String name, String help, long least, long most) {
    return new Setting<>(
        name,
        help,
        "a whole number from " + least + (most == Long.MAX_VALUE ? " up" : " to " + most),
        text ->
            fraction(text)
                .filter(value -> value == Math.rint(value) && value >= least && value <= most)
                .map(Double::longValue));
  }

  /** True or false. On the command line, naming it makes it true. */
  static Setting<Boolean> flag(String name, String help) {
    return choice(name, help, List.of(true, false), Object::toString);
  }

  /** Whether it is true or false, so that its option takes no value. */
  @API(status = API.Status.INTERNAL)
  public boolean isFlag() {
    return expects.equals("one of true, false");
  }

  /** One of an enum's constants, by its name in lower case with hyphens. */
  @API(status = API.Status.INTERNAL)
  public static <E extends Enum<E>> Setting<E> choice(String name, String help, E[] constants) {
    return choice(name, help, Arrays.asList(constants), c -> c.name().replace('_', '-'));
  }

  /** One of some things, by name in any letter case. */
  static <T> Setting<T> choice(
      String name, String help, List<T> things, Function<T, String> naming) {
    List<String> names =
        things.stream().map(t -> naming.apply(t).toLowerCase(Locale.ROOT)).toList();
    return new Setting<>(
        name,
        help,
        "one of " + String.join(", ", names),
        text ->
            Optional.of(names.indexOf(text.toLowerCase(Locale.ROOT)))
                .filter(index -> index >= 0)
                .map(things::get));
  }

  /** Reads {@code 0.5}, {@code 1e-3} or {@code 1/363}. */
  @API(status = API.Status.INTERNAL)
  public static Optional<Double> fraction(String text) {
    String[] parts = text.split("/", 2);
    for (String part : parts) {
      if (!DECIMAL.matcher(part.strip()).matches()) {
        return Optional.empty();
      }
    }
    double value =
        Double.parseDouble(parts[0]) / (parts.length == 1 ? 1 : Double.parseDouble(parts[1]));
    return Double.isFinite(value) ? Optional.of(value) : Optional.empty();
  }

  /**
   * The value that {@code text} stands for.
   *
   * @throws RefusedException if it is out of range
   */
  public T parse(String text) {
    return parser.apply(text.strip()).orElseThrow(() -> refusal(text));
  }

  RefusedException refusal(String text) {
    String hint =
        expects.startsWith("one of ")
            ? Spelling.didYouMean(text, List.of(expects.substring("one of ".length()).split(", ")))
            : "";
    return new RefusedException(name + " must be " + expects + ", not '" + text + "'." + hint);
  }
}
