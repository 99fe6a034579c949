package org.numsim.io.build;

import java.util.HashMap;
import java.util.Map;
import org.apiguardian.api.API;

/** Makes ids unique: the second {@code A->B} is {@code A->B#2}. */
@API(status = API.Status.INTERNAL)
public final class UniqueIds {
  private final Map<String, Integer> uses = new HashMap<>();

  public String unique(String wanted) {
    String name = wanted;
    while (uses.putIfAbsent(name, 1) != null) {
      name = wanted + "#" + uses.merge(wanted, 1, Integer::sum);
    }
    return name;
  }
}
