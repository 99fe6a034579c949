package org.numsim.network;

import org.jspecify.annotations.Nullable;

/**
 * What a scenario says of a link's queue. Only the TCP models read it.
 *
 * @param discipline null when not stated
 * @param buffer in packets, or NaN when not stated
 */
public record Queueing(@Nullable Discipline discipline, double buffer) {
  /** Leaves everything to the defaults. */
  public static final Queueing UNSTATED = new Queueing(null, Double.NaN);

  /** How a queue signals congestion. */
  public enum Discipline {
    DROPTAIL,
    RED,
    REM
  }
}
