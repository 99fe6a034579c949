package org.numsim.io;

import java.util.HashMap;
import java.util.Map;

/** Hands out ids that do not repeat: the second {@code A->B} is {@code A->B#2}. */
final class Names {
  private final Map<String, Integer> uses = new HashMap<>();

  String fresh(String wanted) {
    String name = wanted;
    while (uses.putIfAbsent(name, 1) != null) {
      name = wanted + "#" + uses.merge(wanted, 1, Integer::sum);
    }
    return name;
  }
}
