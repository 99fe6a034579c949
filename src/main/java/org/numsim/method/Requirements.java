package org.numsim.method;

import org.numsim.network.Network;
import org.numsim.network.RefusedException;

/** Refusals that several methods share. */
final class Requirements {
  private Requirements() {}

  /** Refuses linear utilities, for methods that rest on the utilities' curvature. */
  static void curved(String method, Network network) {
    if (network.mix().linear()) {
      throw new RefusedException(
          method
              + " needs strictly concave utilities, and at alpha 0 they are linear. Use --method"
              + " multipliers, --method gradient --average running, or solve.");
    }
  }
}
