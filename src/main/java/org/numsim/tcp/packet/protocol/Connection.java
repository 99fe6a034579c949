package org.numsim.tcp.packet.protocol;

import org.apiguardian.api.API;
import org.numsim.tcp.protocol.SubflowStates;

/** The senders of one flow, one for each path, as each of them sees the others. */
@API(status = API.Status.INTERNAL)
public final class Connection implements SubflowStates {
  private final TcpState[] subflows;

  Connection(TcpState... subflows) {
    this.subflows = subflows;
  }

  /** Makes these senders the subflows of one flow. */
  public static void join(TcpState... subflows) {
    Connection connection = new Connection(subflows);
    for (int k = 0; k < subflows.length; k++) {
      subflows[k].connection = connection;
      subflows[k].subflow = k;
    }
  }

  @Override
  public int count() {
    return subflows.length;
  }

  @Override
  public double window(int subflow) {
    return subflows[subflow].window;
  }

  @Override
  public double roundTrip(int subflow) {
    return subflows[subflow].smoothedRoundTrip;
  }

  @Override
  public double lossInterval(int subflow) {
    return subflows[subflow].lossInterval;
  }
}
