package org.numsim.tcp.packet;

import java.util.PriorityQueue;

/** The simulated clock, and the events that wait for it. Each event costs O(log events). */
final class Scheduler {
  /** Something that happens at a time. It is used again and again, so a run allocates nothing. */
  abstract static class Scheduled implements Comparable<Scheduled> {
    private double time;
    private long order;
    private boolean pending;

    abstract void fire();

    /** Events of one time keep the order in which they were scheduled. */
    @Override
    public final int compareTo(Scheduled other) {
      return time < other.time ? -1 : time > other.time ? 1 : Long.compare(order, other.order);
    }
  }

  /** An action that waits for at most one time. */
  final class Alarm extends Scheduled {
    private final Runnable action;

    private Alarm(Runnable action) {
      this.action = action;
    }

    boolean isSet() {
      return super.pending;
    }

    /** The seconds until it fires, if it is set. */
    double remaining() {
      return super.time - now;
    }

    /** Moving an alarm that is already set costs O(events), so only a change does that. */
    void set(double time) {
      cancel();
      schedule(this, time);
    }

    void cancel() {
      if (super.pending) {
        super.pending = false;
        events.remove(this);
      }
    }

    @Override
    void fire() {
      action.run();
    }
  }

  private final PriorityQueue<Scheduled> events = new PriorityQueue<>();
  private long scheduled;
  private double now;

  double now() {
    return now;
  }

  Alarm alarm(Runnable action) {
    return new Alarm(action);
  }

  void schedule(Scheduled event, double time) {
    event.time = time;
    event.order = scheduled++;
    event.pending = true;
    events.add(event);
  }

  /** Fires every event up to and including this time. */
  void advance(double until) {
    while (!events.isEmpty() && events.element().time <= until) {
      Scheduled next = events.remove();
      now = next.time;
      next.pending = false;
      next.fire();
    }
    now = Math.max(now, until);
  }
}
