package org.numsim.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.View;
import org.numsim.chart.data.CrossingFlows;
import org.numsim.chart.data.FlowPath;
import org.numsim.chart.data.ReferenceName;
import org.numsim.method.Quantity;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.simulation.Epoch;
import org.numsim.simulation.Result;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Trace;
import org.numsim.tcp.TcpModel;

/** The tables of a report. A long table is sorted, and only its first and last rows are shown. */
final class HtmlTables {
  private static final int MOST_ROWS = 30;
  private static final int MOST_VALUES = 8;

  private final Map<String, IntFunction<String>> columns = new LinkedHashMap<>();

  private HtmlTables(String heading, IntFunction<String> names) {
    columns.put(heading, names);
  }

  /** {@code last} is the result's last snapshot, which may have lost its optimum. */
  static void flows(Result result, Snapshot last, HtmlPage page) {
    Network network = last.network();
    String unit = rateUnit(result);
    HtmlTables table = new HtmlTables("Flow", network::flowLabel);
    if (network.multipath()) {
      table.columns.put("Paths in use", flow -> Long.toString(FlowPath.countInUse(last, flow)));
    } else {
      table.add("Links", network.routes().hops());
    }
    table.add("Rate" + unit, last.rates());
    if (result.trace() != null) {
      String name = WordUtils.capitalize(ReferenceName.ofRates(last), '.');
      last.values(Quantity.OPTIMAL_RATE).ifPresent(all -> table.add(name + unit, all));
    }
    last.values(Quantity.GOODPUT).ifPresent(all -> table.add("Goodput" + unit, all));
    table.add("Path price", last.pathPrices());
    last.values(Quantity.WINDOW).ifPresent(all -> table.add("Window (packets)", all));
    last.values(Quantity.RTT).ifPresent(all -> table.add("Round trip (s)", all));
    page.element("h2", "Flows");
    table.writeRanked(page, last.rates(), "fastest and slowest", "flow");
  }

  /** The paths of the flows that may have several, if there are any. */
  static void paths(Result result, HtmlPage page) {
    Network network = result.last().network();
    List<FlowPath> paths = FlowPath.ofMultipathFlows(result.last()).toList();
    if (paths.isEmpty()) {
      return;
    }
    HtmlTables table = new HtmlTables("Flow", row -> network.flowLabel(paths.get(row).flow()));
    table.columns.put(
        "Links", row -> String.join(" ", FlowPath.ids(network, paths.get(row).links())));
    String unit = rateUnit(result);
    table.add("Rate" + unit, paths.stream().mapToDouble(FlowPath::rate).toArray());
    table.add("Path price", paths.stream().mapToDouble(FlowPath::price).toArray());
    page.element("h2", "Paths");
    table.writeFirst(page, paths.size(), " A result folder has them all in paths.csv.");
  }

  static void links(Result result, HtmlPage page) {
    Snapshot last = result.last();
    Network network = last.network();
    String unit = rateUnit(result);
    HtmlTables table = new HtmlTables("Link", network.topology()::linkLabel);
    table.add("Flows", CrossingFlows.counts(last.pathRates().paths(), network.linkCount()));
    table.add("Capacity" + unit, result.last().physical().capacities());
    table.add("Load" + unit, last.loads());
    table.add("Price", last.prices());
    last.values(Quantity.VIRTUAL_QUEUE).ifPresent(all -> table.add("Virtual queue", all));
    last.values(Quantity.QUEUE).ifPresent(all -> table.add("Queue (packets)", all));
    last.values(Quantity.DROP_PROBABILITY).ifPresent(all -> table.add("Share dropped", all));
    last.values(Quantity.MARK_PROBABILITY).ifPresent(all -> table.add("Share marked", all));
    page.element("h2", "Links");
    if (network.mix().maxMin()) {
      table.writeRanked(page, last.loads(), "most and least loaded", "link");
    } else {
      table.writeRanked(page, last.prices(), "most and least expensive", "link");
    }
    TcpModel model = last.tcp();
    if (model != null) {
      page.element("h2", "Parameters in force");
      TcpParameters.lines(model).forEach(line -> page.element("p", line));
    }
  }

  static void changes(Trace trace, HtmlPage page) {
    List<Epoch> epochs = trace.epochs();
    String unit = trace.inSeconds() ? "Seconds" : "Rounds";
    HtmlTables table = new HtmlTables("Change", row -> epochs.get(row).change());
    table.add(
        trace.inSeconds() ? "At (s)" : "At round",
        epochs.stream().mapToDouble(Epoch::at).toArray());
    table.add(unit + " to settle", epochs.stream().mapToDouble(Epoch::settling).toArray());
    table.writeFirst(page, epochs.size(), "");
  }

  /** Where each pinned run ended, since a chart leaves out a run that has other units. */
  static void pins(List<View.Pinned> pins, HtmlPage page) {
    if (pins.isEmpty()) {
      return;
    }
    HtmlTables table = new HtmlTables("Run", row -> pins.get(row).name());
    table.columns.put("Length", row -> length(pins.get(row).trace()));
    table.columns.put(
        "Last rates", row -> lastValues(pins.get(row), Quantity.RATE, pins.get(row).rateUnit()));
    table.columns.put(
        "Last prices", row -> lastValues(pins.get(row), Quantity.PRICE, pins.get(row).priceUnit()));
    page.element("h2", "Pinned runs");
    table.write(page, IntStream.range(0, pins.size()));
  }

  private static String length(Trace trace) {
    Trace.Sample last = trace.samples().get(trace.samples().size() - 1);
    return trace.inSeconds()
        ? Figures.brief(last.time()) + " s"
        : Figures.count(last.round(), "round");
  }

  private static String lastValues(View.Pinned pin, Quantity quantity, @Nullable String unit) {
    Trace.Sample last = pin.trace().samples().get(pin.trace().samples().size() - 1);
    List<Trace.Subject> subjects = pin.trace().subjects(quantity);
    return subjects.stream()
            .limit(MOST_VALUES)
            .map(each -> each.label() + " = " + Figures.rounded(last.value(quantity, each), 4))
            .collect(Collectors.joining(", "))
        + (subjects.size() > MOST_VALUES ? ", …" : "")
        + (unit == null || unit.isEmpty() ? "" : " (" + unit + ")");
  }

  private static String rateUnit(Result result) {
    return result.scenario().mbps() ? " (Mbps)" : "";
  }

  private void writeFirst(HtmlPage page, int rows, String advice) {
    write(page, IntStream.range(0, Math.min(rows, MOST_ROWS)));
    if (rows > MOST_ROWS) {
      page.element(
          "p class=\"muted\"", "The first " + MOST_ROWS + " of " + rows + " are shown." + advice);
    }
  }

  private void add(String heading, double[] values) {
    columns.put(heading, row -> Figures.brief(values[row]));
  }

  private void writeRanked(HtmlPage page, double[] ranks, String ends, String noun) {
    if (ranks.length <= MOST_ROWS) {
      write(page, IntStream.range(0, ranks.length));
      return;
    }
    int[] order =
        IntStream.range(0, ranks.length)
            .boxed()
            .sorted((one, other) -> Double.compare(ranks[other], ranks[one]))
            .mapToInt(Integer::intValue)
            .toArray();
    page.element(
        "p class=\"muted\"",
        "The %s %s of %s are shown. A result folder has them all in %ss.csv."
            .formatted(MOST_ROWS, ends, Figures.count(ranks.length, noun), noun));
    write(
        page,
        IntStream.range(0, MOST_ROWS)
            .map(k -> order[k < MOST_ROWS / 2 ? k : order.length - MOST_ROWS + k]));
  }

  private void write(HtmlPage page, IntStream rows) {
    page.table(
        "numbers",
        List.copyOf(columns.keySet()),
        rows.mapToObj(row -> columns.values().stream().map(cell -> cell.apply(row)).toList())
            .toList());
  }
}
