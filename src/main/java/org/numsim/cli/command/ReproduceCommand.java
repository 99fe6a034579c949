package org.numsim.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Export;
import org.numsim.cli.output.OutputOptions;
import org.numsim.cli.terminal.ExitStatus;
import org.numsim.cli.terminal.ProgressLine;
import org.numsim.cli.terminal.TextTable;
import org.numsim.experiments.Experiment;
import org.numsim.experiments.Experiment.Claim;
import org.numsim.experiments.Experiment.Figure;
import org.numsim.experiments.Experiment.Findings;
import org.numsim.io.AtomicFile;
import org.numsim.network.Figures;
import org.numsim.network.RefusedException;
import org.numsim.network.Spelling;
import org.numsim.report.Json;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code reproduce} command. */
@Command(
    name = "reproduce",
    description = "Runs the papers' experiments, draws their figures and tests their claims.")
@API(status = API.Status.INTERNAL)
public final class ReproduceCommand implements Callable<Integer> {
  /** The names, for the help and the shell's completion. */
  static final class ExperimentNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Experiment.ALL.stream().map(Experiment::name).iterator();
    }
  }

  @Spec
  @SuppressWarnings("NullAway.Init")
  CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      completionCandidates = ExperimentNames.class,
      description = "One of ${COMPLETION-CANDIDATES} (default: all).")
  @Nullable String name;

  @Option(names = "--json", description = "Prints the claims as one JSON document.")
  boolean json;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the figures go (default numsim-out).")
  Path folder = OutputOptions.DEFAULT_FOLDER;

  @Option(
      names = "--full",
      description = "Solves quadratic programs of the paper's sizes, 400 to 1200.")
  boolean full;

  @Override
  public Integer call() {
    List<Experiment> chosen = chosen();
    AtomicFile.createFolder(folder);
    CommandLine line = command.commandLine();
    PrintWriter text = json ? line.getErr() : line.getOut();
    Map<String, List<Claim>> claims = new LinkedHashMap<>();
    int figures = 0;
    for (Experiment experiment : chosen) {
      Findings findings;
      try (ProgressLine progress = new ProgressLine()) {
        findings = experiment.run(full, progress);
      }
      for (Figure figure : findings.figures()) {
        String file = experiment.name() + "-" + figure.name() + ".png";
        Export.SLIDE.png(figure.plot(), folder.resolve(file));
        figures++;
      }
      print(experiment, findings.claims(), text);
      claims.put(experiment.name(), findings.claims());
    }
    List<Claim> all = claims.values().stream().flatMap(List::stream).toList();
    long held = all.stream().filter(Claim::holds).count();
    text.println(
        "%s of %s hold. Wrote %s to %s"
            .formatted(
                held,
                Figures.count(all.size(), "claim"),
                Figures.count(figures, "figure"),
                folder));
    if (json) {
      Json.document(line.getOut(), generator -> write(claims, generator));
    }
    return held == all.size() ? ExitStatus.DONE : ExitStatus.NOT_CONVERGED;
  }

  private List<Experiment> chosen() {
    if (name == null) {
      return Experiment.ALL;
    }
    List<String> names = Experiment.ALL.stream().map(Experiment::name).toList();
    if (!names.contains(name)) {
      throw new RefusedException(
          "there is no experiment '%s'; there are %s.%s"
              .formatted(name, String.join(", ", names), Spelling.didYouMean(name, names)));
    }
    return List.of(Experiment.ALL.get(names.indexOf(name)));
  }

  private static void print(Experiment experiment, List<Claim> claims, PrintWriter text) {
    text.println(experiment.name() + ": " + experiment.source());
    new TextTable(claims.size())
        .text("Claim", row -> claims.get(row).claim())
        .text("Expected", row -> claims.get(row).paper())
        .formatted("Measured", row -> Figures.rounded(claims.get(row).measured(), 5))
        .text("Holds", row -> claims.get(row).holds() ? "yes" : "NO")
        .print(text);
    text.println();
    text.flush();
  }

  private static void write(Map<String, List<Claim>> claims, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart("experiments");
    for (Map.Entry<String, List<Claim>> experiment : claims.entrySet()) {
      json.writeStartObject();
      json.writeStringField("name", experiment.getKey());
      json.writeArrayFieldStart("claims");
      for (Claim claim : experiment.getValue()) {
        json.writeStartObject();
        json.writeStringField("claim", claim.claim());
        json.writeStringField("paper", claim.paper());
        Json.number(json, "measured", claim.measured());
        json.writeBooleanField("holds", claim.holds());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
