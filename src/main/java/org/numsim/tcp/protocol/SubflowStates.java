package org.numsim.tcp.protocol;

import org.apiguardian.api.API;

/** What a multipath sender knows of its subflows, numbered from 0, in packets and seconds. */
@API(status = API.Status.INTERNAL)
public interface SubflowStates {
  int count();

  /** Above 0. */
  double window(int subflow);

  double roundTrip(int subflow);

  /** The packets between two losses or marks. */
  double lossInterval(int subflow);

  default double rate(int subflow) {
    return window(subflow) / roundTrip(subflow);
  }

  default double totalRate() {
    double total = 0;
    for (int subflow = 0; subflow < count(); subflow++) {
      total += rate(subflow);
    }
    return total;
  }

  /** A subflow's part of the total rate. */
  default double share(int subflow) {
    return rate(subflow) / totalRate();
  }
}
