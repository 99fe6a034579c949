package org.numsim.tcp.packet;

/** The integral over time of a value that changes in steps. Reading it changes nothing. */
final class TimeIntegral {
  private double value;
  private double since;
  private double total;

  void set(double now, double changed) {
    total = upTo(now);
    since = now;
    value = changed;
  }

  double upTo(double now) {
    return total + value * (now - since);
  }
}
