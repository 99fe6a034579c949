package org.numsim.simulation;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Settings;
import org.numsim.network.Scenario;

/**
 * How a run or a solve came out.
 *
 * @param advice the cause and what to try; null when converged
 * @param method the name of the method that did the work
 * @param parameters the numbers that it ran with, such as its step
 * @param evaluations how many times the flows answered some prices
 * @param seconds the time taken, the certificate included
 * @param trace the history of a run; null for a solve
 * @param warnings the scenario's, and the run's own
 * @param queues the backlog and the utility gap; null unless the method's prices are queues
 */
public record Result(
    Status status,
    @Nullable String advice,
    Scenario scenario,
    Settings settings,
    String method,
    Map<String, Double> parameters,
    Snapshot last,
    long evaluations,
    double seconds,
    @Nullable Trace trace,
    List<String> warnings,
    @Nullable QueueAverages queues) {

  /** The result of a method that keeps no queues. */
  public Result(
      Status status,
      @Nullable String advice,
      Scenario scenario,
      Settings settings,
      String method,
      Map<String, Double> parameters,
      Snapshot last,
      long evaluations,
      double seconds,
      @Nullable Trace trace,
      List<String> warnings) {
    this(
        status,
        advice,
        scenario,
        settings,
        method,
        parameters,
        last,
        evaluations,
        seconds,
        trace,
        warnings,
        null);
  }
}
