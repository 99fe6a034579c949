package org.numsim.tcp.packet;

import org.numsim.tcp.packet.Scheduler.Alarm;

/** The smoothed round trip and the retransmission timeout of RFC 6298. */
final class RetransmissionTimer {
  private static final double LEAST_TIMEOUT = 1;
  private static final double LONGEST_BACKOFF = 60;

  /** As in Linux. Without it, a long and steady round trip would time out. */
  private static final double LEAST_MARGIN = 0.2;

  private final Scheduler clock;
  private final Alarm alarm;
  private final Runnable onTimeout;
  private double smoothed;
  private double variation;
  private double timeout;
  private double deadline = Double.POSITIVE_INFINITY;

  RetransmissionTimer(Scheduler clock, double firstRoundTrip, Runnable onTimeout) {
    this.clock = clock;
    this.onTimeout = onTimeout;
    this.alarm = clock.alarm(this::check);
    this.smoothed = firstRoundTrip;
    this.variation = firstRoundTrip / 2;
    resetTimeout();
  }

  double smoothed() {
    return smoothed;
  }

  void measure(double roundTrip) {
    variation += (Math.abs(roundTrip - smoothed) - variation) / 4;
    smoothed += (roundTrip - smoothed) / 8;
    resetTimeout();
  }

  private void resetTimeout() {
    timeout = Math.max(LEAST_TIMEOUT, smoothed + Math.max(LEAST_MARGIN, 4 * variation));
  }

  void restart() {
    deadline = clock.now() + timeout;
    if (!alarm.isSet()) {
      check();
    }
  }

  void stop() {
    deadline = Double.POSITIVE_INFINITY;
  }

  /** The alarm is never further away than the least timeout, so a restart need not move it. */
  private void check() {
    if (clock.now() >= deadline) {
      stop();
      timeout = Math.max(timeout, Math.min(2 * timeout, LONGEST_BACKOFF));
      onTimeout.run();
    } else if (Double.isFinite(deadline)) {
      alarm.set(Math.min(deadline, clock.now() + LEAST_TIMEOUT));
    }
  }
}
