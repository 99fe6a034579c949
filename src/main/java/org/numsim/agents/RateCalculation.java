package org.numsim.agents;

import org.apiguardian.api.API;
import org.numsim.network.Subproblem;

/** How a flow with one path got its rate. The sheet already has its path price q and its hops n. */
@API(status = API.Status.INTERNAL)
@FunctionalInterface
public interface RateCalculation {
  /** For a flow that only holds the rate that it had before a change. */
  RateCalculation HELD =
      (sheet, own, rate) ->
          sheet.state("The flow keeps its rate until the next round.", BestResponse.NEW_RATE, rate);

  void writeTo(Worksheet sheet, Subproblem own, double rate);
}
