package org.numsim.io.text;

import java.util.Locale;
import java.util.Set;
import org.apiguardian.api.API;

/** Reads the ways in which files write true and false. */
@API(status = API.Status.INTERNAL)
public final class TruthValues {
  /** A spreadsheet writes its truth values in the language of its user. */
  private static final Set<String> TRUE =
      Set.of("true", "t", "yes", "y", "on", "wahr", "vrai", "verdadero", "vero");

  private static final Set<String> FALSE =
      Set.of("false", "f", "no", "n", "off", "falsch", "faux", "falso");

  private TruthValues() {}

  public static boolean parse(String text) {
    if (!isTrue(text) && !isFalse(text)) {
      throw Numbers.refusal(text, "must be true or false.");
    }
    return isTrue(text);
  }

  public static boolean isTrue(String text) {
    return is(text, TRUE, 1);
  }

  public static boolean isFalse(String text) {
    return is(text, FALSE, 0);
  }

  private static boolean is(String text, Set<String> words, int number) {
    boolean digits = !text.isEmpty() && Character.isDigit(text.charAt(0));
    return digits ? Numbers.orNaN(text) == number : words.contains(text.toLowerCase(Locale.ROOT));
  }
}
