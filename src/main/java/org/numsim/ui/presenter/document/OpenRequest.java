package org.numsim.ui.presenter.document;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.numsim.io.ImportOptions;
import org.numsim.io.Scenarios;
import org.numsim.method.Methods;
import org.numsim.method.Settings;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;

/**
 * What to open, and how.
 *
 * @param name a file, a bundled scenario, or "" for an empty drawing
 * @param overrides settings that replace those stored in the file
 */
public record OpenRequest(String name, ImportOptions options, Settings overrides) {
  /** Opens an empty drawing. */
  public static final OpenRequest BLANK = of("");

  /** Reads the scenario, which may be a drawing that has no links or no flows yet. */
  public Scenario read(Progress progress, Consumer<Path> onOpen) {
    return name.isEmpty()
        ? new Scenario("My network", Network.of(List.of(), List.of()))
        : Scenarios.openDrawing(name, options, progress, onOpen);
  }

  /** Opens a file or a bundled scenario with the default options. */
  public static OpenRequest of(String name) {
    return new OpenRequest(name, ImportOptions.DEFAULTS, Settings.DEFAULTS);
  }

  /** Opens a file with the default options. */
  public static OpenRequest of(Path file) {
    return of(file.toAbsolutePath().toString());
  }

  /**
   * The settings for the scenario that was read. If its flows name TCP protocols, the default
   * method is {@code tcp}.
   */
  public Settings settingsFor(Scenario scenario) {
    Settings stored = Settings.of(scenario.settings());
    if (scenario.network().mix().tcp() && stored.find(Methods.METHOD).isEmpty()) {
      stored = stored.with(Methods.METHOD.name(), Methods.PROTOCOLS.name());
    }
    return stored.overriddenBy(overrides);
  }

  /** The name without its folder. */
  public String shortName() {
    return name.isEmpty() ? "untitled" : name.replaceFirst(".*[/\\\\]", "");
  }

  /** The same input, read with other options. */
  public OpenRequest with(ImportOptions changed) {
    return new OpenRequest(name, changed, overrides);
  }
}
