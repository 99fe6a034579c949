package org.numsim.tcp.packet;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import org.numsim.tcp.packet.Scheduler.Alarm;
import org.numsim.tcp.packet.queue.QueueDiscipline;

/** A link that sends one packet at a time, first in and first out, from a finite buffer. */
final class PacketLink {
  final TimeIntegral queueIntegral = new TimeIntegral();
  long arrived;
  long departed;
  long dropped;
  long marked;

  private final Scheduler clock;
  private final Alarm departure;
  private final Alarm update;
  private final ArrayDeque<Packet> waiting = new ArrayDeque<>();
  private QueueDiscipline discipline;
  private double capacity;
  private double buffer;
  private @Nullable Packet sending;
  private double idleSince;

  /** The drawn capacity over the mean; 1 unless the capacity is random. */
  private double speed = 1;

  /** While the speed is 0, what is left of the packet being sent, in seconds at the mean. */
  private double stoppedWork;

  /** A link that is failed until it is configured. */
  PacketLink(Scheduler clock, QueueDiscipline discipline) {
    this.clock = clock;
    this.discipline = discipline;
    this.departure = clock.alarm(this::depart);
    this.update = clock.alarm(this::update);
  }

  /**
   * Drops the packets that no longer fit, or all of them if the link fails.
   *
   * @param changedCapacity in packets a second; 0 is a failure
   */
  void configure(QueueDiscipline changed, double changedCapacity, double changedBuffer) {
    while (waiting.size() > (changedCapacity > 0 ? changedBuffer : 0)) {
      drop(waiting.removeLast());
    }
    if (sending != null && changedCapacity == 0) {
      drop(sending);
      departure.cancel();
      sendNext();
    } else if (sending != null && changedCapacity != capacity) {
      finishAfter(work() * capacity / changedCapacity);
    }
    discipline = changed;
    capacity = changedCapacity;
    buffer = changedBuffer;
    queueIntegral.set(clock.now(), waiting.size());
    if (!update.isSet() || update.remaining() > discipline.interval()) {
      scheduleUpdate();
    }
  }

  /** Takes a draw. At a speed of 0 the link keeps its packets, which a failed link does not. */
  void setSpeed(double drawn) {
    if (drawn != speed) {
      double left = work();
      speed = drawn;
      if (sending != null) {
        finishAfter(left);
      }
    }
  }

  /** What is left of the packet being sent, in seconds at the mean capacity. */
  private double work() {
    return speed > 0 ? departure.remaining() * speed : stoppedWork;
  }

  private void finishAfter(double work) {
    if (speed > 0) {
      departure.set(clock.now() + work / speed);
    } else {
      stoppedWork = work;
      departure.cancel();
    }
  }

  void arrive(Packet packet) {
    arrived++;
    if (capacity == 0) {
      drop(packet);
      return;
    }
    double idlePackets = sending == null ? (clock.now() - idleSince) * capacity : 0;
    idleSince = clock.now();
    boolean chosen = discipline.onArrival(waiting.size(), idlePackets);
    if (sending != null && waiting.size() + 1 > buffer) {
      drop(packet);
    } else if (!chosen || survivesSignal(packet)) {
      packet.queuedAt = clock.now();
      waiting.add(packet);
      if (sending == null) {
        sendNext();
      }
      queueIntegral.set(clock.now(), waiting.size());
    }
  }

  private void depart() {
    Packet packet = sending;
    if (packet != null) {
      departed++;
      double delay = packet.path.delays[packet.hop++];
      boolean last = packet.hop == packet.path.links.length;
      clock.schedule(packet, clock.now() + (last ? packet.sender.withNoise(delay) : delay));
    }
    sendNext();
    queueIntegral.set(clock.now(), waiting.size());
  }

  private void sendNext() {
    double now = clock.now();
    while (!waiting.isEmpty()) {
      Packet packet = waiting.remove();
      if (!discipline.onDequeue(now, now - packet.queuedAt, waiting.size())
          || survivesSignal(packet)) {
        sending = packet;
        finishAfter(1 / capacity);
        return;
      }
    }
    sending = null;
    idleSince = now;
  }

  /** Marks or drops a packet that the discipline has chosen. */
  private boolean survivesSignal(Packet packet) {
    if (!discipline.marks()) {
      drop(packet);
      return false;
    }
    packet.marked = true;
    marked++;
    return true;
  }

  private void drop(Packet packet) {
    dropped++;
    packet.sender.dropped(packet);
  }

  private void update() {
    if (capacity > 0) {
      discipline.update(waiting.size());
    }
    scheduleUpdate();
  }

  private void scheduleUpdate() {
    if (capacity > 0 && Double.isFinite(discipline.interval())) {
      update.set(clock.now() + discipline.interval());
    }
  }

  QueueDiscipline discipline() {
    return discipline;
  }

  /** The packets waiting, without the one being sent. */
  int queue() {
    return waiting.size();
  }

  double packetTime() {
    return 1 / capacity;
  }

  /** How long a packet that arrives now would wait. */
  double queueingDelay() {
    return sending == null ? 0 : work() + waiting.size() / capacity;
  }
}
