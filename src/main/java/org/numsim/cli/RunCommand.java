package org.numsim.cli;

import java.util.concurrent.Callable;
import org.numsim.method.Methods;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Simulates the agents, and prints the verdict, rates and prices.")
final class RunCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = Job.FILE_HELP)
  String file = "";

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin SettingOptions settings = new SettingOptions(Methods.settings());
  @Mixin InputOptions input = new InputOptions();

  @Override
  public Integer call() {
    Job job = Job.read(file, input, settings);
    Interruption.listen();
    output.prepare(job);
    return output.deliver(job, job.run());
  }
}
