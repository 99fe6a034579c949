package org.numsim.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Chart;
import org.numsim.cli.input.LoadedScenario;
import org.numsim.cli.terminal.ExitStatus;
import org.numsim.io.AtomicFile;
import org.numsim.io.AtomicFile.Content;
import org.numsim.network.Network;
import org.numsim.report.ResultFolder;
import org.numsim.report.ResultJson;
import org.numsim.simulation.Result;
import org.numsim.simulation.problem.ProblemSetup;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that choose where a result goes, and the code that prints and writes it there. */
@API(status = API.Status.INTERNAL)
public final class OutputOptions {
  public static final Path DEFAULT_FOLDER = Path.of("numsim-out");

  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init")
  CommandSpec command;

  @Option(names = "--json", description = "Prints the result as one JSON document.")
  boolean json;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also writes the result, its tables and its charts to this folder.")
  @Nullable Path folder;

  @Option(
      names = "--summary",
      description = "Leaves the links and flows out of the JSON and the printed tables.")
  boolean summary;

  /** Whether {@code --summary} was given. */
  public boolean summary() {
    return summary;
  }

  /** Whether any of these options was given. */
  public boolean anyGiven() {
    return json || summary || folder != null;
  }

  /**
   * Chooses the default folder if {@code --out} was not given, and returns the folder to be used.
   */
  public Path requireFolder() {
    if (folder == null) {
      folder = DEFAULT_FOLDER;
    }
    return folder;
  }

  /** The stream for readable text. It is standard error when standard output is used for JSON. */
  public PrintWriter text() {
    return json ? command.commandLine().getErr() : command.commandLine().getOut();
  }

  /**
   * Checks, before any long work, that these files can be written to the folder without replacing
   * an input.
   */
  void prepare(List<Path> inputs, List<String> names) {
    if (folder != null) {
      for (String name : names) {
        AtomicFile.refuseOver(inputs, folder.resolve(name));
      }
      AtomicFile.createFolder(folder);
    }
  }

  /** Checks that the files of a result can be written to the folder. */
  public void prepare(LoadedScenario loaded) {
    Network network = ProblemSetup.withPaths(loaded.scenario(), loaded.settings()).network();
    prepare(loaded.inputs(), ResultFolder.names(network, List.of(Chart.values())));
  }

  /** Removes what an earlier result left in the folder, except the files about to be replaced. */
  void removeStale(LoadedScenario loaded, List<String> replaced) {
    List<String> removed =
        folder == null ? List.of() : StaleFiles.remove(folder, replaced, loaded.inputs());
    if (!removed.isEmpty()) {
      text().println("Removed the files of an earlier result: " + String.join(", ", removed));
    }
  }

  public void warn(List<String> warnings) {
    ResultText.warnings(warnings, command.commandLine().getErr());
  }

  /** Prints and writes a result with the usual tables, and returns the exit status. */
  public int publish(LoadedScenario loaded, Result result) {
    return publish(loaded, result, out -> ResultText.tables(result, out));
  }

  /** As {@link #publish(LoadedScenario, Result)}, with other tables. */
  public int publish(LoadedScenario loaded, Result result, Consumer<PrintWriter> tables) {
    return publish(loaded, result, tables, List.of(), generator -> {});
  }

  /**
   * As {@link #publish(LoadedScenario, Result)}, with more lines under the verdict and more JSON
   * fields.
   */
  public int publish(
      LoadedScenario loaded,
      Result result,
      Consumer<PrintWriter> tables,
      List<String> notes,
      Content<JsonGenerator> fields) {
    ResultJson document = new ResultJson(result, loaded.readSeconds(), summary, fields);
    warn(result.warnings());
    ResultText.verdict(result, text());
    notes.forEach(text()::println);
    if (json) {
      document.write(command.commandLine().getOut());
    } else if (!summary) {
      tables.accept(text());
    }
    if (folder != null) {
      text().println();
      removeStale(loaded, ResultFolder.names(result));
      ResultFolder.write(document, folder);
      text().println("Wrote the results to " + folder);
    }
    return ExitStatus.of(result);
  }
}
