package org.numsim.tcp.packet.queue;

import org.numsim.network.LawValues;

/** Chooses no packet, so that only a full buffer drops. */
final class DropTailQueue implements QueueDiscipline {
  @Override
  public void configure(LawValues values, double capacity) {}

  @Override
  public boolean marks() {
    return false;
  }
}
