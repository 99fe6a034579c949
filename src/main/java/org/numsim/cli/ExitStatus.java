package org.numsim.cli;

import org.numsim.method.Common;
import org.numsim.simulation.Result;

/** What the process tells its caller. */
final class ExitStatus {
  static final int DONE = 0;
  static final int BUG = 1;
  static final int BAD_INPUT = 2;
  static final int NOT_CONVERGED = 3;

  private ExitStatus() {}

  /** A run of a set length is done when it has run, whether or not it converged. */
  static int of(Result result) {
    boolean setLength =
        result.trace() != null
            && (result.trace().inSeconds() || result.settings().find(Common.ROUNDS).isPresent());
    return switch (result.status()) {
      case CONVERGED -> DONE;
      case SLOW, OSCILLATING -> setLength ? DONE : NOT_CONVERGED;
      case DIVERGED, INFEASIBLE, CANCELLED -> NOT_CONVERGED;
    };
  }
}
