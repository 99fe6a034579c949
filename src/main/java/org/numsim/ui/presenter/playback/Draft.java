package org.numsim.ui.presenter.playback;

import org.numsim.method.Settings;
import org.numsim.network.Network;
import org.numsim.network.Scenario;

/** A scenario and the settings that it runs with. This is what the user edits and saves. */
public record Draft(Scenario scenario, Settings settings) {
  Draft with(Scenario changed) {
    return new Draft(changed, settings);
  }

  Draft with(Network changed) {
    return with(scenario.withNetwork(changed));
  }

  Draft with(Settings changed) {
    return new Draft(scenario, changed);
  }

  /** The scenario with these settings stored in it. */
  public Scenario stored() {
    return scenario.withSettings(settings.given());
  }
}
