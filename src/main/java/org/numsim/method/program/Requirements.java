package org.numsim.method.program;

import java.util.List;
import org.apiguardian.api.API;
import org.numsim.method.Method;
import org.numsim.method.Methods;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;
import org.numsim.optimum.envelope.EnvelopeSolver;

/** Refusals that several methods share. */
@API(status = API.Status.INTERNAL)
public final class Requirements {
  private Requirements() {}

  /** Refuses a problem that a method in rounds cannot take, and names what can. */
  public static void check(Method method, Network network) {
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

  /** Refuses a problem for which a constant that the method needs has overflowed or vanished. */
  public static double representable(double constant) {
    if (!(constant > 0 && Double.isFinite(constant))) {
      throw new RefusedException(
          "The utilities' curvature is beyond what floating-point numbers hold. Lower alpha, give"
              + " capacities in a unit that brings them near 1, or use solve.");
    }
    return constant;
  }

  /** Refuses linear utilities, for methods that rest on the utilities' curvature. */
  public static void curved(String method, Network network) {
    if (network.mix().linear()) {
      throw new RefusedException(
          method
              + " needs strictly concave utilities, and "
              + (network.mix().alphaFair()
                  ? "at alpha 0 they are linear"
                  : "one here has a straight piece")
              + ". Use "
              + (network.multipath()
                  ? "--method gradient --average running"
                  : "--method multipliers, --method gradient --average running")
              + ", or solve.");
    }
  }
}
