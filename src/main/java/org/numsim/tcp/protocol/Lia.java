package org.numsim.tcp.protocol;

import org.apiguardian.api.API;

/**
 * The linked increases algorithm (RFC 6356). With X the total rate, an acknowledgement adds
 * max(w/T²)/X² to its subflow's window, but never more than Reno's 1/w.
 */
@API(status = API.Status.INTERNAL)
public record Lia() implements Coupling {
  @Override
  public double increase(SubflowStates all, int subflow) {
    double total = all.totalRate();
    double greatest = 0;
    for (int other = 0; other < all.count(); other++) {
      greatest = Math.max(greatest, all.rate(other) / all.roundTrip(other));
    }
    return all.count() == 1 ? 1 : Math.min(all.window(subflow) * greatest / (total * total), 1);
  }
}
