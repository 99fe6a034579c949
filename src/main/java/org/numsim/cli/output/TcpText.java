package org.numsim.cli.output;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
import org.apiguardian.api.API;
import org.numsim.cli.terminal.TextTable;
import org.numsim.method.Quantity;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.optimum.Optimum;
import org.numsim.report.TcpParameters;
import org.numsim.simulation.Result;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Status;
import org.numsim.tcp.Seconds;
import org.numsim.tcp.TcpModel;

/** The tables of a TCP run, as the terminal shows them. */
@API(status = API.Status.INTERNAL)
public final class TcpText {
  private TcpText() {}

  public static void tables(Result result, PrintWriter out) {
    if (result.status() == Status.INFEASIBLE) {
      return;
    }
    Snapshot last = result.last();
    TcpModel model = Objects.requireNonNull(last.tcp());
    flows(last, model).printShortened(out, "flow");
    ResultText.paths(last, "", out);
    links(last, model).printShortened(out, "link");
    out.println();
    out.println("Parameters in force:");
    TcpParameters.lines(model).forEach(line -> out.println("  " + TextTable.printable(line)));
    out.println();
    out.println(
        result.scenario().mbps()
            ? "Rates are in Mbps, windows and queues in packets, and x in packets per second."
            : "Rates are in packets per second, and windows and queues in packets.");
  }

  private static TextTable flows(Snapshot last, TcpModel model) {
    Network network = last.network();
    TextTable table = new TextTable(network.flowCount()).text("flow", network::flowLabel);
    table.text("protocol", flow -> lower(model.protocol(flow)));
    Optimum optimum = last.optimum();
    if (optimum != null) {
      table.text(
          "implied utility",
          flow -> network.active(flow) ? model.formula(network.utility(flow)) : "(not running)");
      table.number("predicted rate", flow -> optimum.rates()[flow]);
    }
    double[] windows = last.values(Quantity.WINDOW).orElseThrow();
    double[] roundTrips = last.values(Quantity.RTT).orElseThrow();
    table.number("simulated rate", flow -> last.rates()[flow]);
    last.values(Quantity.GOODPUT).ifPresent(all -> table.number("goodput", flow -> all[flow]));
    return table
        .formatted("window", flow -> Figures.rounded(windows[flow], 4))
        .formatted(
            "round trip", flow -> network.active(flow) ? Seconds.text(roundTrips[flow]) : "-");
  }

  private static TextTable links(Snapshot last, TcpModel model) {
    Network network = last.network();
    double[] queues = last.values(Quantity.QUEUE).orElseThrow();
    TextTable table =
        new TextTable(network.linkCount())
            .text("link", network.topology()::linkLabel)
            .text("queue", link -> lower(model.discipline(link)))
            .number("capacity", model.network()::capacity)
            .number("load", link -> last.loads()[link])
            .formatted("queued", link -> Figures.rounded(queues[link], 4))
            .formatted("price", link -> price(model, link, last.prices()[link]));
    Optimum optimum = last.optimum();
    return optimum == null
        ? table
        : table.formatted("predicted price", link -> price(model, link, optimum.prices()[link]));
  }

  private static String price(TcpModel model, int link, double price) {
    if (price == 0) {
      return "0";
    }
    if (model.pricedByDelay(link)) {
      return Seconds.text(price) + " delay";
    }
    return Figures.rounded(100 * price, 4)
        + (model.queues()[link].marking() ? "% marks" : "% loss");
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
