package org.numsim.agents;

import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.PathRates;

/** The agents of a network as a method sees them, whether flows have one path or several. */
@API(status = API.Status.INTERNAL)
public interface AgentSystem {
  /** Gives each link agent its own present capacity. */
  void setCapacities(double[] drawn);

  /** Links hear the rates and move their prices; then flows hear the prices and answer. */
  void round();

  /** The rates that the flows hold. */
  double[] rates();

  /** As {@link #rates}, in an array that the agents may go on reading. Do not write to it. */
  default double[] sharedRates() {
    return rates();
  }

  /** The rate on each path; null where every flow has one path. */
  default @Nullable PathRates split() {
    return null;
  }

  /** The rounds since a flow last moved most of its traffic to another path. */
  default long roundsSinceSwitch() {
    return Long.MAX_VALUE;
  }

  /** One number from each link's state. */
  double[] read(ToDoubleFunction<Pricing> field);

  /**
   * Copies what the agents calculated in the last round. It costs less than a round.
   *
   * @param posted the symbol of the price that links tell their flows
   */
  Workings workings(String posted);

  /** The messages that the agents after a change go on with; null if there are none. */
  @Nullable MessagesUnderWay messages(int[] flowNumbers);
}
