package org.numsim.cli.terminal;

import org.apiguardian.api.API;
import org.numsim.method.Common;
import org.numsim.simulation.Result;

/** What the process tells its caller. */
@API(status = API.Status.INTERNAL)
public final class ExitStatus {
  public static final int DONE = 0;
  public static final int BUG = 1;
  public static final int BAD_INPUT = 2;
  public static final int NOT_CONVERGED = 3;

  private ExitStatus() {}

  /** A run of a set length is done when it has run, whether or not it converged. */
  public static int of(Result result) {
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
