package org.numsim.network;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario says of a flow's congestion control.
 *
 * @param protocol null when not stated
 * @param backlog the packets that Vegas or FAST aims to keep queued, or NaN when not stated
 * @param rtt the propagation round trip in seconds, or NaN when not stated
 * @param parameters the protocol's own, by name: numbers, with times in seconds, and booleans
 */
public record Transport(
    @Nullable Protocol protocol, double backlog, double rtt, Map<String, Object> parameters) {
  /** Leaves everything to the defaults. */
  public static final Transport UNSTATED = new Transport(null, Double.NaN, Double.NaN);

  /** Rejects parameters that the protocol does not have, or that are out of range. */
  public Transport {
    parameters =
        LawParameter.checked(
            parameters, protocol, protocol == null ? List.of() : LawParameter.of(protocol));
    if (protocol == Protocol.VEGAS) {
      LawParameter.requireOrder(parameters, "alpha", "beta");
    }
    boolean backlogged = protocol != null && protocol.delayBased();
    if (backlogged
        && backlog > 0
        && (parameters.containsKey("alpha") || parameters.containsKey("beta"))) {
      throw new IllegalArgumentException(
          "'backlog' and the protocol's own limits on its backlog say the same thing. Keep one.");
    }
  }

  /** A protocol with its default parameters. */
  public Transport(@Nullable Protocol protocol, double backlog, double rtt) {
    this(protocol, backlog, rtt, Map.of());
  }

  /** The law by which a source sets its window or rate. */
  public enum Protocol {
    RENO,
    VEGAS,
    FAST,
    KELLY,
    CUBIC,
    DCTCP,
    BBR,
    LIA,
    OLIA;

    /** Whether its price is the queueing delay, and not a probability of loss. */
    @API(status = API.Status.INTERNAL)
    public boolean delayBased() {
      return this == VEGAS || this == FAST;
    }

    /** Whether it can split a flow among several paths. With one path it is then Reno. */
    public boolean multipath() {
      return this == LIA || this == OLIA;
    }
  }
}
