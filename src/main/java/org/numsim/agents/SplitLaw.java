package org.numsim.agents;

import java.util.List;
import org.apiguardian.api.API;
import org.numsim.network.Subproblem;

/** How a flow splits its rate among its paths, from its own utility and the paths' prices. */
@API(status = API.Status.INTERNAL)
public abstract sealed class SplitLaw permits CheapestPathLaw, ProximalLaw {
  SplitLaw() {}

  /** The exact answer to the prices, as in the dual gradient method. */
  public static SplitLaw cheapestPath() {
    return new CheapestPathLaw();
  }

  /** Small moves towards the cheaper paths, at a pace that suits the signalling. */
  public static SplitLaw proximal(Signalling signalling) {
    return new ProximalLaw(signalling);
  }

  /** Sets the traffic and the report of each of a flow's subflows. There is at least one. */
  abstract void act(Subproblem own, List<Subflow> subflows);

  /** As {@link #act}, for the answer to the first prices. The subflows may have traffic already. */
  void start(Subproblem own, List<Subflow> subflows) {
    act(own, subflows);
  }

  /** A copy of the terms of a flow's last answer. The sheet will have each path's price. */
  abstract Calculation lastAnswer(Subproblem own, List<Subflow> subflows);

  /** The lines by which a flow splits its rate, given the paths' prices. */
  public abstract List<Equation> equations();

  /** The rounds from one search for cheaper routes to the next. */
  abstract int searchInterval();
}
