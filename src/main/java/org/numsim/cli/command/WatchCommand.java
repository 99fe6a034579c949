package org.numsim.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.cli.input.InputOptions;
import org.numsim.cli.input.LoadedScenario;
import org.numsim.cli.input.SettingOptions;
import org.numsim.cli.output.OutputOptions;
import org.numsim.cli.terminal.ExitStatus;
import org.numsim.method.Methods;
import org.numsim.method.Settings;
import org.numsim.ui.DisplayProbe;
import org.numsim.ui.WorkbenchWindow;
import org.numsim.ui.presenter.document.OpenRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code watch} command. */
@Command(
    name = "watch",
    description = {
      "Opens the workbench, and plays FILE if one is given.",
      "With no display it runs FILE, or three-flows, and writes the charts to numsim-out."
    })
@API(status = API.Status.INTERNAL)
public final class WatchCommand implements Callable<Integer> {
  private static final String EXAMPLE = "three-flows";

  @Parameters(paramLabel = "FILE", arity = "0..1", description = LoadedScenario.FILE_HELP)
  @Nullable String file;

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin SettingOptions settings = new SettingOptions(Methods.settings());
  @Mixin InputOptions input = new InputOptions();

  @Override
  public Integer call() {
    Settings given = settings.given();
    OpenRequest source =
        new OpenRequest(file == null ? EXAMPLE : file, input.options(given), given);
    if (!DisplayProbe.available()) {
      return withoutWindow(source);
    }
    if (output.anyGiven()) {
      output.warn(
          List.of(
              "--json, --out and --summary apply only when there is no display; use the run command"));
    }
    // If options are given without a file, they are applied to the example scenario.
    WorkbenchWindow.run(file == null && source.equals(OpenRequest.of(EXAMPLE)) ? null : source);
    return ExitStatus.DONE;
  }

  private int withoutWindow(OpenRequest source) {
    System.setProperty("java.awt.headless", "true");
    Path folder = output.requireFolder();
    output
        .text()
        .println(
            "There is no display, so "
                + source.name()
                + " runs in the terminal, and its charts go to "
                + folder
                + ".");
    LoadedScenario read = LoadedScenario.read(source.name(), input, settings);
    LoadedScenario loaded = read.with(source.settingsFor(read.scenario()));
    output.prepare(loaded);
    return output.publish(loaded, loaded.run());
  }
}
