package org.numsim.tcp.fluid;

import java.util.Arrays;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Network;
import org.numsim.tcp.TcpModel;
import org.numsim.tcp.protocol.TcpSource;
import org.numsim.tcp.queue.LinkQueue;

/**
 * The model over one integration step, in which the delayed prices are known. The state is every
 * window, then every queue, then every queue's memory. An evaluation costs O(flows + links).
 */
@API(status = API.Status.INTERNAL)
public final class FluidEquations implements FirstOrderDifferentialEquations {
  /** A draining queue or price never quite gets to 0; below this it is put there. */
  private static final double NEGLIGIBLE = 1e-30;

  private final Network network;
  private final TcpSource[] sources;
  private final LinkQueue[] queues;
  private final double[] heard;
  private final double step;
  private final int flows;
  private final int links;

  /** The last settled state and its traffic, with which the next step begins. */
  private double @Nullable [] knownState;

  private @Nullable Traffic known;

  /**
   * What follows at once from a state, in packets and seconds.
   *
   * @param filling ḃ
   * @param marks the probability of a mark or a loss
   */
  public record Traffic(
      double[] rates,
      double[] roundTrips,
      double[] loads,
      double[] delays,
      double[] filling,
      double[] marks) {}

  /**
   * Sets up the equations.
   *
   * @param heard each flow's path price, which the caller writes before each step
   * @param step a queue approaches its bounds over this time, which keeps the derivatives
   *     continuous
   */
  public FluidEquations(TcpModel model, double[] heard, double step) {
    this.network = model.network();
    this.sources = model.sources();
    this.queues = model.queues();
    this.heard = heard;
    this.step = step;
    this.flows = sources.length;
    this.links = queues.length;
  }

  @Override
  public int getDimension() {
    return flows + 2 * links;
  }

  public int queueAt(int link) {
    return flows + link;
  }

  public int memoryAt(int link) {
    return flows + links + link;
  }

  /** Acknowledgements pace a source, so a longer queue lowers its rate with no further delay. */
  private Traffic traffic(double[] state) {
    double[] delays = new double[links];
    Arrays.setAll(delays, link -> queues[link].delay(state[queueAt(link)]));
    double[] roundTrips = network.routes().sumOverPaths(delays);
    double[] rates = new double[flows];
    for (int flow = 0; flow < flows; flow++) {
      roundTrips[flow] += sources[flow].propagation();
      rates[flow] = sources[flow].bounded(state[flow] / roundTrips[flow]);
    }
    double[] loads = network.routes().sumOverLinks(rates);
    double[] filling = new double[links];
    double[] marks = new double[links];
    for (int link = 0; link < links; link++) {
      double queued = state[queueAt(link)];
      double excess = loads[link] - queues[link].capacity();
      double room = (queues[link].buffer() - queued) / step;
      filling[link] = Math.max(-queued / step, Math.min(excess, room));
      double loss = excess > room && excess > 0 ? (excess - room) / loads[link] : 0;
      marks[link] = queues[link].law().marks(state[memoryAt(link)]) + loss;
    }
    return new Traffic(rates, roundTrips, loads, delays, filling, marks);
  }

  /** Brings a state within its bounds in place, and gives its traffic. */
  public Traffic settle(double[] state) {
    for (int link = 0; link < links; link++) {
      double most = queues[link].capacity() == 0 ? 0 : queues[link].buffer();
      state[queueAt(link)] = Math.min(state[queueAt(link)], most);
    }
    for (int k = 0; k < state.length; k++) {
      state[k] = state[k] < NEGLIGIBLE ? 0 : state[k];
    }
    knownState = state;
    known = traffic(state);
    return known;
  }

  @Override
  public void computeDerivatives(double time, double[] state, double[] slopes) {
    Traffic now = known != null && Arrays.equals(state, knownState) ? known : traffic(state);
    for (int flow = 0; flow < flows; flow++) {
      slopes[flow] =
          network.active(flow)
              ? sources[flow].growth(
                  state[flow], now.rates()[flow], now.roundTrips()[flow], heard[flow])
              : 0;
    }
    for (int link = 0; link < links; link++) {
      double memory = state[memoryAt(link)];
      double excess = now.loads()[link] - queues[link].capacity();
      double drift = queues[link].law().drift(memory, state[queueAt(link)], excess);
      slopes[queueAt(link)] = now.filling()[link];
      slopes[memoryAt(link)] = Math.max(drift, -memory / step);
    }
  }
}
