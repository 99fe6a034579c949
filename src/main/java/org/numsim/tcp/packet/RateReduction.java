package org.numsim.tcp.packet;

/**
 * Proportional rate reduction (RFC 6937). It spreads a cut of the window over a round trip, so that
 * the sender neither pauses nor sends a burst.
 */
final class RateReduction {
  private double kept;
  private long firstNumber;
  private long acknowledged;

  /** Begins a cut that keeps this part of the window. */
  void begin(double keptPart, long nextNumber) {
    kept = keptPart;
    firstNumber = nextNumber;
    acknowledged = 0;
  }

  /** Takes in an acknowledgement, and returns how many packets may be in flight until the next. */
  double limit(double window, long flight, long nextNumber) {
    acknowledged++;
    long sent = nextNumber - firstNumber;
    return flight > window
        ? flight + Math.ceil(acknowledged * kept) - sent
        : Math.min(window, flight + Math.max(acknowledged - sent, 1) + 1.0);
  }
}
