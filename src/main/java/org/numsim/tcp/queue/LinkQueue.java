package org.numsim.tcp.queue;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.numsim.network.LawValues;
import org.numsim.network.Queueing.Discipline;
import org.numsim.tcp.queue.QueueLaw.RestState;

/**
 * One link as the TCP models see it, in packets and seconds.
 *
 * @param values its parameters, stated or not
 * @param lossPriced whether some flow on it reacts to marks and losses; if not, its price is its
 *     delay
 */
@API(status = API.Status.INTERNAL)
public record LinkQueue(
    Discipline discipline,
    QueueLaw law,
    LawValues values,
    double capacity,
    double buffer,
    boolean lossPriced) {
  /** A buffer that never fills. It is finite so that an equilibrium can be bracketed. */
  public static final double UNLIMITED = 1e12;

  private static final double TOTAL_LOSS = 1 - 1e-6;

  /** Whether it signals congestion by marking packets, and not by dropping them. */
  public boolean marking() {
    return discipline == Discipline.STEP
        || (discipline != Discipline.DROPTAIL && values.flag("ecn"));
  }

  /** The wait behind so many packets; none on a failed link. */
  public double delay(double packets) {
    return capacity == 0 ? 0 : packets / capacity;
  }

  /**
   * Every state in which it can rest, as corners joined by straight pieces, from the lowest price
   * to the highest.
   */
  public List<RestState> rests() {
    List<RestState> corners = new ArrayList<>(List.of(RestState.EMPTY));
    corners.addAll(law.rests(buffer));
    corners.add(new RestState(buffer, corners.get(corners.size() - 1).marks(), TOTAL_LOSS));
    return corners;
  }
}
