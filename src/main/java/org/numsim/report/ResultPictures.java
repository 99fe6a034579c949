package org.numsim.report;

import java.nio.file.Path;
import org.numsim.chart.Chart;
import org.numsim.chart.Export;
import org.numsim.chart.RunCharts;
import org.numsim.simulation.Result;
import org.numsim.simulation.Trace;

/** Writes the charts and the HTML report into a result's folder. */
final class ResultPictures {
  static final String REPORT = "report.html";

  private ResultPictures() {}

  static String name(Chart chart) {
    return chart.fileName() + ".png";
  }

  /** Writes report.html, and a PNG of each chart that a run has. A solve has no charts. */
  static void write(Result result, Path folder) {
    Trace trace = result.trace();
    if (trace != null) {
      for (Chart chart : Chart.of(trace)) {
        Export.SLIDE.png(RunCharts.plot(result, trace, chart), folder.resolve(name(chart)));
      }
    }
    HtmlReport.write(result, folder.resolve(REPORT));
  }
}
