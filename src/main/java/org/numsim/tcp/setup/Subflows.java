package org.numsim.tcp.setup;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.EvenShares;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.network.PathSet;
import org.numsim.network.Routes;

/**
 * What the TCP models simulate: one subflow, with its own window, for each path of each flow. A
 * flow that is not running has one subflow with no links. Where every flow has one path, a subflow
 * has its flow's number.
 */
@API(status = API.Status.INTERNAL)
public final class Subflows {
  private final Network network;
  private final PathSet paths;
  private final int[] owners;

  public Subflows(Network network) {
    this.network = network;
    PathSet usable = network.paths();
    this.paths =
        network.multipath()
            ? PathSet.of(
                network.linkCount(),
                network.flowCount(),
                flow -> network.active(flow) ? usable.ofFlow(flow) : List.of(new int[0]))
            : usable;
    this.owners = new int[paths.size()];
    for (int flow = 0; flow < network.flowCount(); flow++) {
      Arrays.fill(owners, paths.start(flow), paths.end(flow), flow);
    }
  }

  public Network network() {
    return network;
  }

  /** The routing matrix, with one column for each subflow. */
  public Routes routes() {
    return paths.routes();
  }

  public int size() {
    return owners.length;
  }

  /** The flow to which a subflow belongs. */
  public int owner(int subflow) {
    return owners[subflow];
  }

  public int first(int flow) {
    return paths.start(flow);
  }

  public int count(int flow) {
    return paths.end(flow) - paths.start(flow);
  }

  public IntStream of(int flow) {
    return IntStream.range(paths.start(flow), paths.end(flow));
  }

  public boolean active(int subflow) {
    return routes().last(subflow) != Routes.NONE;
  }

  /** The subflows that have a path. */
  public IntStream active() {
    return IntStream.range(0, size()).filter(this::active);
  }

  /** The flows that have more than one subflow just now. */
  public IntStream splitFlows() {
    return IntStream.range(0, network.flowCount()).filter(flow -> count(flow) > 1);
  }

  /** Each subflow's rate if every link were split evenly among its subflows. */
  public double[] evenShares() {
    return EvenShares.of(network, routes());
  }

  /** For each flow, the sum over its subflows. */
  public double[] totals(double[] values) {
    return network.multipath() ? paths.totals(values) : values;
  }

  /** For each flow, the mean over its subflows, weighted by their rates if it sends anything. */
  public double[] means(double[] values, double[] rates) {
    if (!network.multipath()) {
      return values;
    }
    double[] means = new double[network.flowCount()];
    Arrays.setAll(means, flow -> values[first(flow)]);
    double[] totals = totals(rates);
    for (int flow : splitFlows().filter(each -> totals[each] > 0).toArray()) {
      means[flow] = of(flow).mapToDouble(k -> values[k] * rates[k]).sum() / totals[flow];
    }
    return means;
  }

  /** The subflows' rates as those of the network's paths; null unless some flow has several. */
  public @Nullable PathRates split(double[] rates) {
    return network.multipath()
        ? new PathRates(network.paths(), active().mapToDouble(k -> rates[k]).toArray())
        : null;
  }

  /**
   * For each of these subflows, its number after a change, or −1. A subflow stays on its path. The
   * only subflow of a flow follows it to another path.
   *
   * @param flowNumbers for each flow, its number after the change or −1
   */
  public int[] numbersIn(Subflows changed, int[] flowNumbers) {
    int[] numbers = new int[size()];
    Arrays.setAll(numbers, subflow -> numberIn(changed, subflow, flowNumbers[owners[subflow]]));
    return numbers;
  }

  private int numberIn(Subflows changed, int subflow, int flow) {
    if (flow < 0) {
      return -1;
    }
    if (count(owners[subflow]) == 1 && changed.count(flow) == 1) {
      return changed.first(flow);
    }
    int[] path = routes().path(subflow);
    return changed
        .of(flow)
        .filter(other -> Arrays.equals(path, changed.routes().path(other)))
        .findFirst()
        .orElse(-1);
  }
}
