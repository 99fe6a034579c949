package org.numsim.dual;

/** Where {@link Iteration#solve} stopped, and why. */
public record Outcome(Status status, Point point, long steps) {
  /** Why it stopped. Only the first proves anything. */
  public enum Status {
    /** The point's error is within the tolerance. */
    CERTIFIED,
    /** The method can get no closer. */
    EXHAUSTED,
    /** The steps ran out, as they also do when the program is infeasible. */
    OUT_OF_STEPS,
    /** A number overflowed. */
    DIVERGED
  }
}
