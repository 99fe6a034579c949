package org.numsim.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.numsim.chart.Chart;
import org.numsim.chart.Colours;
import org.numsim.chart.Explanation;
import org.numsim.chart.Export;
import org.numsim.chart.Item;
import org.numsim.chart.MapLayout;
import org.numsim.chart.NetworkMap;
import org.numsim.chart.Plot;
import org.numsim.chart.RunCharts;
import org.numsim.chart.Theme;
import org.numsim.chart.Viewport;
import org.numsim.chart.explain.MathHtml;
import org.numsim.chart.explain.MathLine;
import org.numsim.chart.explain.ProblemStatement;
import org.numsim.io.AtomicFile;
import org.numsim.network.Figures;
import org.numsim.network.Lesson;
import org.numsim.network.Network;
import org.numsim.network.Scenario;
import org.numsim.optimum.Certificate;
import org.numsim.simulation.Result;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Status;
import org.numsim.simulation.Trace;

/** A result as one page to read, print or hand in. It has no script and fetches nothing. */
public final class HtmlReport {
  /** If a network has more flows or links than this, only a few of them are explained. */
  private static final int ALL_EXPLAINED = 6;

  private static final int SOME_EXPLAINED = 3;
  private static final Export MAP = new Export(920, 460, Theme.LIGHT.scaled(1.1));
  private static final Export FLAT_MAP = new Export(920, 240, MAP.theme());
  private static final Export CHART = new Export(460, 290, Theme.LIGHT);
  private static final Export WIDE_CHART = new Export(920, 380, Theme.LIGHT);
  private static final Export EXPLANATION_PLOT = new Export(400, 250, Theme.LIGHT);

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <style>
      body { font: 16px/1.5 system-ui, Arial, sans-serif; color: #1f2328; background: #fff;
             max-width: 940px; margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere; }
      h1 { margin-bottom: 0; line-height: 1.2; }
      h2 { margin-top: 1.6em; border-bottom: 1px solid #d8dde3; }
      h3 { margin: 1em 0 .3em; }
      h2, h3 { break-after: avoid; }
      img { max-width: 100%; }
      table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
      th, td { padding: .2em .8em; border-bottom: 1px solid #e6e9ed; text-align: left; }
      .numbers { width: 100%; }
      .numbers :is(th, td):not(:first-child) { text-align: right; }
      .muted { color: #5c6570; }
      .verdict { border-left: 5px solid #d55e00; background: #f6f8fa; padding: .1em 1em; }
      .verdict.converged { border-color: #009e73; }
      .verdict h3, .verdict p { margin: .5em 0; }
      .pair { display: grid; grid-template-columns: 1fr 1fr;
              gap: .6em 20px; align-items: start; }
      .question p { margin: 1em 0 .2em; }
      .question td:not(:last-child) { white-space: nowrap; vertical-align: top; }
      .right { color: #00694b; font-weight: 600; }
      .wrong { color: #a84400; font-weight: 600; }
      .why p { margin: 0 0 .6em; }
      .why, .verdict, .question, tr, img { break-inside: avoid; }
      @media screen and (max-width: 640px) { .pair { grid-template-columns: 1fr; } }
      @media print { body { margin: 0; font-size: 13px; } table { font-size: 12px; } }
      </style>""";

  private final Result result;
  private final HandIn work;
  private final Scenario scenario;
  private final Snapshot last;
  private final Colours colours;
  private final HtmlPage page = new HtmlPage();

  private HtmlReport(Result result, HandIn work) {
    this.result = result;
    this.work = work;
    this.scenario = result.scenario();
    this.last = work.optimumHidden() ? result.last().withoutOptimum() : result.last();
    this.colours = result.trace() == null ? Colours.of(last.network()) : Colours.of(result.trace());
  }

  /** Writes the report of a run or of a solve. */
  public static void write(Result result, Path file) {
    write(result, new HandIn(List.of(), List.of(), false), file);
  }

  /** Writes the report with a student's answers and pinned runs. */
  @API(status = API.Status.INTERNAL)
  public static void write(Result result, HandIn work, Path file) {
    String html = new HtmlReport(result, work).compose();
    AtomicFile.text(file, writer -> writer.write(html));
  }

  private String compose() {
    Network network = last.network();
    page.markup(HEAD).element("title", scenario.name()).element("h1", scenario.name());
    page.element(
        "div class=\"muted\"",
        Figures.count(network.linkCount(), "link")
            + ", "
            + Figures.count(network.flowCount(), "flow"));
    page.element("p", scenario.description());
    verdict();
    lesson();
    HtmlAnswers.write(scenario.lesson(), work.attempts(), page);
    NetworkMap map =
        new NetworkMap(MapLayout.of(network), scenario, last, colours, null, Viewport.WHOLE);
    Export size = map.layout().isFlat() ? FLAT_MAP : MAP;
    page.element("h2", "The network").image(size.svg(map), "Map of the links, loads and prices");
    problem();
    Trace trace = result.trace();
    if (trace != null) {
      charts(trace);
    }
    if (result.status() != Status.INFEASIBLE) {
      if (!work.optimumHidden()) {
        page.element("h2", "Why these rates and prices?");
        explained().forEach(this::explain);
      }
      HtmlTables.flows(result, last, page);
      HtmlTables.paths(result, page);
      HtmlTables.links(result, page);
    }
    settings();
    return page.markup("</html>").toString();
  }

  private void verdict() {
    Trace trace = result.trace();
    String length =
        trace != null && trace.inSeconds()
            ? Figures.brief(last.time()) + " simulated seconds"
            : Figures.count(last.round(), "round");
    String method = trace == null ? result.method() : result.settings().method().label();
    page.markup("<div class=\"verdict " + result.status() + "\">");
    Certificate certificate = last.certificate();
    if (result.status() == Status.INFEASIBLE) {
      page.element("h3", "Verdict: infeasible");
    } else {
      page.element("h3", "Verdict: " + result.status() + " after " + length + " of " + method);
    }
    if (result.status() != Status.INFEASIBLE && !Double.isNaN(certificate.error())) {
      page.element(
          "p",
          "%s %s. The duality gap is %s and the residual is %s; the tolerance is %s."
              .formatted(
                  last.network().mix().maxMin() ? "The least rate is" : "The total utility is",
                  Figures.rounded(certificate.utility(), 8),
                  Figures.rounded(certificate.gap(), 2),
                  Figures.rounded(certificate.residual(), 2),
                  Figures.brief(result.settings().tolerance())));
    }
    if (work.optimumHidden()) {
      page.element("p", "The optimum is left out until the lesson's prediction has been tried.");
    } else if (result.advice() != null) {
      page.element("p", result.advice());
    }
    page.markup("</div>");
    if (!result.warnings().isEmpty()) {
      page.element("h3", "Warnings").markup("<ul>");
      result.warnings().forEach(warning -> page.element("li", warning));
      page.markup("</ul>");
    }
  }

  private void lesson() {
    Lesson lesson = scenario.lesson();
    // The model answer is never printed, and these texts may give a prediction away.
    if (lesson == null || work.optimumHidden() || (lesson.watch() + lesson.attempt()).isEmpty()) {
      return;
    }
    page.element("h2", "The lesson");
    if (!lesson.watch().isEmpty()) {
      page.element("h3", "Watch").element("p", lesson.watch());
    }
    if (!lesson.attempt().isEmpty()) {
      page.element("h3", "Try").element("p", lesson.attempt());
    }
  }

  private void problem() {
    List<MathLine> lines =
        result.trace() == null
            ? ProblemStatement.problem(scenario, last)
            : ProblemStatement.of(scenario, result.settings(), last, result.parameters());
    page.element("h2", "The mathematics").markup(MathHtml.of(lines));
  }

  private void charts(Trace trace) {
    page.element("h2", "The run").markup("<div class=\"pair\">");
    List<Chart> all = new ArrayList<>(Chart.of(trace));
    if (work.optimumHidden()) {
      all.removeAll(List.of(Chart.BOUNDS, Chart.DUALITY));
    }
    all.stream().filter(chart -> chart != Chart.BOUNDS).forEach(c -> draw(CHART, plot(trace, c)));
    page.markup("</div>");
    if (all.contains(Chart.BOUNDS)) {
      draw(WIDE_CHART, plot(trace, Chart.BOUNDS));
    }
    if (trace.epochs().size() > 1) {
      HtmlTables.changes(trace, page);
    }
    HtmlTables.pins(work.pins(), page);
  }

  private Plot plot(Trace trace, Chart chart) {
    return RunCharts.plot(result, trace, chart, work.pins(), work.optimumHidden());
  }

  private void draw(Export size, Plot plot) {
    page.image(size.svg(plot), plot.y().title() + " against " + plot.x().title());
  }

  /**
   * The flows and links to explain: all of a small network, or the first few that the charts of a
   * large one draw.
   */
  private List<Item> explained() {
    Network network = last.network();
    Trace trace = result.trace();
    Stream<String> flows =
        trace == null
            ? IntStream.range(0, network.flowCount()).mapToObj(network::flowId)
            : trace.flows().stream().map(Trace.Subject::id);
    Stream<String> links =
        trace == null
            ? network.links().stream().map(link -> link.id())
            : trace.links().stream().map(Trace.Subject::id);
    return Stream.concat(
            flows.limit(few(network.flowCount())).map(Item::flow),
            links.limit(few(network.linkCount())).map(Item::link))
        .filter(item -> item.numberIn(network) >= 0)
        .toList();
  }

  private static int few(int count) {
    return count <= ALL_EXPLAINED ? count : SOME_EXPLAINED;
  }

  private void explain(Item item) {
    Explanation why = Explanation.of(scenario, result.settings(), last, null, item, colours);
    page.markup("<div class=\"why\">").element("h3", why.title());
    page.markup("<div class=\"pair\"><div>").element("p", String.join(" ", why.sentences()));
    page.table(
        "numbers", List.of(), why.rows().stream().map(r -> List.of(r.label(), r.value())).toList());
    page.markup("</div>");
    if (!why.plot().series().isEmpty()) {
      draw(EXPLANATION_PLOT, why.plot());
    }
    page.markup("</div></div>");
  }

  private void settings() {
    Map<String, String> all = new TreeMap<>();
    result.parameters().forEach((name, value) -> all.put(name, Figures.brief(value)));
    all.put("tolerance", Figures.brief(result.settings().tolerance()));
    all.putAll(result.settings().given());
    all.put("method", result.method());
    List<List<String>> rows = new ArrayList<>();
    all.forEach((name, value) -> rows.add(List.of(name, value)));
    page.element("h2", "Settings").table("settings", List.of(), rows);
  }
}
