package org.numsim.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;
import org.numsim.chart.Export;
import org.numsim.chart.Plot;
import org.numsim.cli.input.LoadedScenario;
import org.numsim.cli.terminal.ExitStatus;
import org.numsim.cli.terminal.TextTable;
import org.numsim.io.AtomicFile;
import org.numsim.io.AtomicFile.Content;
import org.numsim.report.Json;
import org.numsim.simulation.Result;
import org.numsim.simulation.Status;

/**
 * The output of a command that makes several runs: a table, a chart and JSON. The chart is a main
 * result, so without {@code --out} or {@code --json} it is written to the default folder.
 *
 * @param name the name of the command, which is also the name of its files
 */
@API(status = API.Status.INTERNAL)
public record MultiRunOutput(String name, LoadedScenario loaded, OutputOptions output) {
  public MultiRunOutput {
    if (!output.json) {
      output.requireFolder();
    }
    output.prepare(loaded.inputs(), files(name));
  }

  private static List<String> files(String name) {
    return List.of("result.json", name + ".csv", name + ".png");
  }

  /**
   * Prints and writes everything, and returns the exit status. The command succeeds if at least one
   * run did and none was cancelled.
   */
  public int publish(
      TextTable table,
      List<String> notes,
      Plot plot,
      List<Result> results,
      Content<JsonGenerator> rows) {
    List<String> warnings =
        results.stream().flatMap(r -> r.warnings().stream()).distinct().toList();
    Content<JsonGenerator> fields =
        json -> {
          Json.size(json, loaded.scenario(), loaded.scenario().network());
          rows.writeTo(json);
          Json.strings(json, "warnings", warnings);
        };
    output.warn(warnings);
    output.text().println(ResultText.heading(loaded.scenario()));
    table.print(output.text());
    if (!notes.isEmpty()) {
      output.text().println();
      notes.forEach(output.text()::println);
    }
    if (output.json) {
      Json.document(output.command.commandLine().getOut(), fields);
    }
    Path folder = output.folder;
    if (folder != null) {
      output.text().println();
      output.removeStale(loaded, files(name));
      AtomicFile.text(folder.resolve("result.json"), sink -> Json.document(sink, fields));
      AtomicFile.text(folder.resolve(name + ".csv"), table::write);
      Export.SLIDE.png(plot, folder.resolve(name + ".png"));
      output.text().println("Wrote the chart to " + folder.resolve(name + ".png"));
    }
    boolean cancelled = results.stream().anyMatch(r -> r.status() == Status.CANCELLED);
    boolean done = results.stream().anyMatch(r -> ExitStatus.of(r) == ExitStatus.DONE);
    return done && !cancelled ? ExitStatus.DONE : ExitStatus.NOT_CONVERGED;
  }
}
