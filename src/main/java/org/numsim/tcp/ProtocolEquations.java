package org.numsim.tcp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.numsim.agents.Equation;
import org.numsim.network.Queueing.Discipline;
import org.numsim.network.Transport.Protocol;

/** The laws of a model's protocols and queues, as a student would write them. */
@API(status = API.Status.INTERNAL)
public final class ProtocolEquations {
  private static final String WINDOW = "dw/dt";

  private ProtocolEquations() {}

  /** The laws of the protocols and queues that are in use, with their usual constants. O(flows). */
  public static List<Equation> of(TcpModel model) {
    List<Equation> all = new ArrayList<>();
    all.add(
        new Equation(
            "A source has a window of w packets and a round trip of T seconds. Its price q is the sum of the prices on its path. The laws below are averages, with each protocol's usual constants.",
            "x",
            "w / T"));
    model
        .active()
        .mapToObj(model::protocol)
        .distinct()
        .sorted()
        .map(ProtocolEquations::law)
        .forEach(all::add);
    all.add(
        new Equation(
            "A link's queue b grows when the load y is above the capacity c, until its buffer is full.",
            "db/dt",
            "y − c"));
    double[] users = model.subflows().routes().users();
    IntStream.range(0, users.length)
        .filter(link -> users[link] > 0)
        .mapToObj(
            link ->
                model.pricedByDelay(link)
                    ? new Equation(
                        "For Vegas and FAST, a link's price is its queueing delay.", "λ", "b / c")
                    : price(model.discipline(link)))
        .distinct()
        .forEach(all::add);
    return all;
  }

  private static Equation law(Protocol protocol) {
    return switch (protocol) {
      case RENO ->
          new Equation(
              "Reno adds one packet in each round trip, and halves its window at a loss or a mark.",
              WINDOW,
              "(1 − q) / T − x q w / 2");
      case CUBIC ->
          new Equation(
              "CUBIC cuts its window to 0.7 of its size at a loss, and then grows it along a cubic curve. Its mean window is that of Reno, or more.",
              "w",
              "max(1.054 (T / q)^{3/4}, √(1.5 / q))");
      case DCTCP ->
          new Equation(
              "DCTCP cuts its window in proportion to α, its recent share of marked packets. Over a queue that drops packets, it acts as Reno.",
              WINDOW,
              "(1 − w α q / 2) / T");
      case VEGAS ->
          new Equation(
              "Vegas has x·q packets in queues. It changes its window by one packet in each round trip, to bring that number to its backlog.",
              WINDOW,
              "sign(backlog − x q) / T");
      case FAST ->
          new Equation(
              "FAST has x·q packets in queues. The further that number is from its backlog, the faster it changes its window.",
              WINDOW,
              "0.4 (backlog − x q) / T");
      case KELLY ->
          new Equation(
              "Kelly's source changes its rate until it receives θ marks each second.",
              "dx/dt",
              "κ (θ − x q)");
      case BBR ->
          words(
              "BBR measures its path's capacity and round trip, and sends at about that capacity. It uses no price.");
      case LIA ->
          words(
              "LIA has one window for each path, and halves it at a loss. Its windows together grow no faster than one Reno window.");
      case OLIA ->
          words(
              "OLIA has one window for each path, and halves it at a loss. It moves its traffic to the paths with the least loss.");
    };
  }

  private static Equation price(Discipline discipline) {
    return switch (discipline) {
      case DROPTAIL ->
          new Equation(
              "DropTail's price is the share of packets that it drops. That is 0 until its buffer is full.",
              "λ",
              "(y − c) / y");
      case RED ->
          new Equation(
              "RED's price is the probability of a drop or a mark. It rises with the average queue, between two thresholds.",
              "λ",
              "max_{p} × (b_{mean} − min_{th}) / (max_{th} − min_{th})");
      case REM ->
          new Equation(
              "REM raises a number p while the load or the queue is too large. Its price is the probability of a mark.",
              "λ",
              "1 − φ^{−p}");
      case STEP ->
          words(
              "Step marking marks every packet while the queue is above its threshold. The price is the share of marked packets.");
      case CODEL ->
          words(
              "CoDel drops packets more and more often while the delay stays above its target. The price is the share of dropped packets.");
      case PIE ->
          words(
              "PIE raises its probability of a drop while the delay is above its target or is growing. That probability is the price.");
    };
  }

  private static Equation words(String sentences) {
    return new Equation(sentences, "", "");
  }
}
