package org.numsim.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apiguardian.api.API;
import org.numsim.cli.input.InputOptions;
import org.numsim.cli.input.LoadedScenario;
import org.numsim.cli.input.SettingOptions;
import org.numsim.cli.output.OutputOptions;
import org.numsim.cli.output.ResultText;
import org.numsim.method.RankCondition;
import org.numsim.simulation.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code solve} command. */
@Command(
    name = "solve",
    description = "Finds the optimum, with a certificate that proves its accuracy.")
@API(status = API.Status.INTERNAL)
public final class SolveCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = LoadedScenario.FILE_HELP)
  String file = "";

  @Mixin OutputOptions output = new OutputOptions();

  @Mixin SettingOptions settings = SettingOptions.forSolving();

  @Mixin InputOptions input = new InputOptions();

  @Override
  public Integer call() {
    LoadedScenario loaded = LoadedScenario.read(file, input, settings);
    output.prepare(loaded);
    Result result = loaded.solve();
    Optional<RankCondition> rank =
        Optional.ofNullable(result.last().optimum())
            .flatMap(optimum -> RankCondition.of(result.last().network(), optimum));
    return output.publish(
        loaded,
        result,
        out -> ResultText.tables(result, out),
        rank.map(RankCondition::describe).stream().toList(),
        json -> {
          if (rank.isPresent()) {
            write(json, rank.get());
          }
        });
  }

  private static void write(JsonGenerator json, RankCondition rank) throws IOException {
    json.writeObjectFieldStart("rankCondition");
    json.writeBooleanField("holds", rank.holds());
    json.writeNumberField("links", rank.links());
    json.writeNumberField("rank", rank.rank());
    json.writeNumberField("fullLinks", rank.fullLinks());
    json.writeNumberField("fullRank", rank.fullRank());
    json.writeStringField(
        "prices", rank.prices().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    json.writeEndObject();
  }
}
