package org.numsim.method.distributed;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.numsim.agents.BestResponse;
import org.numsim.agents.Equation;
import org.numsim.agents.Worksheet;
import org.numsim.method.distributed.QueueGraph.Hop;
import org.numsim.network.Network;
import org.numsim.network.Subproblem;

/**
 * A copy of the queues before and after one round of backpressure, from which that round's
 * arithmetic is written. A line costs O(hops).
 *
 * @param before empty until the first round
 * @param traffic what crossed each hop
 * @param arriving what entered each queue
 */
record BackpressureRound(
    double v,
    Hop[] hops,
    IntFunction<String> queueNames,
    double[] before,
    double[] capacities,
    double[] traffic,
    double[] arriving,
    double[] after) {
  private static final Equation PRICE =
      new Equation(
          "The link compares each queue at its start with the next queue of the same traffic, and takes the largest difference. A destination has no queue.",
          "λ",
          "max(0, [Q] − [Q_{next}]) / [V]");
  private static final Equation SERVE =
      new Equation(
          "If that difference is above 0, it sends as much as it can from that queue.",
          "sent",
          "min([c], [Q])");
  private static final Equation QUEUE =
      new Equation(
          "The queue loses what links have sent from it, and gains what has arrived.",
          "Q_{new}",
          "[Q] − [out] + [in]");
  private static final Equation SOURCE =
      new Equation(
          "The flow's price is the length of the queue at its source, divided by V. Of several queues it takes the shortest.",
          "q",
          "[Q_{new}] / [V]");

  /** One round. */
  static List<Equation> equations(Network network) {
    return List.of(PRICE, SERVE, QUEUE, SOURCE, AgentRun.bestResponse(network));
  }

  void writeLink(Worksheet sheet, int link) {
    if (before.length == 0) {
      sheet.remark(
          "The link will serve a queue in the next round. Play one round to see the numbers.");
      return;
    }
    IntStream.range(0, hops.length)
        .filter(hop -> hops[hop].link() == link)
        .reduce((best, hop) -> difference(hop) > difference(best) ? hop : best)
        .ifPresent(hop -> writeHop(sheet, hop));
  }

  private double difference(int hop) {
    return (before[hops[hop].from()] - before[hops[hop].to()]) / v;
  }

  private void writeHop(Worksheet sheet, int served) {
    Hop hop = hops[served];
    sheet
        .let("V", v)
        .let("c", capacities[hop.link()])
        .let("Q", before[hop.from()])
        .let("Q_{next}", before[hop.to()]);
    sheet.remark(
        "Here Q is the queue “" + queueNames.apply(hop.from()) + "”, at the start of the round.");
    sheet.write(PRICE, Math.max(0, difference(served)));
    double taken = leaving(hop.from(), hop.link());
    if (difference(served) <= 0) {
      sheet.state(
          "No difference is above 0, so the link sends nothing.", SERVE.symbol(), traffic[served]);
    } else if (taken > 0) {
      sheet
          .let("taken", taken)
          .write(
              new Equation(
                  SERVE.caption() + " Other links have taken some of it first.",
                  SERVE.symbol(),
                  "min([c], [Q] − [taken])"),
              traffic[served]);
    } else {
      sheet.write(SERVE, traffic[served]);
    }
    writeQueue(sheet, hop.from());
  }

  /** What the links whose numbers are below this one have sent from a queue. */
  private double leaving(int queue, int belowLink) {
    return IntStream.range(0, hops.length)
        .filter(hop -> hops[hop].from() == queue && hops[hop].link() < belowLink)
        .mapToDouble(hop -> traffic[hop])
        .sum();
  }

  private void writeQueue(Worksheet sheet, int queue) {
    sheet
        .let("Q", before[queue])
        .let("out", leaving(queue, Integer.MAX_VALUE))
        .let("in", arriving[queue])
        .write(QUEUE, after[queue]);
  }

  void writeFlow(Worksheet sheet, Subproblem own, int queue, double admitted) {
    sheet.remark("Here Q is the queue “" + queueNames.apply(queue) + "”.");
    if (before.length > 0) {
      writeQueue(sheet, queue);
    }
    sheet.let("V", v).let("Q_{new}", after[queue]).write(SOURCE, after[queue] / v);
    BestResponse.write(sheet, own, BestResponse.NEW_RATE, admitted);
  }
}
