package org.numsim.cli.input;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.numsim.cli.terminal.InterruptHandler;
import org.numsim.cli.terminal.ProgressLine;
import org.numsim.experiments.Runner;
import org.numsim.method.Settings;
import org.numsim.network.Scenario;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Solving;

/**
 * A scenario that has been read, with the settings to run it.
 *
 * @param inputs the files that were read
 */
@API(status = API.Status.INTERNAL)
public record LoadedScenario(
    Scenario scenario, Settings settings, List<Path> inputs, double readSeconds) {
  public static final String FILE_HELP =
      "A scenario, a topology file, or a bundled scenario such as three-flows.";

  /** Checks the options, then reads the file. */
  public static LoadedScenario read(String file, InputOptions input, SettingOptions options) {
    Settings given = options.given();
    long began = System.nanoTime();
    try (ProgressLine progress = new ProgressLine()) {
      Scenario scenario = input.open(file, given, progress);
      double seconds = (System.nanoTime() - began) / 1e9;
      return new LoadedScenario(
          scenario, Settings.of(scenario.settings()).overriddenBy(given), input.inputs(), seconds);
    }
  }

  public LoadedScenario with(Settings changed) {
    return new LoadedScenario(scenario, changed, inputs, readSeconds);
  }

  /** Runs the simulation to its end. */
  public Result run() {
    return withProgress(
        runner -> runner.run("Running", new Simulation(scenario, settings, runner.progress())));
  }

  /** Finds the optimum, with a progress bar. */
  public Result solve() {
    try (ProgressLine progress = new ProgressLine()) {
      return Solving.solve(scenario, settings, progress);
    }
  }

  /** Does long work with a progress bar. Ctrl-C asks its runs to stop. */
  public static <T> T withProgress(Function<Runner, T> work) {
    InterruptHandler.listen();
    try (ProgressLine progress = new ProgressLine()) {
      return work.apply(new Runner(progress, InterruptHandler::requested));
    }
  }
}
