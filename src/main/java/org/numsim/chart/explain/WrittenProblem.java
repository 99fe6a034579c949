package org.numsim.chart.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numsim.network.AlphaFair;
import org.numsim.network.Network;
import org.numsim.simulation.Snapshot;
import org.numsim.tcp.TcpModel;

/** The problem of a small network and its dual, with the network's own names and numbers. */
final class WrittenProblem {
  private static final int MOST_FLOWS = 8;
  private static final int MOST_PATHS = 12;
  private static final int MOST_LINKS = 14;

  private final Network network;
  private final @Nullable TcpModel tcp;
  private final int[] flows;
  private final int[] links;

  /** Under TCP every rate is written in packets per second, as the utilities are. */
  private final double unit;

  private WrittenProblem(Network network, @Nullable TcpModel tcp, int[] flows, int[] links) {
    this.network = network;
    this.tcp = tcp;
    this.flows = flows;
    this.links = links;
    this.unit = tcp == null ? 1 : tcp.unit();
  }

  /** Empty if the network is too large to write out, or a flow may take any route. */
  static Optional<WrittenProblem> of(Snapshot now) {
    Network network = now.network();
    int[] flows = GeneralProblem.active(network).limit(MOST_FLOWS + 1).toArray();
    if (flows.length > MOST_FLOWS || Arrays.stream(flows).anyMatch(network::anyRoute)) {
      return Optional.empty();
    }
    List<int[]> paths =
        Arrays.stream(flows)
            .boxed()
            .flatMap(flow -> network.paths().ofFlow(flow).stream())
            .toList();
    int[] links = paths.stream().flatMapToInt(Arrays::stream).distinct().sorted().toArray();
    return paths.size() > MOST_PATHS || links.length > MOST_LINKS
        ? Optional.empty()
        : Optional.of(new WrittenProblem(network, now.tcp(), flows, links));
  }

  /** The sum of the utilities. */
  List<MathLine> objective() {
    // A utility in pieces is too long to stand in the sum.
    List<MathLine> pieces = new ArrayList<>();
    List<String> terms = new ArrayList<>();
    for (int flow : flows) {
      String[] parts = utility(flow).split("; ", -1);
      String named = utilityName(flow);
      terms.add(parts.length == 1 ? parts[0] : named);
      if (parts.length > 1) {
        pieces.add(
            MathLine.formula(
                pieces.isEmpty() ? "where" : "", named + " = " + parts[0] + ", but " + parts[1]));
      }
    }
    pieces.add(0, MathLine.formula("maximise", UtilityText.sum(terms.stream())));
    return pieces;
  }

  List<MathLine> constraints() {
    List<MathLine> lines = new ArrayList<>();
    for (int link : links) {
      String load =
          UtilityText.sum(Arrays.stream(flows).boxed().flatMap(flow -> crossing(flow, link)));
      lines.add(
          MathLine.formula(
                  lines.isEmpty() ? "subject to" : "", load + " ≤ " + rate(network.capacity(link)))
              .noted(network.topology().linkLabel(link)));
    }
    List<String> free = new ArrayList<>();
    for (int flow : flows) {
      List<String> onPaths = onPaths(flow);
      if (onPaths.size() > 1) {
        lines.add(MathLine.formula("", symbol("x", flow) + " = " + String.join(" + ", onPaths)));
      }
      if (GeneralProblem.bounded(network, flow)) {
        lines.add(MathLine.formula("", range(flow)));
      }
      if (onPaths.size() > 1 || !GeneralProblem.bounded(network, flow)) {
        free.addAll(onPaths);
      }
    }
    if (!free.isEmpty()) {
      lines.add(MathLine.formula("", String.join(", ", free) + " ≥ 0"));
    }
    return lines;
  }

  private Stream<String> crossing(int flow, int link) {
    List<int[]> paths = network.paths().ofFlow(flow);
    return IntStream.range(0, paths.size())
        .boxed()
        .flatMap(
            k ->
                Arrays.stream(paths.get(k))
                    .filter(l -> l == link)
                    .mapToObj(l -> onPaths(flow).get(k)));
  }

  List<MathLine> dual() {
    List<MathLine> lines = new ArrayList<>();
    Stream<String> payments =
        Arrays.stream(links)
            .mapToObj(link -> UtilityText.times(unit * network.capacity(link), price(link)));
    Stream<String> surpluses =
        Arrays.stream(flows).filter(flow -> !linear(flow)).mapToObj(this::surplus);
    lines.add(MathLine.formula("minimise", UtilityText.sum(Stream.concat(payments, surpluses))));
    lines.add(
        MathLine.formula(
            "subject to",
            Arrays.stream(links).mapToObj(this::price).collect(Collectors.joining(", ")) + " ≥ 0"));
    Arrays.stream(flows)
        .filter(this::linear)
        .forEach(
            flow ->
                lines.add(
                    MathLine.formula(
                        "",
                        symbol("q", flow)
                            + " ≥ "
                            + UtilityText.number(network.utility(flow).weight()))));
    for (int flow : flows) {
      List<String> prices =
          network.paths().ofFlow(flow).stream()
              .map(path -> UtilityText.sum(Arrays.stream(path).mapToObj(this::price)))
              .toList();
      lines.add(
          MathLine.formula(
              flow == flows[0] ? "where" : "",
              symbol("q", flow)
                  + " = "
                  + (prices.size() == 1
                      ? prices.get(0)
                      : "min(" + String.join(", ", prices) + ")")));
    }
    return lines;
  }

  /** Whether some flow's term of the dual has no closed form, and is written as a maximum. */
  boolean dualHasMaxima() {
    return !Arrays.stream(flows).allMatch(this::closed);
  }

  private String surplus(int flow) {
    if (closed(flow)) {
      return UtilityText.surplus(network.utility(flow), symbol("q", flow));
    }
    String utility = utility(flow);
    return "max(%s − %s %s)"
        .formatted(
            utility.contains(";") ? utilityName(flow) : utility,
            symbol("q", flow),
            symbol("x", flow));
  }

  private String utility(int flow) {
    return UtilityText.value(network.utility(flow), tcp, symbol("x", flow));
  }

  private String utilityName(int flow) {
    return symbol("U", flow) + "(" + symbol("x", flow) + ")";
  }

  private boolean closed(int flow) {
    return tcp == null
        && network.utility(flow) instanceof AlphaFair
        && !GeneralProblem.bounded(network, flow);
  }

  /** Such a flow's term of the dual is 0 if its price is at least its weight, and else infinite. */
  private boolean linear(int flow) {
    return closed(flow) && network.utility(flow).alpha() == 0;
  }

  private String range(int flow) {
    return Double.isFinite(network.max(flow))
        ? rate(network.min(flow)) + " ≤ " + symbol("x", flow) + " ≤ " + rate(network.max(flow))
        : symbol("x", flow) + " ≥ " + rate(network.min(flow));
  }

  private String rate(double rate) {
    return UtilityText.number(unit * rate);
  }

  private String price(int link) {
    return "λ_{" + Subscripts.link(network, link) + "}";
  }

  private String symbol(String letter, int flow) {
    return letter + "_{" + Subscripts.flow(network, flow) + "}";
  }

  /** A flow with one path needs no number for it. */
  private List<String> onPaths(int flow) {
    int count = network.paths().ofFlow(flow).size();
    return count == 1
        ? List.of(symbol("x", flow))
        : IntStream.rangeClosed(1, count)
            .mapToObj(k -> "x_{" + Subscripts.flow(network, flow) + "," + k + "}")
            .toList();
  }
}
