package org.numsim.method.timed;

import java.util.Optional;
import org.numsim.network.Figures;
import org.numsim.tcp.Seconds;
import org.numsim.tcp.TcpModel;
import org.numsim.tcp.setup.Subflows;

/**
 * About how much work a packet simulation is.
 *
 * @param packets those that all flows send in one simulated second
 * @param hops how many links those packets cross in all
 */
record PacketCost(double packets, double hops) {
  /** A run of the default length lets packets cross about this many links in all. */
  private static final double DEFAULT_HOPS = 2e7;

  /** A run that is more work than this is announced. */
  private static final double MANY_HOPS = 6e7;

  /** About what one core does in a second on a large network. */
  private static final double HOPS_A_SECOND = 2e6;

  /** Takes each subflow's even share for its rate. */
  static PacketCost of(TcpModel model) {
    Subflows subflows = model.subflows();
    double[] shares = subflows.evenShares();
    double[] lengths = subflows.routes().hops();
    double packets = 0;
    double hops = 0;
    for (int subflow : subflows.active().toArray()) {
      int flow = subflows.owner(subflow);
      double most = model.network().max(flow) / subflows.count(flow);
      double rate = Math.min(shares[subflow], most) * model.unit();
      packets += rate;
      hops += rate * lengths[subflow];
    }
    return new PacketCost(packets, hops);
  }

  /** The simulated seconds that a run of the default length can afford. */
  double affordable() {
    return DEFAULT_HOPS / hops;
  }

  Optional<String> warning(double seconds) {
    if (hops * seconds < MANY_HOPS) {
      return Optional.empty();
    }
    double count = packets * seconds;
    double minutes = hops * seconds / HOPS_A_SECOND / 60;
    return Optional.of(
        "simulating %s takes about %s packets, which may need %s; a shorter --duration, smaller capacities or the fluid model would be quicker"
            .formatted(
                Seconds.text(seconds),
                count >= 1e9
                    ? Figures.rounded(count / 1e9, 2) + " billion"
                    : Figures.rounded(count / 1e6, 2) + " million",
                minutes < 120
                    ? Figures.count(Math.max(Math.round(minutes), 1), "minute")
                    : Figures.rounded(minutes / 60, 1) + " hours"));
  }
}
