package org.numsim.tcp.protocol;

import org.apiguardian.api.API;

/**
 * How a multipath protocol links its subflows. Each subflow is Reno, except that the packets which
 * it adds in a round trip depend on the others. Every call costs O(subflows).
 */
@API(status = API.Status.INTERNAL)
public interface Coupling {
  /** The packets that a subflow adds in a round trip. It is 1 if there is no other subflow. */
  double increase(SubflowStates all, int subflow);

  /** A further increase that moves window between the subflows. It is 0 at rest. */
  default double shift(SubflowStates all, int subflow) {
    return 0;
  }
}
