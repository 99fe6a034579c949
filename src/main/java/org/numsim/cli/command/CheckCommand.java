package org.numsim.cli.command;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.apiguardian.api.API;
import org.numsim.cli.input.InputOptions;
import org.numsim.cli.input.LoadedScenario;
import org.numsim.cli.input.SettingOptions;
import org.numsim.cli.output.CheckText;
import org.numsim.cli.terminal.ExitStatus;
import org.numsim.method.Common;
import org.numsim.network.Scenario;
import org.numsim.report.Json;
import org.numsim.simulation.problem.ProblemSetup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code check} command. */
@Command(
    name = "check",
    description = "Shows what was read from a file and what was assumed, without solving.")
@API(status = API.Status.INTERNAL)
public final class CheckCommand implements Callable<Integer> {

  @Spec
  @SuppressWarnings("NullAway.Init")
  CommandSpec command;

  @Parameters(paramLabel = "FILE", description = LoadedScenario.FILE_HELP)
  String file = "";

  @Option(names = "--json", description = "Prints the counts and warnings as one JSON document.")
  boolean json;

  @Option(names = "--summary", description = "Leaves out the tables of links and flows.")
  boolean summary;

  @Mixin InputOptions input = new InputOptions();
  @Mixin SettingOptions settings = new SettingOptions(List.of(Common.PATHS, Common.SEED));

  @Override
  public Integer call() {
    LoadedScenario loaded = LoadedScenario.read(file, input, settings);
    Scenario scenario = ProblemSetup.withPaths(loaded.scenario(), loaded.settings());
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      Json.document(
          out,
          fields -> {
            Json.size(fields, scenario, scenario.network());
            Json.strings(fields, "warnings", scenario.warnings());
          });
      return ExitStatus.DONE;
    }
    CheckText.summary(scenario, out);
    if (!summary) {
      CheckText.tables(scenario, out);
    }
    return ExitStatus.DONE;
  }
}
