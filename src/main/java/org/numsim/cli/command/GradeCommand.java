package org.numsim.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.cli.input.InputOptions;
import org.numsim.cli.input.LoadedScenario;
import org.numsim.cli.input.SettingOptions;
import org.numsim.cli.output.GradeOutput;
import org.numsim.cli.terminal.ExitStatus;
import org.numsim.grade.Answer;
import org.numsim.grade.AnswerTable;
import org.numsim.grade.Grade;
import org.numsim.grade.Grader;
import org.numsim.io.text.Numbers;
import org.numsim.method.Common;
import org.numsim.method.Methods;
import org.numsim.network.RefusedException;
import org.numsim.simulation.problem.ProblemSetup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code grade} command. */
@Command(
    name = "grade",
    description = "Checks a student's rates and prices, and says what is wrong with them.")
@API(status = API.Status.INTERNAL)
public final class GradeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = LoadedScenario.FILE_HELP)
  String file = "";

  @Option(
      names = "--rates",
      paramLabel = "LIST",
      description = "The rate of every flow, such as x1=2,x2=16/5,x3=4.8.")
  List<String> rates = new ArrayList<>();

  @Option(
      names = "--prices",
      paramLabel = "LIST",
      description = "The price of every link, such as L1=0.5,L2=0,L3=1/8.")
  List<String> prices = new ArrayList<>();

  @Option(
      names = "--answers",
      paramLabel = "TABLE",
      description =
          "A CSV file or workbook with a row for each student, and the columns name, x1, L1 and so on.")
  @Nullable Path answers;

  @Option(
      names = "--within",
      paramLabel = "ERROR",
      description = "The error allowed in each value, such as 5%% or 0.05 (default: 1%%).")
  @Nullable String within;

  @Mixin GradeOutput output = new GradeOutput();

  @Mixin
  SettingOptions settings =
      new SettingOptions(
          List.of(Common.ALPHA, Common.PATHS, Common.PROTOCOL, Common.QUEUE, Common.SEED));

  @Mixin InputOptions input = new InputOptions();

  @Override
  public Integer call() {
    if ((answers == null) == (rates.isEmpty() && prices.isEmpty())) {
      throw new RefusedException(
          "Give one answer with --rates, --prices or both, or the answers of a class with --answers.");
    }
    double allowed = within == null ? Grader.DEFAULT_WITHIN : allowedError(within);
    Answer answer = new Answer(values("--rates", rates), values("--prices", prices));
    LoadedScenario loaded = LoadedScenario.read(file, input, settings);
    ProblemSetup setup =
        ProblemSetup.of(loaded.scenario(), loaded.settings().without(Methods.METHOD.name()));
    ProblemSetup.PosedProblem problem = setup.at(0);
    List<String> warnings = warnings(setup, problem);
    Grader grader = Grader.of(problem.network(), loaded.scenario().mbps());
    boolean correct;
    if (answers == null) {
      Grade grade = grader.grade(grader.whole(answer), allowed);
      correct = output.publish(loaded, allowed, warnings, grade);
    } else {
      String sheet = input.options(loaded.settings()).sheet();
      AnswerTable table = AnswerTable.read(answers, problem.network(), sheet);
      warnings.removeIf(warning -> table.isSheet() && warning.startsWith("--sheet"));
      warnings.addAll(table.warnings());
      correct = output.publish(loaded, allowed, warnings, answers, table.grade(grader, allowed));
    }
    return correct ? ExitStatus.DONE : ExitStatus.WRONG_ANSWER;
  }

  private static List<String> warnings(ProblemSetup setup, ProblemSetup.PosedProblem problem) {
    List<String> warnings = new ArrayList<>(setup.scenario().warnings());
    warnings.addAll(problem.notes());
    if (setup.timeline().lastChange() > 0) {
      warnings.add("checked the state at time 0, before the later changes");
    }
    if (problem.network().hasRandomCapacity()) {
      warnings.add("checked against the means of the random capacities");
    }
    return warnings;
  }

  private static double allowedError(String typed) {
    try {
      return Numbers.allowedError(typed);
    } catch (IllegalArgumentException e) {
      throw new RefusedException("--within " + e.getMessage());
    }
  }

  /** A comma starts the next value only if a name follows, so that x=3,2 is 3.2. */
  private static Map<String, String> values(String option, List<String> lists) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String list : lists) {
      for (String item : list.replaceFirst("[,;]\\s*$", "").split("[,;](?=[^,;]*=)", -1)) {
        int equals = item.lastIndexOf('=');
        if (equals < 1 || item.indexOf('=') < equals) {
          throw new RefusedException(
              "%s takes NAME=VALUE with commas between, such as a=2,b=1/3, not '%s'."
                  .formatted(option, item));
        }
        String name = item.substring(0, equals).strip();
        if (values.put(name, item.substring(equals + 1).strip()) != null) {
          throw new RefusedException("%s names '%s' twice.".formatted(option, name));
        }
      }
    }
    return values;
  }
}
