package org.numsim.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.numsim.chart.View;
import org.numsim.grade.Attempt;
import org.numsim.grade.Grade;
import org.numsim.method.Settings;
import org.numsim.network.Flow;
import org.numsim.network.Lesson;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Question;
import org.numsim.network.Scenario;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;

class HandInTest {
  /** The optimal rates are 7/3 and 14/3, and the price is 3/7. */
  private static final Scenario LESSON =
      new Scenario(
          "Lesson",
          "",
          Network.of(
              List.of(new Link("L", 7)),
              List.of(Flow.over("a", "L"), Flow.over("b", "L").withWeight(2))),
          List.of(),
          false,
          Scenario.DEFAULT_PACKET_BYTES,
          Map.of(),
          new Lesson(
              "Watch this.",
              "Try that.",
              "SECRET answer",
              "",
              "",
              List.of(
                  new Question("First?", new Question.ExpectedNumber(98765, 0.01), "SECRET", true),
                  new Question("Second?", new Question.ExpectedNumber(98765, 0.01), "", false))),
          List.of());

  @TempDir Path folder;

  private static Result run(int rounds) {
    Settings settings =
        Settings.of(Map.of("method", "gradient", "bounds", "true", "rounds", "" + rounds));
    return new Simulation(LESSON, settings).run();
  }

  /** The report, with its pictures as text. */
  private String report(Result result, HandIn work) throws IOException {
    HtmlReport.write(result, work, folder.resolve("report.html"));
    return Pattern.compile("base64,([^\"]+)")
        .matcher(Files.readString(folder.resolve("report.html")))
        .replaceAll(
            image ->
                Matcher.quoteReplacement(
                    new String(Base64.getDecoder().decode(image.group(1)), UTF_8)
                        .replaceAll("<[^>]*>", " ")));
  }

  @Test
  void hasEveryTryAndThePinnedRunsButNoModelAnswer() throws IOException {
    Result earlier = run(7);
    HandIn work =
        new HandIn(
            List.of(
                new Attempt("First?", "<b>1", new Grade(false, List.of("SECRET"))),
                new Attempt("First?", "2", new Grade(true, List.of()))),
            List.of(View.Pinned.of("small step", LESSON, earlier.last(), earlier.trace())),
            false);

    assertThat(report(run(3), work))
        .containsSubsequence(
            "First?", ">Wrong<", "&lt;b&gt;1", ">Right<", "Second?", "Not answered")
        .containsSubsequence("Pinned runs", "small step", "7 rounds")
        .contains("Watch this.", "Its dual", "Optimum", "2.33333")
        .doesNotContain("SECRET", "98765");
  }

  @Test
  void leavesOutAnOptimumThatIsStillHidden() throws IOException {
    String report = report(run(1), new HandIn(List.of(), List.of(), true));

    assertThat(report.replace("The optimum is left out", ""))
        .doesNotContainIgnoringCase("optimum", "optimal")
        .doesNotContain("2.33", "4.66", "4.67", "0.428", "0.429", "0.43", "Watch this.");
  }

  @Test
  void noFileOfAResultHasTheModelAnswer() throws IOException {
    ResultFolder.write(new ResultJson(run(3), 0, false, json -> {}), folder);

    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.toList())
          .hasSizeGreaterThan(5)
          .allSatisfy(
              file ->
                  assertThat(new String(Files.readAllBytes(file), UTF_8)).doesNotContain("SECRET"));
    }
  }
}
