package org.numsim.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.numsim.cli.input.InputOptions;
import org.numsim.cli.input.LoadedScenario;
import org.numsim.cli.input.MethodListParser;
import org.numsim.cli.input.SettingOptions;
import org.numsim.cli.output.MultiRunOutput;
import org.numsim.cli.output.OutputOptions;
import org.numsim.cli.terminal.TextTable;
import org.numsim.experiments.Comparison;
import org.numsim.experiments.Comparison.Effort;
import org.numsim.experiments.Comparison.Entry;
import org.numsim.method.Method;
import org.numsim.method.Methods;
import org.numsim.network.RefusedException;
import org.numsim.report.Json;
import org.numsim.report.ResultJson;
import org.numsim.simulation.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code compare} command. */
@Command(name = "compare", description = "Compares several methods in one chart and one table.")
@API(status = API.Status.INTERNAL)
public final class CompareCommand implements Callable<Integer> {
  private static final String USUAL = "adaptive,scaled,gradient,fista";

  @Parameters(paramLabel = "FILE", description = LoadedScenario.FILE_HELP)
  String file = "";

  @Option(
      names = "--methods",
      paramLabel = "A,B,C",
      description = {
        "The methods (default: ${DEFAULT-VALUE}).",
        "Each may have settings of its own, as in gradient:step=1/363:average=sliding."
      })
  String methods = USUAL;

  @Mixin OutputOptions output = new OutputOptions();

  @Mixin
  SettingOptions settings =
      new SettingOptions(
          Methods.settings().stream().filter(s -> !s.equals(Methods.METHOD)).toList());

  @Mixin InputOptions input = new InputOptions();

  @Override
  public Integer call() {
    LoadedScenario loaded = LoadedScenario.read(file, input, settings);
    String chosen = methods.equals(USUAL) ? withUsersOwn(loaded) : methods;
    List<Comparison.Contender> contenders =
        MethodListParser.parse(chosen, loaded.scenario(), settings.given());
    MultiRunOutput report = new MultiRunOutput("compare", loaded, output);
    Comparison comparison =
        LoadedScenario.withProgress(
            runner -> Comparison.run(loaded.scenario(), contenders, runner));
    List<Entry> entries = comparison.entries();
    if (comparison.results().isEmpty()) {
      throw new RefusedException(String.join(System.lineSeparator(), notes(entries)));
    }
    return report.publish(
        table(entries),
        notes(entries),
        comparison.plot(),
        comparison.results(),
        json -> {
          json.writeArrayFieldStart("methods");
          for (Entry entry : entries) {
            write(json, entry);
          }
          json.writeEndArray();
        });
  }

  /** The usual methods, and those that the user gave as a formula or in a plug-in. */
  private static String withUsersOwn(LoadedScenario loaded) {
    StringBuilder names = new StringBuilder(USUAL);
    for (Method method : Methods.available()) {
      boolean ownRule = method.equals(Methods.CUSTOM) && method.equals(loaded.settings().method());
      if (ownRule || !Methods.ALL.contains(method)) {
        names.append(',').append(method.name());
      }
    }
    return names.toString();
  }

  private static TextTable table(List<Entry> entries) {
    TextTable table =
        new TextTable(entries.size()).text("method", row -> entries.get(row).contender().label());
    table.text(
        "status", row -> result(entries, row).map(r -> r.status().toString()).orElse("refused"));
    table.number(
        "error",
        2,
        row -> result(entries, row).map(r -> r.last().certificate().error()).orElse(Double.NaN));
    for (double milestone : Comparison.MILESTONES) {
      String to = " to 1e" + Math.round(Math.log10(milestone));
      table.number("rounds" + to, effort(entries, milestone, Effort::rounds));
      table.number("evaluations", effort(entries, milestone, Effort::evaluations));
      table.number("seconds", 2, effort(entries, milestone, Effort::seconds));
    }
    return table;
  }

  private static Optional<Result> result(List<Entry> entries, int row) {
    return Optional.ofNullable(entries.get(row).result());
  }

  private static IntToDoubleFunction effort(
      List<Entry> entries, double milestone, ToDoubleFunction<Effort> field) {
    return row -> entries.get(row).effort(milestone).map(field::applyAsDouble).orElse(Double.NaN);
  }

  private static List<String> notes(List<Entry> entries) {
    List<String> notes = new ArrayList<>();
    for (Entry entry : entries) {
      String note = entry.result() == null ? entry.refusal() : entry.result().advice();
      if (note != null) {
        notes.add(entry.contender().label() + ": " + note);
      }
    }
    return notes;
  }

  private static void write(JsonGenerator json, Entry entry) throws IOException {
    json.writeStartObject();
    json.writeStringField("label", entry.contender().label());
    if (entry.result() == null) {
      json.writeStringField("status", "refused");
      json.writeStringField("advice", entry.refusal());
      json.writeStringField("method", entry.contender().settings().method().name());
    } else {
      ResultJson.verdict(json, entry.result());
    }
    json.writeArrayFieldStart("milestones");
    for (double milestone : Comparison.MILESTONES) {
      Optional<Effort> effort = entry.effort(milestone);
      if (effort.isPresent()) {
        json.writeStartObject();
        Json.number(json, "error", milestone);
        Json.number(json, "rounds", (double) effort.get().rounds());
        Json.number(json, "evaluations", (double) effort.get().evaluations());
        Json.number(json, "seconds", effort.get().seconds());
        json.writeEndObject();
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
