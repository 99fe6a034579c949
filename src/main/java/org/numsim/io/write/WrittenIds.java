package org.numsim.io.write;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numsim.io.text.TextEncoding;
import org.numsim.network.Node;
import org.numsim.network.Topology;

/**
 * The ids of nodes in a graph file. Such a file loses spaces around an id and most control
 * characters, so an id that has them gets another one that no other node has.
 */
final class WrittenIds {
  private static final Pattern LOST = Pattern.compile("[\\p{Cc}\\p{Cs}\\ufffe\\uffff&&[^\\n\\t]]");

  private final Map<String, String> changed = new HashMap<>();

  WrittenIds(Topology topology) {
    Set<String> taken = new HashSet<>();
    topology.nodes().forEach(node -> taken.add(node.id()));
    for (Node node : topology.nodes()) {
      String kept = TextEncoding.composed(LOST.matcher(node.id()).replaceAll("_").strip());
      if (!kept.equals(node.id())) {
        String id = kept;
        for (int copy = 2; id.isEmpty() || !taken.add(id); copy++) {
          id = kept + "_" + copy;
        }
        changed.put(node.id(), id);
      }
    }
  }

  String of(@Nullable String id) {
    return changed.getOrDefault(id, String.valueOf(id));
  }
}
