package org.numsim.ui.presenter.edit;

import java.util.List;
import java.util.Locale;

/**
 * One thing that a scenario can state about a node, a link, a flow or the whole network.
 *
 * @param group the heading that it is shown under; may be empty
 * @param key its key in a scenario file
 * @param standard what it is when nothing is typed, in words
 * @param choices the values that it can have, with "" for the default; empty if it is typed
 */
public record PartProperty(
    String group, String key, String caption, String standard, String help, List<String> choices) {
  private static final int LONGEST_LABEL = 24;

  /** A change of this property in a few words, for the chart's mark and the undo menu. */
  String describe(String owner, String text) {
    String value = text.isEmpty() ? "cleared" : text.length() > LONGEST_LABEL ? "changed" : text;
    return owner + " " + caption.toLowerCase(Locale.ROOT) + " " + value;
  }
}
