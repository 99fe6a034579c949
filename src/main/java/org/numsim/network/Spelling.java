package org.numsim.network;

import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Guesses what a mistyped name was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** " Did you mean 'x'?" for the nearest known name, or "" when none is near. */
  public static String didYouMean(String typed, Iterable<String> known) {
    String lower = typed.toLowerCase(Locale.ROOT);
    int allowed = Math.min(3, Math.max(1, (typed.length() + 1) / 3));
    LevenshteinDistance distance = new LevenshteinDistance(allowed);
    String suggestion = "";
    int nearest = Integer.MAX_VALUE;
    for (String name : known) {
      int edits = distance.apply(lower, name.toLowerCase(Locale.ROOT));
      if (edits >= 0 && edits < nearest) {
        nearest = edits;
        suggestion = " Did you mean '" + name + "'?";
      }
    }
    return suggestion;
  }
}
