package org.numsim.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.tcp.TcpModel;

/** The protocol and queue parameters in force, as lines for the terminal and the report. */
@API(status = API.Status.INTERNAL)
public final class TcpParameters {
  private static final int MOST_LINES = 6;

  private TcpParameters() {}

  /** One line for each group of flows, and of links in use, that have the same parameters. */
  public static List<String> lines(TcpModel model) {
    Network network = model.network();
    double[] users = network.paths().routes().users();
    List<String> lines =
        new ArrayList<>(
            grouped(
                "flow",
                IntStream.range(0, network.flowCount()).filter(network::active),
                network::flowLabel,
                flow -> "tcp: " + model.protocolText(flow)));
    lines.addAll(
        grouped(
            "link",
            IntStream.range(0, users.length).filter(link -> users[link] > 0),
            network.topology()::linkLabel,
            link -> "queue: " + model.queueText(link)));
    return lines;
  }

  private static List<String> grouped(
      String noun, IntStream items, IntFunction<String> name, IntFunction<String> text) {
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    items.forEach(
        item -> groups.computeIfAbsent(text.apply(item), key -> new ArrayList<>()).add(item));
    List<String> lines = new ArrayList<>();
    groups.entrySet().stream()
        .limit(MOST_LINES)
        .forEach(
            group -> {
              int more = group.getValue().size() - 1;
              String others = more == 0 ? "" : " and " + more + " more";
              lines.add(
                  "%s %s%s: %s"
                      .formatted(
                          noun, name.apply(group.getValue().get(0)), others, group.getKey()));
            });
    if (groups.size() > MOST_LINES) {
      lines.add(
          "... and %s; the JSON gives them all"
              .formatted(Figures.count(groups.size() - MOST_LINES, "other " + noun + " setting")));
    }
    return lines;
  }
}
