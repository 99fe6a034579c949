package org.numsim.cli;

import java.nio.file.Path;
import java.util.List;
import org.numsim.method.Settings;
import org.numsim.network.Scenario;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Snapshot;

/**
 * A scenario that has been read, and how to run it.
 *
 * @param inputs the files that were read
 */
record Job(Scenario scenario, Settings settings, List<Path> inputs, double readSeconds) {
  static final String FILE_HELP =
      "A scenario, a topology file, or a bundled scenario such as three-flows.";

  /** Checks the options, then reads the file. */
  static Job read(String file, InputOptions input, SettingOptions options) {
    long seed = options.given().signalling().seed();
    long began = System.nanoTime();
    try (ProgressLine progress = new ProgressLine()) {
      Scenario scenario = input.open(file, seed, progress);
      double seconds = (System.nanoTime() - began) / 1e9;
      return new Job(scenario, options.over(scenario), input.inputs(), seconds);
    }
  }

  Job with(Settings changed) {
    return new Job(scenario, changed, inputs, readSeconds);
  }

  /** Runs to the finish or to Ctrl-C, showing progress. */
  Result run() {
    try (ProgressLine progress = new ProgressLine()) {
      long lastRound = settings.lastRound();
      return new Simulation(scenario, settings, progress)
          .run(
              (Snapshot now) -> {
                progress.report("Running", (double) now.round() / lastRound);
                return !Interruption.requested();
              });
    }
  }
}
