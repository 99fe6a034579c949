package org.numsim.tcp.setup;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Transport.Protocol;
import org.numsim.tcp.protocol.Coupling;
import org.numsim.tcp.protocol.Lia;
import org.numsim.tcp.protocol.Olia;
import org.numsim.tcp.protocol.SubflowStates;
import org.numsim.tcp.protocol.TcpSource;

/**
 * A fluid flow with several subflows. At any moment each acts as a Reno source with its own
 * increase, and with its share of the flow's bounds. The arrays are those of all subflows in the
 * model.
 */
@API(status = API.Status.INTERNAL)
public record CoupledSource(Coupling coupling, TcpSource[] sources, int first, int count) {
  /** The increase is proportional to the window, so a window of 0 could never grow again. */
  private static final double LEAST_WINDOW = 1e-9;

  /** One for each flow that has several subflows. */
  public static List<CoupledSource> all(Subflows subflows, TcpSource[] sources) {
    return subflows
        .splitFlows()
        .mapToObj(
            flow -> {
              int first = subflows.first(flow);
              Coupling coupling =
                  sources[first].protocol() == Protocol.LIA ? new Lia() : new Olia();
              return new CoupledSource(coupling, sources, first, subflows.count(flow));
            })
        .toList();
  }

  /**
   * Writes into {@code acting} the sources that its subflows act as just now.
   *
   * @param lossIntervals null for a flow at rest, where no window shifts between the subflows
   */
  public void couple(
      double[] windows,
      double[] roundTrips,
      double @Nullable [] lossIntervals,
      TcpSource[] acting) {
    SubflowStates all = new FluidStates(windows, roundTrips, lossIntervals);
    for (int k = 0; k < count; k++) {
      double increase =
          coupling.increase(all, k) + (lossIntervals == null ? 0 : coupling.shift(all, k));
      acting[first + k] = sources[first + k].asSubflow(increase, all.share(k));
    }
  }

  /**
   * How fast a subflow's mean count of packets since its last loss changes. Each packet adds one
   * and each loss resets it, so it rests at 1/q. It falls no faster than a window can.
   */
  public static double intervalDrift(double interval, double rate, double roundTrip, double price) {
    return Math.max(rate * (1 - price * interval), -interval / roundTrip);
  }

  /** Writes its subflows' rates, scaled so that their total is within the flow's bounds. */
  public void boundRates(double[] windows, double[] roundTrips, double[] rates) {
    SubflowStates all = new FluidStates(windows, roundTrips, null);
    double total = all.totalRate();
    for (int k = 0; k < count; k++) {
      rates[first + k] = all.rate(k) * sources[first].bounded(total) / total;
    }
  }

  /** The couplings ask for the total rate many times, so it is added up once. */
  private final class FluidStates implements SubflowStates {
    private final double[] windows;
    private final double[] roundTrips;
    private final double @Nullable [] lossIntervals;
    private final double totalRate;

    FluidStates(double[] windows, double[] roundTrips, double @Nullable [] lossIntervals) {
      this.windows = windows;
      this.roundTrips = roundTrips;
      this.lossIntervals = lossIntervals;
      this.totalRate = SubflowStates.super.totalRate();
    }

    @Override
    public int count() {
      return count;
    }

    @Override
    public double totalRate() {
      return totalRate;
    }

    @Override
    public double window(int subflow) {
      return Math.max(windows[first + subflow], LEAST_WINDOW);
    }

    @Override
    public double roundTrip(int subflow) {
      return roundTrips[first + subflow];
    }

    @Override
    public double lossInterval(int subflow) {
      return lossIntervals == null ? 0 : lossIntervals[first + subflow];
    }
  }
}
