package org.numsim.cli.command;

import java.util.List;
import java.util.concurrent.Callable;
import org.apiguardian.api.API;
import org.numsim.cli.input.InputOptions;
import org.numsim.cli.input.LoadedScenario;
import org.numsim.cli.input.SettingOptions;
import org.numsim.cli.output.OutputOptions;
import org.numsim.cli.output.TcpText;
import org.numsim.method.Common;
import org.numsim.method.Methods;
import org.numsim.method.Settings;
import org.numsim.method.TcpMethod;
import org.numsim.simulation.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code tcp} command. */
@Command(
    name = "tcp",
    description =
        "Simulates TCP and queues as fluids or packets, and compares them with their implied optimum.")
@API(status = API.Status.INTERNAL)
public final class TcpCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = LoadedScenario.FILE_HELP)
  String file = "";

  @Mixin OutputOptions output = new OutputOptions();

  @Mixin
  SettingOptions settings =
      new SettingOptions(
          List.of(
              Common.PACKETS,
              Common.PROTOCOL,
              Common.QUEUE,
              Common.PATHS,
              TcpMethod.DURATION,
              TcpMethod.INTEGRATION_STEP,
              Common.TOLERANCE,
              Common.THREADS,
              Common.SEED));

  @Mixin InputOptions input = new InputOptions();

  @Override
  public Integer call() {
    LoadedScenario loaded = LoadedScenario.read(file, input, settings);
    output.prepare(loaded);
    Settings tcp = Settings.DEFAULTS.with(Methods.METHOD.name(), new TcpMethod().name());
    Settings chosen = loaded.settings().overriddenBy(tcp).overriddenBy(settings.given());
    if (!loaded.settings().method().inSeconds()) {
      // The round limits that a scenario stores for its agents do not apply to a run in seconds.
      chosen = chosen.without(Common.ROUNDS.name()).without(Common.MAX_ROUNDS.name());
    }
    Result result = loaded.with(chosen).run();
    return output.publish(loaded, result, out -> TcpText.tables(result, out));
  }
}
