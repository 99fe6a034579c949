package org.numsim.simulation.segment;

import java.util.List;
import org.numsim.method.Method;
import org.numsim.method.Methods;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;
import org.numsim.optimum.envelope.EnvelopeSolver;

/** The kinds of problem that a method in rounds cannot take. */
final class MethodLimits {
  private MethodLimits() {}

  /** Refuses such a problem, and names what can take it. */
  static void check(Method method, Network network) {
    if (network.mix().maxMin()) {
      throw new RefusedException(
          "Max-min fairness has no prices for agents to find. Use %sa large alpha such as 10."
              .formatted(network.multipath() ? "" : "solve, or "));
    }
    if (network.multipath() && !method.choosesPaths()) {
      throw new RefusedException(
          "%s takes only one path for each flow. Use solve,%s or one of these methods: %s."
              .formatted(
                  method.name(),
                  network.withDefaultPaths(1).multipath() ? "" : " --paths 1,",
                  String.join(", ", choosingPaths(network))));
    }
    if (method.centralised() && EnvelopeSolver.firstNotConcave(network) >= 0) {
      throw new RefusedException(
          method.name() + " needs concave utilities. Use solve, or --method adaptive.");
    }
  }

  /** TCP solves another problem, and the default method refuses linear utilities. */
  private static List<String> choosingPaths(Network network) {
    return Methods.available().stream()
        .filter(method -> method.choosesPaths() && !method.inSeconds())
        .filter(method -> !(network.mix().linear() && method.equals(Methods.DEFAULT)))
        .map(Method::name)
        .toList();
  }
}
