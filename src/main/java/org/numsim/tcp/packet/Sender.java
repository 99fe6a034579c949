package org.numsim.tcp.packet;

import java.util.ArrayDeque;
import java.util.random.RandomGenerator;
import org.numsim.tcp.packet.Scheduler.Alarm;
import org.numsim.tcp.packet.protocol.CongestionControl;
import org.numsim.tcp.packet.protocol.TcpState;
import org.numsim.tcp.protocol.TcpSource;

/**
 * A TCP sender on one path, with all that the protocols share: sending, pacing, measuring and loss
 * recovery. It always has data, so a retransmission is only one more packet, and the data of a
 * packet that was found lost counts as delivered when its replacement is acknowledged.
 */
final class Sender {
  /** About TCP's own limit of 1 GB. It bounds the memory when a buffer never fills. */
  private static final double LARGEST_WINDOW = 1 << 20;

  /** So many packets of window above what {@code max} needs let the pacing set the rate. */
  private static final double SPARE_WINDOW = 2;

  /** A smaller error in a measured round trip is only rounding. */
  private static final double ROUNDING = 1e-9;

  private final Scheduler clock;
  private final RandomGenerator random;
  private final FlowTotals totals;
  private final TcpState state = new TcpState();
  private final LossDetector detector = new LossDetector();
  private final RateReduction reduction = new RateReduction();
  private final RetransmissionTimer timer;
  private final Alarm pacing;
  private final ArrayDeque<Packet> unused = new ArrayDeque<>();

  private TcpSource source;
  private CongestionControl control;
  private PacketPath path;

  /** Its part of its flow's rate, and so of the flow's bounds. */
  private double share = 1;

  private double noise;
  private boolean stopped;
  private boolean timedOut;
  private double nextSend;
  private double recoveryLimit;

  /** The numbers of the first packets that were sent after the last cut, and in this round. */
  private long firstAfterCut;

  private long firstOfRound;

  /** The fast retransmission comes before this packet, so its loss is part of the same episode. */
  private long firstNewData;

  /** For samples of the delivery rate, as in {@link Packet}. */
  private long acks;

  private double lastSentAt;
  private double lastAckedAt;

  /** Measures the round trip as a handshake would, and starts at a random time within it. */
  Sender(
      Scheduler clock,
      RandomGenerator random,
      FlowTotals totals,
      TcpSource source,
      CongestionControl control,
      PacketPath path) {
    this.clock = clock;
    this.random = random;
    this.totals = totals;
    this.source = source;
    this.control = control;
    this.path = path;
    this.pacing = clock.alarm(this::send);
    this.timer = new RetransmissionTimer(clock, path.roundTrip(), this::timeOut);
    state.baseRoundTrip = path.roundTrip();
    state.smoothedRoundTrip = timer.smoothed();
    nextSend = clock.now() + random.nextDouble() * timer.smoothed();
    configure(source, control, path);
  }

  /** Keeps the window and the packets in flight. On a new path it measures the base again. */
  void configure(TcpSource changed, CongestionControl changedControl, PacketPath changedPath) {
    if (!changedPath.sameAs(path)) {
      path = changedPath;
      state.baseRoundTrip = path.roundTrip();
    }
    if (!changed.estimates()) {
      state.baseRoundTrip = path.baseRoundTrip();
    }
    if (changed.max() > source.max()) {
      nextSend = Math.min(nextSend, clock.now() + 1 / changed.max());
      pacing.cancel();
    }
    source = changed;
    control = changedControl;
    noise = control.measuresDelay() ? 0 : path.packetTime();
    boundWindow();
    if (!pacing.isSet()) {
      pacing.set(Math.max(nextSend, clock.now()));
    }
  }

  /** Sends no more. The packets in flight go on to the end of their path. */
  void stop() {
    stopped = true;
    timer.stop();
    totals.window.set(clock.now(), 0);
    totals.roundTrip.set(clock.now(), 0);
  }

  private void send() {
    double limit = state.recovering ? recoveryLimit : state.window;
    while (detector.flight() + 1 <= limit && !stopped && source.max() > 0) {
      if (clock.now() < nextSend) {
        if (!pacing.isSet()) {
          pacing.set(nextSend);
        }
        return;
      }
      nextSend = clock.now() + 1 / (share * source.bounded(control.pacingRate(state)));
      transmit(unused.isEmpty() ? new Packet(this, path) : unused.pop());
    }
  }

  private void transmit(Packet packet) {
    if (detector.flight() == 0) {
      timer.restart();
      lastSentAt = clock.now();
      lastAckedAt = clock.now();
    }
    packet.path = path;
    packet.hop = 0;
    packet.marked = false;
    packet.number = detector.send();
    packet.sentAt = clock.now();
    packet.flight = detector.flight();
    packet.earlierAcks = acks;
    packet.earlierSentAt = lastSentAt;
    packet.earlierAckedAt = lastAckedAt;
    totals.sent++;
    packet.fire();
  }

  /**
   * The delay of an acknowledgement, with up to a packet time of noise whose mean is 0. Without
   * noise, the exact round trips decide who loses at a full buffer (Floyd and Jacobson, 1992).
   */
  double withNoise(double delay) {
    return noise == 0 ? delay : delay + Math.min(noise, 2 * delay) * (random.nextDouble() - 0.5);
  }

  /** The sender is not told of this. It finds the loss from later acknowledgements. */
  void dropped(Packet packet) {
    totals.lost++;
    unused.push(packet);
  }

  void acknowledge(Packet packet) {
    timer.measure(clock.now() - packet.sentAt);
    if (detector.awaits(packet.number)) {
      totals.delivered++;
      state.lost = detector.acknowledge(packet.number);
      if (!stopped) {
        measure(packet);
        react(packet);
      }
    }
    unused.push(packet);
    send();
  }

  private void measure(Packet packet) {
    double now = clock.now();
    state.now = now;
    state.roundTrip = now - packet.sentAt;
    state.smoothedRoundTrip = timer.smoothed();
    if (packet.path == path && source.estimates() && control.measuresDelay()) {
      state.baseRoundTrip = Math.min(state.baseRoundTrip, state.roundTrip);
    }
    state.marked = packet.marked;
    state.flight = detector.flight();
    state.flightWhenSent = packet.flight;
    state.newRound = packet.number >= firstOfRound;
    if (state.newRound) {
      firstOfRound = detector.next();
    }
    acks++;
    lastSentAt = packet.sentAt;
    lastAckedAt = now;
    double span = Math.max(lastSentAt - packet.earlierSentAt, now - packet.earlierAckedAt);
    state.deliveryRate = (acks - packet.earlierAcks) / span;
  }

  /** Cuts the window at most once for the packets that were in flight together. */
  private void react(Packet packet) {
    timedOut = false;
    boolean afterCut = packet.number >= firstAfterCut;
    state.recovering &= !afterCut;
    double before = state.window;
    if (state.lost > 0 && detector.lastLost() >= firstNewData) {
      control.onLoss(state);
      beginRecovery(before, false);
    } else if (packet.marked && afterCut && control.usesMarks()) {
      control.onMark(state);
      beginRecovery(before, true);
    }
    control.onAck(state);
    boundWindow();
    if (state.recovering) {
      recoveryLimit = reduction.limit(state.window, state.flight, detector.next());
    }
    if (state.flight > 0) {
      timer.restart();
    } else {
      timer.stop();
    }
  }

  private void beginRecovery(double windowBefore, boolean byMark) {
    totals.cuts += state.window < windowBefore ? 1 : 0;
    state.recovering = true;
    state.cutByMark = byMark;
    firstAfterCut = detector.next();
    firstNewData = firstAfterCut + (byMark ? 0 : 1);
    reduction.begin(state.window / windowBefore, detector.next());
  }

  private void timeOut() {
    detector.timeOut();
    if (!timedOut) {
      control.onTimeout(state);
      totals.cuts++;
    }
    timedOut = true;
    state.window = 1;
    state.recovering = false;
    firstAfterCut = detector.next();
    firstNewData = firstAfterCut;
    boundWindow();
    send();
  }

  /** Keeps the window between what the flow's least and greatest rates need. */
  private void boundWindow() {
    double roundTrip = state.smoothedRoundTrip;
    share = state.share();
    double least = Math.max(1, Math.ceil(share * source.min() * roundTrip));
    double most = Math.min(share * source.max() * roundTrip + SPARE_WINDOW, LARGEST_WINDOW);
    state.window = Math.min(Math.max(state.window, least), most);
    totals.window.set(clock.now(), state.window);
    totals.roundTrip.set(clock.now(), roundTrip);
  }

  TcpState state() {
    return state;
  }

  CongestionControl control() {
    return control;
  }

  double window() {
    return state.window;
  }

  double roundTrip() {
    return state.smoothedRoundTrip;
  }

  /** The queueing delay that the sender mistakes for a part of its base round trip. */
  double hiddenDelay() {
    double error = state.baseRoundTrip - path.baseRoundTrip();
    return error > ROUNDING ? error : 0;
  }
}
