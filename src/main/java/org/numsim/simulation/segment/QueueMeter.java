package org.numsim.simulation.segment;

import org.numsim.dual.TimeAverage;
import org.numsim.method.Dynamics.Queues;
import org.numsim.network.Network;
import org.numsim.optimum.Optimum;
import org.numsim.simulation.QueueAverages;
import org.numsim.simulation.Snapshot;

/** Measures the {@link QueueAverages} of one segment. */
final class QueueMeter {
  private final TimeAverage gaps = new TimeAverage(new double[1]);
  private double backlogSum;
  private long rounds;

  /** Takes in one round, with the capacities that were drawn for it. */
  void add(Queues queues, Snapshot now, double[] drawn) {
    backlogSum += queues.backlog();
    rounds++;
    gaps.add(1, new double[] {gap(queues.admitted(), now, drawn)});
  }

  private static double gap(double[] admitted, Snapshot now, double[] drawn) {
    Optimum optimum = now.optimum();
    if (optimum == null || optimum.conflict() != null) {
      return Double.NaN;
    }
    Network network = now.network();
    double best = optimum.certificate().utility();
    // This sum has an expected value of 0. It cancels sampling noise that would hide the gap.
    for (int link = 0; link < drawn.length; link++) {
      best += optimum.prices()[link] * (drawn[link] - network.capacity(link));
    }
    // The certificate has the utility already, unless it is about an average.
    if (admitted == now.rates()) {
      return best - now.certificate().utility();
    }
    for (int flow = 0; flow < admitted.length; flow++) {
      best -= network.active(flow) ? network.utility(flow).value(admitted[flow]) : 0;
    }
    return best;
  }

  QueueAverages averages() {
    return new QueueAverages(backlogSum / rounds, gaps.mean(0)[0]);
  }
}
