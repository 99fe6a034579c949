package org.numsim.network;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario says of a link's queue. Only the TCP models read it.
 *
 * @param discipline null when not stated
 * @param buffer in packets, or NaN when not stated
 * @param parameters the discipline's own, by name: numbers, with times in seconds, booleans and
 *     words
 */
public record Queueing(
    @Nullable Discipline discipline, double buffer, Map<String, Object> parameters) {
  /** Leaves everything to the defaults. */
  public static final Queueing UNSTATED = new Queueing(null, Double.NaN);

  /** Rejects parameters that the discipline does not have, or that are out of range. */
  public Queueing {
    parameters =
        LawParameter.checked(
            parameters, discipline, discipline == null ? List.of() : LawParameter.of(discipline));
    LawParameter.requireOrder(parameters, "min_th", "max_th");
  }

  /** A discipline with its default parameters. */
  public Queueing(@Nullable Discipline discipline, double buffer) {
    this(discipline, buffer, Map.of());
  }

  /** How a queue signals congestion. */
  public enum Discipline {
    DROPTAIL,
    RED,
    REM,
    STEP,
    CODEL,
    PIE
  }
}
