package org.numsim.chart.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.simulation.Snapshot;

/**
 * One path of a flow at one moment, as tables, maps and explanations show it.
 *
 * @param share its part of the flow's rate, from 0 to 1
 */
@API(status = API.Status.INTERNAL)
public record FlowPath(int flow, int[] links, double rate, double share, double price) {
  /** A smaller share is what remains of a path that the flow is leaving. */
  private static final double LEAST_SHARE = 1e-4;

  /**
   * Every path that a flow may use, or under any route those that carry traffic. A flow that is not
   * running has none.
   */
  public static List<FlowPath> of(Snapshot now, int flow) {
    PathRates split = now.pathRates();
    List<FlowPath> paths = new ArrayList<>();
    for (int path = split.paths().start(flow); path < split.paths().end(flow); path++) {
      int[] links = split.paths().routes().path(path);
      double rate = split.rates()[path];
      if (links.length > 0 && (rate > 0 || !now.network().anyRoute(flow))) {
        double price = Arrays.stream(links).mapToDouble(link -> now.prices()[link]).sum();
        paths.add(new FlowPath(flow, links, rate, rate > 0 ? rate / now.rates()[flow] : 0, price));
      }
    }
    return paths;
  }

  /** The paths of all flows that may have several. */
  public static Stream<FlowPath> ofMultipathFlows(Snapshot now) {
    return IntStream.range(0, now.network().flowCount())
        .filter(flow -> now.network().pathLimit(flow) > 1)
        .boxed()
        .flatMap(flow -> of(now, flow).stream());
  }

  /** How many of its paths a flow uses. */
  public static long countInUse(Snapshot now, int flow) {
    return of(now, flow).stream().filter(FlowPath::inUse).count();
  }

  /** The ids of a path's links. */
  public static List<String> ids(Network network, int[] links) {
    return Arrays.stream(links).mapToObj(link -> network.links().get(link).id()).toList();
  }

  public boolean inUse() {
    return isInUse(share);
  }

  /** Whether this share of a flow's rate is large enough to count as using a path or a link. */
  public static boolean isInUse(double share) {
    return share >= LEAST_SHARE;
  }
}
