package org.numsim.tcp.packet.protocol;

import java.util.random.RandomGenerator;
import org.numsim.network.LawValues;

/**
 * BBR version 1 (draft-cardwell-iccrg-bbr-congestion-control-00). It paces at the greatest recent
 * delivery rate, and limits its window to a multiple of that rate times the least round trip.
 */
final class BbrControl implements CongestionControl {
  private enum BbrMode {
    STARTUP,
    DRAIN,
    PROBE_BANDWIDTH,
    PROBE_ROUND_TRIP
  }

  private static final double STARTUP_GAIN = 2 / Math.log(2);

  /** Startup ends when the bandwidth has not grown by this factor for so many rounds. */
  private static final double STARTUP_GROWTH = 1.25;

  private static final int STARTUP_ROUNDS = 3;
  private static final int BANDWIDTH_ROUNDS = 10;
  private static final int PHASES = 8;
  private static final double ROUND_TRIP_LIFETIME = 10;
  private static final double PROBE_SECONDS = 0.2;
  private static final double LEAST_WINDOW = 4;

  /** Three send quanta. Packets are sent one at a time here, so a quantum is one packet. */
  private static final double HEADROOM = 3;

  /** Linux allows so many more while it probes, so that a small window can probe too. */
  private static final double PROBE_HEADROOM = 2;

  /**
   * Linux also adds the size of a burst of acknowledgements to the window. Here they come singly.
   */
  private static final double AGGREGATION = 1;

  private final RandomGenerator random;
  private final double[] greatestRates = new double[BANDWIDTH_ROUNDS];
  private double windowGain;
  private double probeGain;
  private double drainGain;

  private BbrMode mode = BbrMode.STARTUP;
  private int round;
  private double bandwidth;
  private double startupBandwidth;
  private int roundsWithoutGrowth;
  private double leastRoundTrip = Double.POSITIVE_INFINITY;
  private double leastExpiresAt = Double.POSITIVE_INFINITY;

  /** Phase 0 probes for more bandwidth, and phase 1 drains the queue that this made. */
  private int phase;

  private double phaseBegan;

  /** When the probe of the round trip may end; NaN until the window has drained. */
  private double probeEnds;

  /** The window to go back to after loss recovery or a probe of the round trip; else 0. */
  private double savedWindow;

  BbrControl(RandomGenerator random) {
    this.random = random;
  }

  @Override
  public void configure(LawValues values) {
    windowGain = values.number("cwnd_gain");
    probeGain = values.number("probe_gain");
    drainGain = Math.max(2 - probeGain, 1 / STARTUP_GAIN);
  }

  @Override
  public void onAck(TcpState tcp) {
    estimateBandwidth(tcp);
    boolean expired = tcp.now > leastExpiresAt;
    if (tcp.roundTrip < leastRoundTrip || expired) {
      leastRoundTrip = tcp.roundTrip;
      leastExpiresAt = tcp.now + ROUND_TRIP_LIFETIME;
    }
    if (expired && mode != BbrMode.PROBE_ROUND_TRIP) {
      mode = BbrMode.PROBE_ROUND_TRIP;
      probeEnds = Double.NaN;
      saveWindow(tcp);
    }
    switch (mode) {
      case STARTUP -> mode = pipeFilled() ? BbrMode.DRAIN : mode;
      case DRAIN -> drain(tcp);
      case PROBE_BANDWIDTH -> probeBandwidth(tcp);
      case PROBE_ROUND_TRIP -> probeRoundTrip(tcp);
    }
    setWindow(tcp);
  }

  private void estimateBandwidth(TcpState tcp) {
    // A probe of the round trip sends slowly on purpose, so its rounds must not age the estimate.
    boolean newRound = tcp.newRound && mode != BbrMode.PROBE_ROUND_TRIP;
    if (newRound) {
      round = (round + 1) % BANDWIDTH_ROUNDS;
      greatestRates[round] = 0;
      bandwidth = 0;
      for (double rate : greatestRates) {
        bandwidth = Math.max(bandwidth, rate);
      }
    }
    greatestRates[round] = Math.max(greatestRates[round], tcp.deliveryRate);
    bandwidth = Math.max(bandwidth, tcp.deliveryRate);
    if (newRound && !pipeFilled()) {
      boolean grown = bandwidth >= STARTUP_GROWTH * startupBandwidth;
      startupBandwidth = grown ? bandwidth : startupBandwidth;
      roundsWithoutGrowth = grown ? 0 : roundsWithoutGrowth + 1;
    }
  }

  private boolean pipeFilled() {
    return roundsWithoutGrowth >= STARTUP_ROUNDS;
  }

  private void drain(TcpState tcp) {
    if (tcp.flight <= flightFor(1)) {
      beginCycle(tcp);
    }
  }

  /** Starts at any phase but the one that drains. */
  private void beginCycle(TcpState tcp) {
    mode = BbrMode.PROBE_BANDWIDTH;
    phase = (2 + random.nextInt(PHASES - 1)) % PHASES;
    phaseBegan = tcp.now;
  }

  private void probeBandwidth(TcpState tcp) {
    boolean fullLength = tcp.now - phaseBegan > leastRoundTrip;
    long flightBefore = tcp.flight + tcp.lost + 1;
    boolean ends =
        switch (phase) {
          case 0 -> fullLength && (tcp.lost > 0 || flightBefore >= flightFor(probeGain));
          case 1 -> fullLength || flightBefore <= flightFor(1);
          default -> fullLength;
        };
    if (ends) {
      phase = (phase + 1) % PHASES;
      phaseBegan = tcp.now;
    }
  }

  private void probeRoundTrip(TcpState tcp) {
    if (Double.isNaN(probeEnds) && tcp.flight <= LEAST_WINDOW) {
      probeEnds = tcp.now + Math.max(PROBE_SECONDS, tcp.roundTrip);
    } else if (tcp.now > probeEnds) {
      leastExpiresAt = tcp.now + ROUND_TRIP_LIFETIME;
      mode = BbrMode.STARTUP;
      if (pipeFilled()) {
        beginCycle(tcp);
      }
    }
  }

  private void setWindow(TcpState tcp) {
    boolean probing = mode == BbrMode.PROBE_ROUND_TRIP;
    if (!tcp.recovering && !probing) {
      tcp.window = Math.max(tcp.window, savedWindow);
      savedWindow = 0;
    }
    double gain = mode == BbrMode.PROBE_BANDWIDTH ? windowGain : STARTUP_GAIN;
    double target = flightFor(gain) + (pipeFilled() ? AGGREGATION : 0);
    if (tcp.recovering) {
      // One packet is sent for each that is acknowledged.
      tcp.window = Math.max(tcp.window - tcp.lost, tcp.flight + 1.0);
    } else if (pipeFilled()) {
      tcp.window = Math.min(tcp.window + 1, target);
    } else if (tcp.window < target) {
      tcp.window++;
    }
    tcp.window = probing ? LEAST_WINDOW : Math.max(tcp.window, LEAST_WINDOW);
  }

  /** The packets in flight at this multiple of the bandwidth-delay product. */
  private double flightFor(double gain) {
    double extra = mode == BbrMode.PROBE_BANDWIDTH && phase == 0 ? PROBE_HEADROOM : 0;
    return Math.floor(gain * bandwidth * leastRoundTrip) + HEADROOM + extra;
  }

  private void saveWindow(TcpState tcp) {
    savedWindow = Math.max(savedWindow, tcp.window);
  }

  @Override
  public void onLoss(TcpState tcp) {
    saveWindow(tcp);
    tcp.window = tcp.flight + 1.0;
  }

  @Override
  public double pacingRate(TcpState tcp) {
    return switch (mode) {
      case STARTUP ->
          STARTUP_GAIN * Math.max(bandwidth, TcpState.INITIAL_WINDOW / tcp.smoothedRoundTrip);
      case DRAIN -> bandwidth / STARTUP_GAIN;
      case PROBE_BANDWIDTH -> bandwidth * (phase == 0 ? probeGain : phase == 1 ? drainGain : 1);
      case PROBE_ROUND_TRIP -> bandwidth;
    };
  }

  @Override
  public boolean usesMarks() {
    return false;
  }

  @Override
  public boolean measuresDelay() {
    return true;
  }
}
