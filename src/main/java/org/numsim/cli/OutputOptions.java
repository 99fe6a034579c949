package org.numsim.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.numsim.io.AtomicFile;
import org.numsim.io.AtomicFile.Content;
import org.numsim.report.ResultFolder;
import org.numsim.report.ResultJson;
import org.numsim.simulation.Result;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A mixin that says where a result goes, and sends it there. */
final class OutputOptions {
  static final Path DEFAULT_FOLDER = Path.of("numsim-out");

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

  @Option(names = "--summary", description = "Leaves out the links and the flows.")
  boolean summary;

  /** Where text for people goes: standard error when standard output carries JSON. */
  PrintWriter text() {
    return json ? command.commandLine().getErr() : command.commandLine().getOut();
  }

  /** Makes sure, before any long work, that these files can go into the folder. */
  void prepare(List<Path> inputs, List<String> names) {
    if (folder != null) {
      for (String name : names) {
        AtomicFile.refuseOver(inputs, folder.resolve(name));
      }
      AtomicFile.createFolder(folder);
    }
  }

  /** Makes sure that a result can go into the folder. */
  void prepare(Job job) {
    prepare(job.inputs(), ResultFolder.TABLES);
  }

  void warn(List<String> warnings) {
    warnings.forEach(warning -> command.commandLine().getErr().println("warning: " + warning));
  }

  /** Prints and writes a result with the usual tables, and returns the exit status. */
  int deliver(Job job, Result result) {
    return deliver(job, result, out -> ResultText.tables(result, out));
  }

  /** As {@link #deliver(Job, Result)}, with other tables. */
  int deliver(Job job, Result result, Consumer<PrintWriter> tables) {
    return deliver(job, result, tables, List.of(), generator -> {});
  }

  /** As {@link #deliver(Job, Result)}, with more lines under the verdict and more JSON fields. */
  int deliver(
      Job job,
      Result result,
      Consumer<PrintWriter> tables,
      List<String> notes,
      Content<JsonGenerator> fields) {
    ResultJson document = new ResultJson(result, job.readSeconds(), summary, fields);
    warn(result.warnings());
    ResultText.verdict(result, text());
    notes.forEach(text()::println);
    if (json) {
      document.write(command.commandLine().getOut());
    } else if (!summary) {
      tables.accept(text());
    }
    if (folder != null) {
      ResultFolder.write(document, folder);
      text().println();
      text().println("Wrote the results to " + folder);
    }
    return ExitStatus.of(result);
  }
}
