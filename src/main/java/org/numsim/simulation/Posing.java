package org.numsim.simulation;

import org.numsim.method.Common;
import org.numsim.method.Settings;
import org.numsim.network.Scenario;

/** Applies the settings that change the problem itself, the same way for a run and a solve. */
final class Posing {
  private Posing() {}

  static Scenario pose(Scenario scenario, Settings settings) {
    return settings
        .find(Common.ALPHA)
        .map(alpha -> scenario.withNetwork(scenario.network().withAlpha(alpha)))
        .orElse(scenario);
  }
}
