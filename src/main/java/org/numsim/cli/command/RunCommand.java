package org.numsim.cli.command;

import java.util.concurrent.Callable;
import org.apiguardian.api.API;
import org.numsim.cli.input.InputOptions;
import org.numsim.cli.input.LoadedScenario;
import org.numsim.cli.input.SettingOptions;
import org.numsim.cli.output.OutputOptions;
import org.numsim.cli.terminal.InterruptHandler;
import org.numsim.method.Methods;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code run} command. */
@Command(
    name = "run",
    description = "Simulates the agents, and prints the verdict, rates and prices.")
@API(status = API.Status.INTERNAL)
public final class RunCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = LoadedScenario.FILE_HELP)
  String file = "";

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin SettingOptions settings = new SettingOptions(Methods.settings());
  @Mixin InputOptions input = new InputOptions();

  @Override
  public Integer call() {
    LoadedScenario loaded = LoadedScenario.read(file, input, settings);
    InterruptHandler.listen();
    output.prepare(loaded);
    return output.publish(loaded, loaded.run());
  }
}
