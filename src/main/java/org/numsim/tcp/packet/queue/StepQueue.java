package org.numsim.tcp.packet.queue;

import org.numsim.network.LawValues;

/** Marks each packet that takes the queue above a threshold, as DCTCP expects (RFC 8257). */
final class StepQueue implements QueueDiscipline {
  private double threshold;

  @Override
  public void configure(LawValues values, double capacity) {
    threshold = values.number("threshold");
  }

  @Override
  public boolean marks() {
    return true;
  }

  @Override
  public boolean onArrival(int queue, double idlePackets) {
    return idlePackets == 0 && queue + 1 > threshold;
  }
}
