package org.numsim.tcp.setup;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.numsim.network.Routes;

/** Orders links so that, as far as possible, traffic reaches each one after those before it. */
@API(status = API.Status.INTERNAL)
public final class LinkOrder {
  private LinkOrder() {}

  /** The links that carry a flow, by the mean position that they have on their flows' paths. */
  public static int[] upstreamFirst(Routes routes, int flowCount) {
    double[] users = routes.users();
    double[] positions = new double[users.length];
    for (int flow = 0; flow < flowCount; flow++) {
      int[] path = routes.path(flow);
      for (int hop = 0; hop < path.length; hop++) {
        positions[path[hop]] += hop / users[path[hop]];
      }
    }
    return IntStream.range(0, users.length)
        .filter(link -> users[link] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(link -> positions[link]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
