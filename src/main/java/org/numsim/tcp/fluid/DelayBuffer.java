package org.numsim.tcp.fluid;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** The links' prices during the last few round trips. A source reads them one round trip late. */
@API(status = API.Status.INTERNAL)
public final class DelayBuffer {
  /** Each link's queueing delay and probability of a mark or loss, and each flow's rate. */
  public record PastSignals(double time, double[] delays, double[] marks, double[] rates) {}

  private final List<PastSignals> frames;

  /** For each flow, the frame that it read last, which is next to the one that it needs now. */
  private final int[] cursors;

  /** Starts with links that have been empty for ever. */
  public DelayBuffer(int links, int flows) {
    this(
        List.of(new PastSignals(0, new double[links], new double[links], new double[flows])),
        flows);
  }

  private DelayBuffer(List<PastSignals> frames, int flows) {
    this.frames = new ArrayList<>(frames);
    this.cursors = new int[flows];
  }

  /**
   * An independent copy, for another set of flows.
   *
   * @param flowNumbers for each of its flows, the new number or −1
   */
  public DelayBuffer copy(int flows, int[] flowNumbers) {
    List<PastSignals> renumbered = new ArrayList<>();
    for (PastSignals frame : frames) {
      double[] rates = new double[flows];
      for (int old = 0; old < flowNumbers.length; old++) {
        if (flowNumbers[old] >= 0) {
          rates[flowNumbers[old]] = frame.rates()[old];
        }
      }
      renumbered.add(new PastSignals(frame.time(), frame.delays(), frame.marks(), rates));
    }
    return new DelayBuffer(renumbered, flows);
  }

  /** Adds the latest frame, and now and then forgets those from before {@code needed}. */
  public void add(PastSignals frame, double needed) {
    if (frames.get(frames.size() - 1).time() == frame.time()) {
      frames.remove(frames.size() - 1);
    }
    frames.add(frame);
    int stale = frames.size() / 4;
    if (stale > 0 && frames.get(stale).time() < needed) {
      frames.subList(0, stale).clear();
      for (int flow = 0; flow < cursors.length; flow++) {
        cursors[flow] = Math.max(cursors[flow] - stale, 0);
      }
    }
  }

  /** The total along a path at an earlier time, of delays or of marks, interpolated linearly. */
  public double heard(int flow, int[] path, double time, boolean delays) {
    int last = frames.size() - 1;
    int at = cursors[flow];
    while (at < last && frames.get(at + 1).time() <= time) {
      at++;
    }
    while (at > 0 && frames.get(at).time() > time) {
      at--;
    }
    cursors[flow] = at;
    PastSignals before = frames.get(at);
    PastSignals after = frames.get(Math.min(at + 1, last));
    double[] early = delays ? before.delays() : before.marks();
    double[] late = delays ? after.delays() : after.marks();
    double from = 0;
    double to = 0;
    for (int link : path) {
      from += early[link];
      to += late[link];
    }
    return interpolated(before, after, time, from, to);
  }

  /** A flow's rate at the time for which {@link #heard} was last called. */
  public double rate(int flow, double time) {
    PastSignals before = frames.get(cursors[flow]);
    PastSignals after = frames.get(Math.min(cursors[flow] + 1, frames.size() - 1));
    return interpolated(before, after, time, before.rates()[flow], after.rates()[flow]);
  }

  private static double interpolated(
      PastSignals before, PastSignals after, double time, double from, double to) {
    return after.time() == before.time() || time <= before.time()
        ? from
        : from + (to - from) * (time - before.time()) / (after.time() - before.time());
  }
}
