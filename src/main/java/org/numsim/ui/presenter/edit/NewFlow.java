package org.numsim.ui.presenter.edit;

import org.numsim.network.Flow;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;
import org.numsim.network.Route;
import org.numsim.ui.presenter.message.UserText;

/** A flow to add, as the user typed it. */
public record NewFlow(String name, Route route, String weight) {
  /**
   * A name for a new flow. In a network of 10,000 flows or more, it is not checked for being
   * unused.
   */
  public static String freeName(Network network) {
    int number = network.flowCount() + 1;
    while (network.flowCount() < 10_000 && network.flowNumber("flow" + number) >= 0) {
      number++;
    }
    return "flow" + number;
  }

  /** The flow, with the α and the congestion control of the network's last one. */
  public Flow in(Network network) {
    if (name.isBlank()) {
      throw new RefusedException("The new flow needs a name.");
    }
    Flow like = network.flowCount() == 0 ? Flow.over(name) : network.flow(network.flowCount() - 1);
    return new Flow(name.strip(), route)
        .withUtility(like.utility().withWeight(UserText.number("weight", weight)))
        .withTransport(like.transport());
  }
}
