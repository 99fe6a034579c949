package org.numsim.cli.terminal;

import org.apiguardian.api.API;
import org.numsim.method.Common;
import org.numsim.simulation.Result;

/** The exit statuses of the process. */
@API(status = API.Status.INTERNAL)
public final class ExitStatus {
  public static final int DONE = 0;
  public static final int BUG = 1;
  public static final int BAD_INPUT = 2;
  public static final int NOT_CONVERGED = 3;
  public static final int WRONG_ANSWER = 3;

  private ExitStatus() {}

  /** A run of a fixed length succeeds when it reaches its end, even if it did not converge. */
  public static int of(Result result) {
    boolean fixedLength =
        result.trace() != null
            && (result.trace().inSeconds() || result.settings().find(Common.ROUNDS).isPresent());
    return switch (result.status()) {
      case CONVERGED -> DONE;
      case SLOW, OSCILLATING -> fixedLength ? DONE : NOT_CONVERGED;
      case DIVERGED, INFEASIBLE, CANCELLED -> NOT_CONVERGED;
    };
  }
}
