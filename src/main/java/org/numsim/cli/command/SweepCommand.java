package org.numsim.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import org.apiguardian.api.API;
import org.numsim.cli.input.InputOptions;
import org.numsim.cli.input.LoadedScenario;
import org.numsim.cli.input.SettingOptions;
import org.numsim.cli.output.MultiRunOutput;
import org.numsim.cli.output.OutputOptions;
import org.numsim.cli.terminal.TextTable;
import org.numsim.experiments.Sweep;
import org.numsim.experiments.Sweep.Point;
import org.numsim.method.Methods;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;
import org.numsim.report.Json;
import org.numsim.report.ResultJson;
import org.numsim.simulation.QueueAverages;
import org.numsim.simulation.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code sweep} command. */
@Command(name = "sweep", description = "Makes one run for each value of a parameter.")
@API(status = API.Status.INTERNAL)
public final class SweepCommand implements Callable<Integer> {
  private static final int MOST_FLOW_COLUMNS = 6;

  @Parameters(paramLabel = "FILE", description = LoadedScenario.FILE_HELP)
  String file = "";

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "NAME=V1,V2",
      description =
          "The parameter and its values. NAME is capacity:LINK or a numeric option, such as alpha, paths, step, delay or loss.")
  String vary = "";

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin SettingOptions settings = new SettingOptions(Methods.settings());
  @Mixin InputOptions input = new InputOptions();

  @Override
  public Integer call() {
    int equals = vary.lastIndexOf('=');
    if (equals <= 0) {
      throw new RefusedException("--vary should look like alpha=0.5,1,2, not '" + vary + "'.");
    }
    String name = vary.substring(0, equals).strip();
    List<String> values =
        Arrays.stream(vary.substring(equals + 1).split(",", -1)).map(String::strip).toList();
    LoadedScenario loaded = LoadedScenario.read(file, input, settings);
    MultiRunOutput report = new MultiRunOutput("sweep", loaded, output);
    Sweep sweep =
        LoadedScenario.withProgress(
            runner -> Sweep.run(loaded.scenario(), loaded.settings(), name, values, runner));
    List<String> notes =
        sweep.points().stream()
            .filter(point -> point.result().advice() != null)
            .map(point -> name + " " + point.text() + ": " + point.result().advice())
            .toList();
    return report.publish(
        table(sweep, loaded.scenario().network()),
        notes,
        sweep.plot(),
        sweep.points().stream().map(Point::result).toList(),
        json -> write(json, sweep));
  }

  private static TextTable table(Sweep sweep, Network network) {
    List<Point> points = sweep.points();
    IntFunction<Snapshot> last = row -> points.get(row).result().last();
    TextTable table =
        new TextTable(points.size())
            .text(sweep.name(), row -> points.get(row).text())
            .text("status", row -> points.get(row).result().status().toString())
            .text("method", row -> points.get(row).result().method())
            .number("rounds", row -> (double) last.apply(row).round())
            .number("error", 2, row -> last.apply(row).certificate().error())
            .number("utility", row -> last.apply(row).certificate().utility())
            .number("total rate", row -> Arrays.stream(last.apply(row).rates()).sum());
    if (points.stream().allMatch(point -> point.result().queues() != null)) {
      IntFunction<QueueAverages> queues =
          row -> Objects.requireNonNull(points.get(row).result().queues());
      table
          .number("utility gap", 2, row -> queues.apply(row).utilityGap())
          .number("backlog", row -> queues.apply(row).backlog());
    }
    if (network.flowCount() > MOST_FLOW_COLUMNS) {
      return table
          .number("least rate", row -> Arrays.stream(last.apply(row).rates()).min().orElseThrow())
          .number("greatest", row -> Arrays.stream(last.apply(row).rates()).max().orElseThrow());
    }
    for (int flow = 0; flow < network.flowCount(); flow++) {
      int number = flow;
      table.number(network.flowLabel(flow), row -> last.apply(row).rates()[number]);
    }
    return table;
  }

  private void write(JsonGenerator json, Sweep sweep) throws IOException {
    json.writeStringField("vary", sweep.name());
    json.writeArrayFieldStart("runs");
    for (Point point : sweep.points()) {
      json.writeStartObject();
      Json.number(json, "value", point.value());
      ResultJson.verdict(json, point.result());
      if (!output.summary()) {
        ResultJson.linksAndFlows(json, point.result());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
