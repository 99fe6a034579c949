package org.numsim.tcp;

import java.util.ArrayList;
import java.util.List;
import org.numsim.network.Queueing.Discipline;
import org.numsim.tcp.QueueLaw.Rest;

/**
 * One link as the fluid model sees it, in packets and seconds.
 *
 * @param heeded whether some flow on it heeds marks and losses; if not, its price is its delay
 */
record Queue(Discipline discipline, QueueLaw law, double capacity, double buffer, boolean heeded) {
  /** A buffer that never fills. It is finite so that an equilibrium can be bracketed. */
  static final double UNLIMITED = 1e12;

  private static final double TOTAL_LOSS = 1 - 1e-6;

  /** The wait behind so many packets; none on a failed link. */
  double delay(double packets) {
    return capacity == 0 ? 0 : packets / capacity;
  }

  /** Every state in which it can rest, as the corners of a line along which demand falls. */
  List<Rest> rests() {
    List<Rest> corners = new ArrayList<>(List.of(Rest.EMPTY));
    corners.addAll(law.rests(buffer));
    corners.add(new Rest(buffer, corners.get(corners.size() - 1).marks(), TOTAL_LOSS));
    return corners;
  }
}
