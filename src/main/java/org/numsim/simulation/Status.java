package org.numsim.simulation;

import java.util.Locale;

/** The verdict on a run. */
public enum Status {
  /** The gap and the residual are both within the tolerance. */
  CONVERGED,
  /** Not there yet, and not going round in circles. */
  SLOW,
  /** The loads swing to and fro, and the error has stopped falling. */
  OSCILLATING,
  /** The prices ran away. */
  DIVERGED,
  /** The minimum rates do not fit. */
  INFEASIBLE,
  /** The user stopped it. */
  CANCELLED;

  /** The name in lower case, as results show it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
