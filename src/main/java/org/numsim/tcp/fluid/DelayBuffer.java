package org.numsim.tcp.fluid;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** The links' prices during the last few round trips. A source reads them one round trip late. */
@API(status = API.Status.INTERNAL)
public final class DelayBuffer {
  /** Each link's queueing delay, and its probability of a mark or loss, at one time. */
  public record LinkSignals(double time, double[] delays, double[] marks) {}

  private final List<LinkSignals> frames;

  /** For each flow, the frame that it read last, which is next to the one that it needs now. */
  private final int[] cursors;

  /** Starts with links that have been empty for ever. */
  public DelayBuffer(int links, int flows) {
    this(List.of(new LinkSignals(0, new double[links], new double[links])), flows);
  }

  private DelayBuffer(List<LinkSignals> frames, int flows) {
    this.frames = new ArrayList<>(frames);
    this.cursors = new int[flows];
  }

  /** An independent copy, for another set of flows. */
  public DelayBuffer copy(int flows) {
    return new DelayBuffer(frames, flows);
  }

  /** Adds the latest frame, and now and then forgets those from before {@code needed}. */
  public void add(LinkSignals frame, double needed) {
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
    LinkSignals before = frames.get(at);
    LinkSignals after = frames.get(Math.min(at + 1, last));
    double[] early = delays ? before.delays() : before.marks();
    double[] late = delays ? after.delays() : after.marks();
    double from = 0;
    double to = 0;
    for (int link : path) {
      from += early[link];
      to += late[link];
    }
    return at == last || time <= before.time()
        ? from
        : from + (to - from) * (time - before.time()) / (after.time() - before.time());
  }
}
