package org.numsim.simulation.recording;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apiguardian.api.API;
import org.numsim.simulation.Epoch;
import org.numsim.simulation.segment.RunSegment;

/** A run's epochs. It keeps all of the scenario's own, but only the latest of the user's edits. */
@API(status = API.Status.INTERNAL)
public final class EpochLog {
  private static final int MOST_EDITS = 200;

  private final List<Epoch> ended = new ArrayList<>();
  private final Deque<Epoch> endedEdits = new ArrayDeque<>();
  private double at;
  private String change = "start";
  private boolean edited;

  /** The epoch that is under way in this segment. */
  public Epoch present(RunSegment segment) {
    return new Epoch(at, change, segment.settledSince() - at);
  }

  /**
   * Ends the epoch of a segment, and begins the next. An edit that is replaced before the next
   * round leaves no epoch.
   */
  public void turn(RunSegment last, String what, boolean byEdit) {
    Epoch closed = present(last);
    at = last.snapshot().time();
    if (!edited) {
      ended.add(closed);
    } else if (closed.at() < at) {
      ended.add(closed);
      endedEdits.add(closed);
      if (endedEdits.size() > MOST_EDITS) {
        ended.remove(endedEdits.remove());
      }
    }
    change = what;
    edited = byEdit;
  }

  public List<Epoch> all(RunSegment segment) {
    List<Epoch> all = new ArrayList<>(ended);
    all.add(present(segment));
    return List.copyOf(all);
  }
}
