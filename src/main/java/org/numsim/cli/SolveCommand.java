package org.numsim.cli;

import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.numsim.method.Common;
import org.numsim.simulation.Result;
import org.numsim.simulation.Solving;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Finds the optimum and its certificate.")
final class SolveCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = Job.FILE_HELP)
  String file = "";

  @Mixin OutputOptions output = new OutputOptions();

  @Mixin
  SettingOptions settings =
      new SettingOptions(Stream.concat(Common.SOLVING.stream(), Stream.of(Common.SEED)).toList());

  @Mixin InputOptions input = new InputOptions();

  @Override
  public Integer call() {
    Job job = Job.read(file, input, settings);
    output.prepare(job);
    Result result;
    try (ProgressLine progress = new ProgressLine()) {
      result = Solving.solve(job.scenario(), job.settings(), progress);
    }
    return output.deliver(job, result);
  }
}
