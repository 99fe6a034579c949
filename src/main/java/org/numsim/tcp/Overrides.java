package org.numsim.tcp;

import org.jspecify.annotations.Nullable;
import org.numsim.network.Queueing.Discipline;
import org.numsim.network.Transport.Protocol;

/** A protocol for every flow and a queue for every link; null leaves each to the scenario. */
public record Overrides(@Nullable Protocol protocol, @Nullable Discipline queue) {
  /** Overrides nothing. */
  public static final Overrides NONE = new Overrides(null, null);
}
