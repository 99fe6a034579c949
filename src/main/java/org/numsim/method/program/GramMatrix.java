package org.numsim.method.program;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.numsim.network.Network;

/** The dense matrix A · diag(weights) · Aᵀ, for some rows of the routing matrix A. */
@API(status = API.Status.INTERNAL)
public final class GramMatrix {
  private GramMatrix() {}

  /** The links that carry a flow. The rows of the others are 0. */
  public static int[] linksInUse(Network network) {
    double[] users = network.routes().users();
    return IntStream.range(0, users.length).filter(link -> users[link] > 0).toArray();
  }

  /** One row and column for each of {@code links}. O(Σ hops²). */
  public static double[][] of(Network network, int[] links, double[] weights) {
    int[] rows = new int[network.linkCount()];
    Arrays.fill(rows, -1);
    for (int row = 0; row < links.length; row++) {
      rows[links[row]] = row;
    }
    double[][] gram = new double[links.length][links.length];
    for (int flow = 0; flow < weights.length; flow++) {
      if (weights[flow] != 0) {
        int[] path = network.routes().path(flow);
        for (int one : path) {
          for (int other : path) {
            if (rows[one] >= 0 && rows[other] >= 0) {
              gram[rows[one]][rows[other]] += weights[flow];
            }
          }
        }
      }
    }
    return gram;
  }
}
