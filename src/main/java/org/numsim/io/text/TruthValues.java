package org.numsim.io.text;

import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;

/** Reads the ways in which files write true and false. */
@API(status = API.Status.INTERNAL)
public final class TruthValues {
  private static final List<String> TRUE = List.of("true", "yes", "on", "1");
  private static final List<String> FALSE = List.of("false", "no", "off", "0");

  private TruthValues() {}

  public static boolean parse(String text) {
    if (!isTrue(text) && !FALSE.contains(text.toLowerCase(Locale.ROOT))) {
      throw Numbers.refusal(text, "must be true or false.");
    }
    return isTrue(text);
  }

  public static boolean isTrue(String text) {
    return TRUE.contains(text.toLowerCase(Locale.ROOT));
  }
}
