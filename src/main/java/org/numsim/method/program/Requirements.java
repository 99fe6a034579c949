package org.numsim.method.program;

import org.apiguardian.api.API;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;

/** Refusals that several methods share. */
@API(status = API.Status.INTERNAL)
public final class Requirements {
  private Requirements() {}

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
