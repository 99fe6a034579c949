package org.numsim.tcp;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.numsim.network.Figures;
import org.numsim.network.Queueing.Discipline;
import org.numsim.network.Transport.Protocol;
import org.numsim.tcp.queue.LinkQueue;

/** Why a TCP model has not come to rest: a sentence on the cause, and what to try. */
public final class Diagnosis {
  private Diagnosis() {}

  /**
   * Finds a buffer that cannot hold the queue that Vegas or FAST needs.
   *
   * @param prices those of the implied optimum
   */
  public static Optional<String> overflow(TcpModel model, double[] prices) {
    for (int link = 0; link < prices.length; link++) {
      LinkQueue queue = model.queues()[link];
      double needed = prices[link] * queue.capacity();
      if (!queue.lossPriced() && needed > queue.buffer()) {
        return Optional.of(
            "The flows on link '%s' try to keep %s packets in its queue, but its buffer holds only %s. So the delay never gets long enough to slow them down. Raise the buffer or lower their backlog."
                .formatted(
                    label(model, link), Figures.rounded(needed, 4), Figures.brief(queue.buffer())));
      }
    }
    return Optional.empty();
  }

  /**
   * Explains an oscillation by the queue of the link with the highest price.
   *
   * @param mean the time averages
   */
  public static String cycle(TcpModel model, Reading mean) {
    Optional<Integer> highest =
        IntStream.range(0, mean.prices().length)
            .filter(link -> !model.pricedByDelay(link) && mean.prices()[link] > 0)
            .boxed()
            .max(
                Comparator.comparing((Integer link) -> model.discipline(link) != Discipline.REM)
                    .thenComparing(link -> mean.prices()[link]));
    if (highest.isEmpty()) {
      return "The sources see each change of price one round trip late, and then react too strongly. To check that this is not a numerical error, try a smaller --integration-step.";
    }
    String cause =
        switch (model.discipline(highest.get())) {
          case DROPTAIL ->
              "DropTail on link '%s' drops nothing until its buffer is full. So all windows grow together and are then cut together, and their averages may differ from the prediction. Try --queue rem.";
          case RED ->
              "RED on link '%s' is unstable at this capacity and round trip. The windows are large, so a few more marks change the load a lot, and the sources react to them late. Try --queue rem, a larger buffer or a shorter delay.";
          case REM ->
              "REM on link '%s' does not hold its queue at the target. Try a larger buffer, or round trips that differ less.";
          case STEP ->
              "Step marking on link '%s' marks all packets or none, so its queue always oscillates around the threshold. This is normal for step marking.";
          case CODEL ->
              "CoDel on link '%s' drops packets only while its delay is above the target, so its queue always oscillates. The prediction is for a queue that stays at the target.";
          case PIE ->
              "PIE on link '%s' does not hold its delay at the target: it changes its probability too fast for these windows and round trips. Try --queue rem, or a smaller alpha and beta.";
        };
    return cause.formatted(label(model, highest.get()));
  }

  /** Names the flow that is slowest to settle, or why OLIA cannot reach its prediction. */
  public static String slowness(TcpModel model) {
    Optional<String> multipath = MultipathPrediction.distance(model);
    if (multipath.isPresent()) {
      return multipath.get();
    }
    return model
            .active()
            .boxed()
            .max(Comparator.comparingDouble(model::settling))
            .map(flow -> slowness(model, flow))
            .orElse("")
        + "Try a longer --duration.";
  }

  private static String slowness(TcpModel model, int flow) {
    Protocol protocol = model.protocol(flow);
    return "The slowest flow, '%s', needs a window of %s packets, and %s takes about %s s to grow such a window from 0. "
        .formatted(
            model.network().flowLabel(flow),
            Figures.rounded(model.restingTotalWindow(flow), 3),
            protocol.name().toLowerCase(Locale.ROOT),
            Figures.rounded(model.settling(flow), 2));
  }

  private static String label(TcpModel model, int link) {
    return model.network().topology().linkLabel(link);
  }
}
