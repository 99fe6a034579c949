package org.numsim.agents;

import org.apiguardian.api.API;
import org.numsim.network.Subproblem;

/** How a flow picks its next rate from what it knows. */
@FunctionalInterface
public interface RateLaw {
  /** The flow solves its subproblem exactly, as in every dual method. */
  RateLaw BEST_RESPONSE = (own, rate, pathPrice) -> own.rate(pathPrice);

  /** The next rate, given the present one, which is 0 for a flow that has just started. */
  double next(Subproblem own, double rate, double pathPrice);

  /** A copy of the terms of the last call of {@link #next}. */
  @API(status = API.Status.INTERNAL)
  default RateCalculation lastAnswer() {
    return (sheet, own, rate) ->
        sheet.state("The flow's own rule gives its rate.", BestResponse.NEW_RATE, rate);
  }
}
