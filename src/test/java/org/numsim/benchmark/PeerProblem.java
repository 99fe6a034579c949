package org.numsim.benchmark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.numsim.io.AtomicFile;
import org.numsim.network.Network;

/**
 * A network in the peers' input format: without its unused links, and with capacities and weights
 * scaled to a mean of 1, which the general solvers need. With several paths for a flow, each path
 * has a line that begins with its flow's number.
 */
record PeerProblem(Path file, int flows, double meanCapacity, double meanWeight) {
  static PeerProblem write(Network network) {
    double[] users = network.paths().routes().users();
    int[] used = IntStream.range(0, users.length).filter(link -> users[link] > 0).toArray();
    double[] weights = network.weights();
    PeerProblem problem =
        new PeerProblem(
            Child.WORK.resolve("problem.txt"),
            weights.length,
            Arrays.stream(used).mapToDouble(network::capacity).average().orElseThrow(),
            Arrays.stream(weights).average().orElseThrow());
    AtomicFile.text(
        problem.file,
        out -> {
          out.write(used.length + " " + weights.length + "\n");
          for (int link : used) {
            out.write((link == used[0] ? "" : " ") + network.capacity(link) / problem.meanCapacity);
          }
          for (int flow = 0; flow < weights.length; flow++) {
            for (int[] path : network.paths().ofFlow(flow)) {
              out.write("\n" + (network.multipath() ? flow + " " : ""));
              out.write(weights[flow] / problem.meanWeight + " " + path.length);
              for (int link : path) {
                out.write(" " + Arrays.binarySearch(used, link));
              }
            }
          }
          out.write("\n");
        });
    return problem;
  }

  /** Our utility less a peer's objective, over the total weight as the gap is. */
  double lead(double utility, double peerObjective) {
    return (utility / meanWeight - flows * Math.log(meanCapacity) - peerObjective) / flows;
  }

  /** The same at α = 0. */
  double linearLead(double utility, double peerObjective) {
    return utility / (meanWeight * meanCapacity * peerObjective) - 1;
  }
}
