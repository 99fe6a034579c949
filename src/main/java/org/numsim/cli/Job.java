package org.numsim.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.numsim.experiments.Runner;
import org.numsim.method.Settings;
import org.numsim.network.Scenario;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Solving;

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
    Settings given = options.given();
    long began = System.nanoTime();
    try (ProgressLine progress = new ProgressLine()) {
      Scenario scenario = input.open(file, given, progress);
      double seconds = (System.nanoTime() - began) / 1e9;
      return new Job(
          scenario, Settings.of(scenario.settings()).overriddenBy(given), input.inputs(), seconds);
    }
  }

  Job with(Settings changed) {
    return new Job(scenario, changed, inputs, readSeconds);
  }

  /** Runs to the finish. */
  Result run() {
    return watched(
        runner -> runner.run("Running", new Simulation(scenario, settings, runner.progress())));
  }

  /** Finds the optimum, with a progress bar. */
  Result solve() {
    try (ProgressLine progress = new ProgressLine()) {
      return Solving.solve(scenario, settings, progress);
    }
  }

  /** Does long work with a progress bar, and with Ctrl-C asking its runs to stop. */
  static <T> T watched(Function<Runner, T> work) {
    Interruption.listen();
    try (ProgressLine progress = new ProgressLine()) {
      return work.apply(new Runner(progress, Interruption::requested));
    }
  }
}
