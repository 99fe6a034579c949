package org.numsim.network;

import org.jspecify.annotations.Nullable;

/**
 * What a scenario says of a flow's congestion control.
 *
 * @param protocol null when not stated
 * @param backlog the packets that Vegas or FAST aims to keep queued, or NaN when not stated
 * @param rtt the propagation round trip in seconds, or NaN when not stated
 */
public record Transport(@Nullable Protocol protocol, double backlog, double rtt) {
  /** Leaves everything to the defaults. */
  public static final Transport UNSTATED = new Transport(null, Double.NaN, Double.NaN);

  /** The law by which a source sets its window or rate. */
  public enum Protocol {
    RENO,
    VEGAS,
    FAST,
    KELLY
  }
}
