package org.numsim.tcp.setup;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;
import org.numsim.network.Route;
import org.numsim.network.Transport;
import org.numsim.network.Transport.Protocol;

/** Decides which protocol each flow runs. */
final class ProtocolChoice {
  private ProtocolChoice() {}

  /**
   * A flow with no protocol takes the first one that is named and can use its paths. If there is
   * none, a flow with several paths takes OLIA, and the others take Reno, which answers the same
   * price. Where no flow has several paths they take FAST, whose utility is the default log x.
   *
   * @param forced replaces every flow's protocol
   * @param marking whether some queue marks packets or drops them early, which FAST would ignore
   * @throws RefusedException if a flow's protocol cannot use its paths
   */
  static Protocol[] of(
      Network network, Transport[] stated, @Nullable Protocol forced, boolean marking) {
    Protocol[] named =
        Arrays.stream(stated)
            .map(Transport::protocol)
            .filter(Objects::nonNull)
            .distinct()
            .toArray(Protocol[]::new);
    Protocol forOne =
        named.length > 0
            ? named[0]
            : network.multipath() || marking ? Protocol.RENO : Protocol.FAST;
    Protocol forSeveral =
        Arrays.stream(named).filter(Protocol::multipath).findFirst().orElse(Protocol.OLIA);
    Protocol[] chosen = new Protocol[stated.length];
    for (int flow = 0; flow < chosen.length; flow++) {
      Protocol usual = network.pathLimit(flow) > 1 ? forSeveral : forOne;
      chosen[flow] =
          forced != null ? forced : Objects.requireNonNullElse(stated[flow].protocol(), usual);
      requireUsablePaths(network, flow, chosen[flow]);
    }
    return chosen;
  }

  private static void requireUsablePaths(Network network, int flow, Protocol protocol) {
    if (network.anyRoute(flow)) {
      throw new RefusedException(
          "Flow '%s' may take any route, but TCP needs fixed paths. Use %s with the protocol lia or olia. To find the optimum over all routes, use solve --alpha 1."
              .formatted(network.flowLabel(flow), askFor(network, flow, 4)));
    }
    if (network.pathLimit(flow) > 1 && !protocol.multipath()) {
      throw new RefusedException(
          "Flow '%s' has several paths, but %s uses only one. Choose lia or olia, with 'tcp' on the flow or with --protocol, or use %s."
              .formatted(
                  network.flowLabel(flow),
                  protocol.name().toLowerCase(Locale.ROOT),
                  askFor(network, flow, 1)));
    }
  }

  /** How to give this flow so many paths. The option does not override a flow's own key. */
  private static String askFor(Network network, int flow, int paths) {
    Route route = network.flow(flow).route();
    if (route instanceof Route.Listed) {
      return "one 'path' for the flow";
    }
    return route instanceof Route.Among ? "'paths: " + paths + "' on the flow" : "--paths " + paths;
  }
}
