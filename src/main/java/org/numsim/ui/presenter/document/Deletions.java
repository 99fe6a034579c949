package org.numsim.ui.presenter.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.Scenario;
import org.numsim.ui.presenter.edit.NetworkPart;

/** Says what else changed when a node or a link was deleted. */
final class Deletions {
  private static final int MOST_NAMED = 4;

  private Deletions() {}

  /** The message, or "" if nothing but the part itself changed. O(flows). */
  static String describe(NetworkPart part, Scenario old, Scenario edited) {
    Network before = old.network();
    Network after = edited.network();
    List<String> links =
        IntStream.range(0, before.linkCount())
            .filter(link -> after.topology().linkNumber(before.links().get(link).id()) < 0)
            .mapToObj(before.topology()::linkLabel)
            .toList();
    Map<String, Integer> kept = new HashMap<>();
    IntStream.range(0, after.flowCount()).forEach(flow -> kept.put(after.flowId(flow), flow));
    List<String> deleted = new ArrayList<>();
    List<String> rerouted = new ArrayList<>();
    for (int flow = 0; flow < before.flowCount(); flow++) {
      Integer now = kept.get(before.flowId(flow));
      if (now == null) {
        deleted.add(before.flowLabel(flow));
      } else if (!before.flow(flow).equals(after.flow(now))
          || !path(before, flow).equals(path(after, now))) {
        rerouted.add(before.flowLabel(flow));
      }
    }
    int events = old.events().size() - edited.events().size();
    String others =
        (part.kind() == NetworkPart.PartKind.NODE
                ? sentence("Also deleted %s.", "link", links)
                : "")
            + (events > 0 ? " Also deleted " + Figures.count(events, "event") + "." : "")
            + sentence("Also deleted %s, which had no other route.", "flow", deleted)
            + sentence("Changed the route of %s.", "flow", rerouted);
    return others.isEmpty()
        ? ""
        : "Deleted " + part.labelIn(before) + "." + others + " Undo brings everything back.";
  }

  private static List<String> path(Network network, int flow) {
    return Arrays.stream(network.routes().path(flow))
        .mapToObj(link -> network.links().get(link).id())
        .toList();
  }

  private static String sentence(String pattern, String noun, List<String> names) {
    if (names.isEmpty()) {
      return "";
    }
    String listed =
        names.size() > MOST_NAMED
            ? Figures.count(names.size(), noun)
            : noun + (names.size() > 1 ? "s " : " ") + String.join(", ", names);
    return " " + pattern.replace("%s", listed);
  }
}
