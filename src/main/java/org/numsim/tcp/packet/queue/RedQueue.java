package org.numsim.tcp.packet.queue;

import java.util.random.RandomGenerator;
import org.numsim.network.LawValues;
import org.numsim.tcp.queue.Red;

/**
 * Random early detection (Floyd and Jacobson, 1993). The probability of choosing a packet rises
 * with a moving average of the queue.
 */
final class RedQueue implements QueueDiscipline {
  private final RandomGenerator random;
  private Red law;
  private double weight;
  private String spacing;
  private boolean ecn;
  private double average;

  /** The packets let through since the last one was chosen, while the probability was above 0. */
  private long count;

  RedQueue(LawValues values, double capacity, RandomGenerator random) {
    this.random = random;
    configure(values, capacity);
  }

  @Override
  public void configure(LawValues values, double capacity) {
    law = Red.of(values, capacity);
    weight = values.number("w_q");
    spacing = values.word("spacing");
    ecn = values.flag("ecn");
  }

  @Override
  public boolean marks() {
    return ecn;
  }

  @Override
  public boolean onArrival(int queue, double idlePackets) {
    if (idlePackets > 0) {
      average *= Math.pow(1 - weight, idlePackets);
    }
    average += weight * (queue - average);
    double nominal = law.probability(average);
    boolean chosen = nominal >= 1 || (nominal > 0 && random.nextDouble() < spaced(nominal));
    count = chosen || nominal == 0 ? 0 : count + 1;
    return chosen;
  }

  /** The gap between chosen packets is geometric, or even up to 1/p, or even from 1/p to 2/p. */
  private double spaced(double nominal) {
    double due = count * nominal;
    return switch (spacing) {
      case "floyd" -> due < 1 ? nominal / (1 - due) : 1;
      case "wait" -> due < 1 ? 0 : due < 2 ? nominal / (2 - due) : 1;
      default -> nominal;
    };
  }
}
