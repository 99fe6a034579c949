package org.numsim.tcp.fluid;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Network;
import org.numsim.network.Transport.Protocol;
import org.numsim.tcp.TcpModel;
import org.numsim.tcp.protocol.SourceLaw;
import org.numsim.tcp.protocol.TcpSource;
import org.numsim.tcp.queue.LinkQueue;
import org.numsim.tcp.queue.QueueLaw;
import org.numsim.tcp.queue.QueueLaw.QueueState;
import org.numsim.tcp.setup.CoupledSource;
import org.numsim.tcp.setup.Subflows;

/**
 * The model over one integration step, in which the delayed prices are known. The state holds, in
 * this order, the windows, the queues, the queues' memories and timers, and the sources' memories.
 * An evaluation costs O(subflows + links).
 */
@API(status = API.Status.INTERNAL)
public final class FluidEquations implements FirstOrderDifferentialEquations {
  /** A draining queue or price never quite gets to 0; below this it is put there. */
  private static final double NEGLIGIBLE = 1e-30;

  private final Network network;
  private final Subflows subflows;
  private final TcpSource[] sources;
  private final List<CoupledSource> coupled;

  /** What each subflow acts as just now. It differs from its source only where it is coupled. */
  private final TcpSource[] acting;

  private final LinkQueue[] queues;
  private final double[] heard;
  private final double[] earlierRates;
  private final double[] capacities;
  private final LinkArrivals arrivals;
  private final double step;
  private final int subflowCount;
  private final int links;

  /** The last settled state and its traffic, with which the next step begins. */
  private double @Nullable [] knownState;

  private @Nullable Traffic known;

  /**
   * What follows at once from a state, in packets and seconds.
   *
   * @param links the state of each link
   * @param marks the probability of a mark or a loss
   */
  public record Traffic(
      double[] rates, double[] roundTrips, QueueState[] links, double[] delays, double[] marks) {}

  /**
   * Sets up the equations.
   *
   * @param heard each subflow's path price, which the caller writes before each step
   * @param earlierRates likewise, its rate of one round trip ago
   * @param step a queue approaches its bounds over this time, which keeps the derivatives
   *     continuous
   */
  public FluidEquations(TcpModel model, double[] heard, double[] earlierRates, double step) {
    this.network = model.network();
    this.subflows = model.subflows();
    this.sources = model.sources();
    this.coupled = CoupledSource.all(subflows, sources);
    this.acting = sources.clone();
    this.queues = model.queues();
    this.heard = heard;
    this.earlierRates = earlierRates;
    this.capacities = Arrays.stream(queues).mapToDouble(LinkQueue::capacity).toArray();
    this.arrivals = new LinkArrivals(subflows);
    this.step = step;
    this.subflowCount = sources.length;
    this.links = queues.length;
  }

  @Override
  public int getDimension() {
    return 2 * subflowCount + 3 * links;
  }

  public int queueAt(int link) {
    return subflowCount + link;
  }

  public int memoryAt(int link) {
    return subflowCount + links + link;
  }

  public int timerAt(int link) {
    return subflowCount + 2 * links + link;
  }

  public int sourceMemoryAt(int subflow) {
    return subflowCount + 3 * links + subflow;
  }

  /** Takes the drawn capacities, in the unit of the network's. */
  public void setCapacities(double[] drawn) {
    for (int link = 0; link < links; link++) {
      if (queues[link].capacity() > 0) {
        capacities[link] = queues[link].capacity() * (drawn[link] / network.capacity(link));
      }
    }
    known = null;
  }

  /** While a draw stops a link, nobody knows the wait, so it is taken at the mean capacity. */
  private double delay(int link, double packets) {
    return capacities[link] > 0 ? packets / capacities[link] : queues[link].delay(packets);
  }

  /** Acknowledgements pace a source, so a longer queue lowers its rate with no further delay. */
  private Traffic traffic(double[] state) {
    double[] delays = new double[links];
    Arrays.setAll(delays, link -> delay(link, state[queueAt(link)]));
    double[] roundTrips = subflows.routes().sumOverPaths(delays);
    double[] rates = new double[subflowCount];
    for (int subflow = 0; subflow < subflowCount; subflow++) {
      roundTrips[subflow] += sources[subflow].propagation();
      rates[subflow] = sources[subflow].bounded(state[subflow] / roundTrips[subflow]);
    }
    for (CoupledSource flow : coupled) {
      flow.boundRates(state, roundTrips, rates);
    }
    double[] backlogs = new double[links];
    Arrays.setAll(backlogs, link -> state[queueAt(link)] / step);
    double[] loads = arrivals.at(rates, capacities, backlogs);
    QueueState[] states = new QueueState[links];
    double[] marks = new double[links];
    for (int link = 0; link < links; link++) {
      double queued = state[queueAt(link)];
      double excess = loads[link] - capacities[link];
      double room = (queues[link].buffer() - queued) / step;
      double filling = Math.max(-backlogs[link], Math.min(excess, room));
      states[link] =
          new QueueState(queued, excess, filling, state[memoryAt(link)], state[timerAt(link)]);
      double loss = excess > room && excess > 0 ? (excess - room) / loads[link] : 0;
      marks[link] = queues[link].law().marks(states[link]) + loss;
    }
    return new Traffic(rates, roundTrips, states, delays, marks);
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

  /** The memory of an OLIA subflow is the number of packets between its losses. */
  private void couple(double[] state, Traffic now) {
    if (!coupled.isEmpty()) {
      double[] lossIntervals = Arrays.copyOfRange(state, sourceMemoryAt(0), state.length);
      coupled.forEach(flow -> flow.couple(state, now.roundTrips(), lossIntervals, acting));
    }
  }

  @Override
  public void computeDerivatives(double time, double[] state, double[] slopes) {
    Traffic now = known != null && Arrays.equals(state, knownState) ? known : traffic(state);
    couple(state, now);
    for (int subflow = 0; subflow < subflowCount; subflow++) {
      SourceLaw law = sources[subflow].law();
      double memory = state[sourceMemoryAt(subflow)];
      double roundTrip = now.roundTrips()[subflow];
      double rate = law.takesEarlierRate() ? earlierRates[subflow] : now.rates()[subflow];
      boolean active = subflows.active(subflow);
      slopes[subflow] =
          active
              ? acting[subflow].growth(state[subflow], rate, roundTrip, heard[subflow], memory)
              : 0;
      slopes[sourceMemoryAt(subflow)] =
          active && sources[subflow].protocol() == Protocol.OLIA
              ? CoupledSource.intervalDrift(memory, rate, roundTrip, heard[subflow])
              : active ? law.drift(memory, rate, roundTrip, heard[subflow]) : 0;
    }
    for (int link = 0; link < links; link++) {
      QueueState queue = now.links()[link];
      QueueLaw law = queues[link].law();
      slopes[queueAt(link)] = queue.filling();
      slopes[memoryAt(link)] = Math.max(law.drift(queue), -queue.memory() / step);
      slopes[timerAt(link)] = Math.max(law.timerDrift(queue), -queue.timer() / step);
    }
  }
}
