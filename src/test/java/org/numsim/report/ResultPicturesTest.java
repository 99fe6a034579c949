package org.numsim.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.numsim.io.ImportOptions;
import org.numsim.io.Scenarios;
import org.numsim.method.Settings;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Solving;

class ResultPicturesTest {
  @TempDir Path folder;

  private static Scenario bundled(String name) {
    return Scenarios.open(name, ImportOptions.DEFAULTS, Progress.NONE);
  }

  private static Result run(Scenario scenario) {
    return new Simulation(scenario, Settings.of(scenario.settings())).run();
  }

  private String report(Result result) throws IOException {
    HtmlReport.write(result, folder.resolve("report.html"));
    return Files.readString(folder.resolve("report.html"));
  }

  @Test
  void aTcpLessonGetsItsChartsAndAReportThatFetchesNothing() throws IOException {
    ResultPictures.write(run(bundled("lesson-13-fast-latecomer")), folder);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "rates.png",
            "prices.png",
            "loads.png",
            "error.png",
            "windows.png",
            "queues.png",
            "round-trips.png",
            "report.html");
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains(
            "Verdict: converged",
            "Why does second get 618 packets/s?",
            "second starts",
            "<h3>Try</h3>")
        .doesNotContainPattern("<script|<link|href=|src=\"(?!data:)");
  }

  @Test
  void namesCannotBecomeMarkup() throws IOException {
    String text =
        """
        name: <b>net</b>
        description: <script>x</script>
        links: [{id: '"><em>', capacity: 1}]
        flows: [{id: <u>&, path: ['"><em>']}]
        """;
    assertThat(report(run(Scenarios.parse("names.yaml", text))))
        .contains("&lt;b&gt;net", "&lt;u&gt;&amp;")
        .doesNotContain("<b>", "<script>", "<em>", "<u>");
  }

  @Test
  void longTablesAreCutAndSaySo() throws IOException {
    String html = report(run(bundled("abilene")));
    assertThat(html).contains("The 30 fastest and slowest of 110 flows");
    String flows = html.substring(html.indexOf("<h2>Flows"), html.indexOf("<h2>Links"));
    assertThat(flows.split("<tr>")).hasSize(1 + 1 + 30);
  }

  @Test
  void aSolveAndAnInfeasibleRunAreReportedToo() throws IOException {
    Settings maxMin = Settings.DEFAULTS.with("alpha", "max-min");
    assertThat(report(Solving.solve(bundled("line"), maxMin, Progress.NONE)))
        .contains("The least rate is 30")
        .doesNotContain("The run");
    String tight = "{links: [{id: L, capacity: 1}], flows: [{id: f, path: [L], min: 2}]}";
    assertThat(report(run(Scenarios.parse("tight.yaml", tight))))
        .contains("Verdict: infeasible", "need 2")
        .doesNotContain("Why does");
  }
}
