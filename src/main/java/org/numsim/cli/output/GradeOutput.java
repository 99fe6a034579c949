package org.numsim.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.cli.input.LoadedScenario;
import org.numsim.cli.terminal.TextTable;
import org.numsim.grade.AnswerTable.StudentGrade;
import org.numsim.grade.Grade;
import org.numsim.io.AtomicFile;
import org.numsim.io.AtomicFile.Content;
import org.numsim.network.Figures;
import org.numsim.network.RefusedException;
import org.numsim.report.Json;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that choose where grades go, and the code that prints and writes them. */
@API(status = API.Status.INTERNAL)
public final class GradeOutput {
  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init")
  CommandSpec command;

  @Option(names = "--json", description = "Prints the result as one JSON document.")
  boolean json;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "With --answers, also writes grades.csv to this folder.")
  @Nullable Path folder;

  /** Prints one answer's grade, and returns whether it is right. */
  public boolean publish(LoadedScenario loaded, double within, List<String> warnings, Grade grade) {
    if (folder != null) {
      throw new RefusedException("--out writes the grades of a class, so it needs --answers.");
    }
    PrintWriter out = begin(loaded, warnings);
    out.println(grade.correct() ? "Right, within " + percent(within) + "." : grade.verdict());
    findings(grade, out);
    document(within, warnings, generator -> write(grade, generator));
    return grade.correct();
  }

  /** Prints the grades of a class, and returns whether all are right. */
  public boolean publish(
      LoadedScenario loaded,
      double within,
      List<String> warnings,
      Path answers,
      List<StudentGrade> students) {
    PrintWriter out = begin(loaded, warnings);
    out.println();
    for (StudentGrade student : students) {
      out.println(
          TextTable.printable(student.name())
              + (student.grade().correct() ? ": right" : ": wrong"));
      findings(student.grade(), out);
    }
    long right = students.stream().filter(student -> student.grade().correct()).count();
    String summary =
        "%s of %s %s right, within %s."
            .formatted(
                right,
                Figures.count(students.size(), "answer"),
                right == 1 || students.size() == 1 ? "is" : "are",
                percent(within));
    out.println();
    out.println(summary);
    Grade all =
        new Grade(
            right == students.size(), right == students.size() ? List.of() : List.of(summary));
    document(
        within,
        warnings,
        generator -> {
          write(all, generator);
          write(students, generator);
        });
    if (folder != null) {
      Path file = folder.resolve("grades.csv");
      AtomicFile.refuseOver(
          Stream.concat(loaded.inputs().stream(), Stream.of(answers)).toList(), file);

      AtomicFile.text(file, table(students)::write);
      out.println("Wrote the grades to " + file);
    }
    return all.correct();
  }

  private PrintWriter begin(LoadedScenario loaded, List<String> warnings) {
    ResultText.warnings(warnings, command.commandLine().getErr());
    PrintWriter out = json ? command.commandLine().getErr() : command.commandLine().getOut();
    out.println(ResultText.heading(loaded.scenario()));
    return out;
  }

  private static String percent(double share) {
    return Figures.brief(100 * share) + "%";
  }

  private static void findings(Grade grade, PrintWriter out) {
    grade.findings().forEach(finding -> out.println("  - " + TextTable.printable(finding)));
  }

  private void document(double within, List<String> warnings, Content<JsonGenerator> fields) {
    if (json) {
      Json.document(
          command.commandLine().getOut(),
          generator -> {
            fields.writeTo(generator);
            Json.number(generator, "within", within);
            Json.strings(generator, "warnings", warnings);
          });
    }
  }

  private static void write(Grade grade, JsonGenerator json) throws IOException {
    json.writeBooleanField("correct", grade.correct());
    Json.strings(json, "findings", grade.findings());
  }

  private static void write(List<StudentGrade> students, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("answers");
    for (StudentGrade student : students) {
      json.writeStartObject();
      json.writeStringField("name", student.name());
      json.writeNumberField("line", student.line());
      write(student.grade(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static TextTable table(List<StudentGrade> students) {
    return new TextTable(students.size())
        .text("name", row -> students.get(row).name())
        .text("correct", row -> Boolean.toString(students.get(row).grade().correct()))
        .text("findings", row -> String.join(" ", students.get(row).grade().findings()));
  }
}
