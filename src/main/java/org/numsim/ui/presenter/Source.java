package org.numsim.ui.presenter;

import java.nio.file.Path;
import org.numsim.io.ImportOptions;
import org.numsim.method.Methods;
import org.numsim.method.Settings;
import org.numsim.method.TcpMethod;
import org.numsim.network.Scenario;

/**
 * What to open, and how.
 *
 * @param name a file, or a bundled scenario
 * @param overrides settings that win over the stored ones
 */
public record Source(String name, ImportOptions options, Settings overrides) {
  /** A file or a bundled scenario, taken as it is. */
  public static Source of(String name) {
    return new Source(name, ImportOptions.DEFAULTS, Settings.DEFAULTS);
  }

  /** A file, taken as it is. */
  public static Source of(Path file) {
    return of(file.toAbsolutePath().toString());
  }

  /** How to run what was read. Flows that name TCP protocols make {@code tcp} the default. */
  public Settings settingsFor(Scenario scenario) {
    Settings stored = Settings.of(scenario.settings());
    if (scenario.network().mix().tcp() && stored.find(Methods.METHOD).isEmpty()) {
      stored = stored.with(Methods.METHOD.name(), new TcpMethod().name());
    }
    return stored.overriddenBy(overrides);
  }

  /** The name without its folder. */
  public String shortName() {
    return name.replaceFirst(".*[/\\\\]", "");
  }

  /** The same input, read with other options. */
  public Source with(ImportOptions changed) {
    return new Source(name, changed, overrides);
  }
}
