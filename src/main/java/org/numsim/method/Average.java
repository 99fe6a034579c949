package org.numsim.method;

/** Which rates a run reports after t rounds. */
public enum Average {
  /** The last iterate, x(t). */
  NONE,
  /** The mean of x(0) to x(t − 1). */
  RUNNING,
  /** The mean of x(t/2) to x(t − 1); it moves only when t is even. */
  SLIDING,
  /** The mean of x(0) to x(t − 1) with the method's own weights. */
  WEIGHTED
}
