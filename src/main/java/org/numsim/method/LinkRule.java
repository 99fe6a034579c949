package org.numsim.method;

import java.util.Map;
import org.numsim.agents.Pricing;

/**
 * A plug-in that gives only the rule by which a link sets its price. numsim makes a {@link Method}
 * of it: every link follows the rule, and the flows answer the prices as under {@code gradient}.
 */
public interface LinkRule {
  /** What {@code --method} calls it: lower-case letters, digits and hyphens. */
  String name();

  /** Its own settings, each with its default. A setting {@code gain} is also {@code --gain}. */
  default Map<String, Double> defaults() {
    return Map.of();
  }

  /**
   * Starts one link. It is called again for every link when the network or a setting changes.
   *
   * @param price the link's first price, or the price that it had before the change
   * @param settings the value of each setting in {@link #defaults()}
   * @throws org.numsim.network.RefusedException if a value is out of range
   */
  Pricing start(double price, Map<String, Double> settings);
}
