package org.numsim.simulation;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * What a {@link Trace.Sample} keeps beside the quantities of single flows and links. A number that
 * the run does not have is NaN.
 *
 * @param dualValue the dual function at the prices, which no feasible rates can exceed
 * @param feasibleUtility the total utility of the rates after they are cut to fit the links
 * @param bestUtility the total utility of the rates that the run is measured against
 * @param backlog all queues together, if the method's prices are queues
 * @param queues by name, the first few of the queues that a method keeps at its nodes
 * @param pathRates the rate on each path, for the first few flows that have several
 * @param fairRates by flow id, the rates that delay-based TCP would give if each source knew its
 *     true round trip; empty unless some source does not
 */
@API(status = API.Status.INTERNAL)
public record SampleDetails(
    double dualValue,
    double feasibleUtility,
    double bestUtility,
    double backlog,
    Map<String, Double> queues,
    Map<RecordedPath, Double> pathRates,
    Map<String, Double> fairRates) {
  /** Nothing is known. */
  public static final SampleDetails NONE =
      new SampleDetails(
          Double.NaN, Double.NaN, Double.NaN, Double.NaN, Map.of(), Map.of(), Map.of());

  /**
   * One path of a flow.
   *
   * @param flow the flow's id
   * @param links the ids of its links
   */
  public record RecordedPath(String flow, List<String> links) {}
}
