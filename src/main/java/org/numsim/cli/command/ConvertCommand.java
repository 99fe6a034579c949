package org.numsim.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.numsim.cli.input.InputOptions;
import org.numsim.cli.input.LoadedScenario;
import org.numsim.cli.input.SettingOptions;
import org.numsim.cli.output.ResultText;
import org.numsim.cli.terminal.ExitStatus;
import org.numsim.cli.terminal.ProgressLine;
import org.numsim.io.AtomicFile;
import org.numsim.io.GraphWriter;
import org.numsim.io.ScenarioWriter;
import org.numsim.method.Common;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.simulation.Result;
import org.numsim.simulation.problem.ProblemSetup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code convert} command. */
@Command(
    name = "convert",
    description = "Writes any input as a scenario file, or with its optimum as GraphML or DOT.")
@API(status = API.Status.INTERNAL)
public final class ConvertCommand implements Callable<Integer> {
  @Spec
  @SuppressWarnings("NullAway.Init")
  CommandSpec command;

  @Parameters(index = "0", paramLabel = "FILE", description = LoadedScenario.FILE_HELP)
  String file = "";

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The file to write. Its extension gives the format: .yaml, .graphml or .dot.")
  Path target = Path.of("");

  @Mixin InputOptions input = new InputOptions();

  @Mixin SettingOptions settings = SettingOptions.forSolving();

  @Override
  public Integer call() {
    return switch (extension(target)) {
      case "yaml", "yml" -> scenario();
      case "graphml", "xml" -> graph(GraphWriter::graphml);
      case "dot", "gv" -> graph(GraphWriter::dot);
      default ->
          throw new RefusedException(
              target + ": the name must end in .yaml, .graphml or .dot, which gives the format.");
    };
  }

  static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }

  private int scenario() {
    LoadedScenario loaded = LoadedScenario.read(file, input, settings);
    Scenario scenario =
        ProblemSetup.withPaths(loaded.scenario(), loaded.settings())
            .withSettings(loaded.settings().without(Common.PATHS.name()).given());
    ResultText.warnings(scenario.warnings(), command.commandLine().getErr());
    save(scenario, target, loaded.inputs(), command.commandLine().getOut());
    return ExitStatus.DONE;
  }

  private int graph(BiConsumer<Result, Path> writer) {
    LoadedScenario loaded = LoadedScenario.read(file, input, settings);
    AtomicFile.refuseOver(loaded.inputs(), target);
    Result result = loaded.solve();
    ResultText.warnings(result.warnings(), command.commandLine().getErr());
    PrintWriter out = command.commandLine().getOut();
    int status = ExitStatus.of(result);
    if (status == ExitStatus.DONE) {
      writer.accept(result, target);
    }
    ResultText.verdict(result, out);
    out.println(
        status == ExitStatus.DONE
            ? "Wrote " + target
            : "Wrote nothing, since there are no optimal loads and prices.");
    return status;
  }

  /**
   * Writes a scenario file, and prints the size of its network and the names of the files written.
   */
  static void save(Scenario scenario, Path file, List<Path> inputs, PrintWriter out) {
    List<Path> written;
    try (ProgressLine progress = new ProgressLine()) {
      written = ScenarioWriter.write(scenario, file, inputs, progress);
    }
    out.println(ResultText.heading(scenario));
    out.println("Wrote " + written.stream().map(Path::toString).collect(Collectors.joining(", ")));
  }
}
