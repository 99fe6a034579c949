package org.numsim.agents;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.PathSet;

/**
 * The messages that are still travelling when the network or a setting changes, and those that each
 * agent has heard last. The agents after the change go on with them. Immutable.
 */
@API(status = API.Status.INTERNAL)
public final class MessagesUnderWay {
  /** A flow and one of its paths, in the numbers after the change. */
  private record FlowOnPath(int flow, List<Integer> links) {
    FlowOnPath(int flow, int[] links) {
      this(flow, Arrays.stream(links).boxed().toList());
    }
  }

  /**
   * The messages on one path.
   *
   * @param answered the path price that the flow last acted on
   * @param travelling its reports that have not arrived, oldest first
   */
  record PathMessages(
      int[] links,
      double answered,
      double[] heardPrices,
      Report[] heardReports,
      List<Report> travelling) {}

  private final Map<FlowOnPath, PathMessages> byPath = new HashMap<>();

  /** The last prices that arrived, and then those that are travelling, oldest first. */
  final List<double[]> prices;

  final int travellingReports;
  final long draws;

  /**
   * Takes the messages of a channel.
   *
   * @param flowNumbers for each flow, its number after the change or −1
   * @param draws how many random numbers the channel has drawn
   */
  MessagesUnderWay(
      int[] flowNumbers,
      PathSet paths,
      IntFunction<PathMessages> onPath,
      List<double[]> prices,
      int travellingReports,
      long draws) {
    this.prices = prices;
    this.travellingReports = travellingReports;
    this.draws = draws;
    for (int flow = 0; flow < paths.flowCount(); flow++) {
      for (int path = paths.start(flow); path < paths.end(flow); path++) {
        PathMessages messages = onPath.apply(path);
        byPath.put(new FlowOnPath(flowNumbers[flow], messages.links), messages);
      }
    }
  }

  /** Null if the flow or its path is new. */
  @Nullable PathMessages on(int flow, int[] links) {
    return byPath.get(new FlowOnPath(flow, links));
  }
}
