package org.numsim.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.numsim.network.FlowTable.FlowProperties;

/** A scenario through time: when it changes, and the network that holds at each moment. */
public final class Timeline {
  private static final int NAMED_CHANGES = 3;

  private final Network declared;
  private final List<Event> events;
  private final NavigableMap<Double, List<String>> changes = new TreeMap<>();

  /** Collects the events and the flows' starts and stops. O(flows). */
  public Timeline(Scenario scenario) {
    declared = scenario.network();
    events = scenario.events().stream().sorted(Comparator.comparingDouble(Event::at)).toList();
    double[] capacities = declared.capacities();
    for (Event event : events) {
      int link = declared.topology().linkNumber(event.link());
      String verb = capacities[link] == 0 ? " returns at " : " becomes ";
      note(
          event.at(),
          declared.topology().linkLabel(link)
              + (event.capacity() == 0 ? " fails" : verb + Figures.brief(event.capacity())));
      capacities[link] = event.capacity();
    }
    if (declared.table().timed()) {
      noteFlows();
    }
  }

  private void noteFlows() {
    FlowProperties[] terms = declared.table().terms();
    for (int flow = 0; flow < terms.length; flow++) {
      if (terms[flow].start() > 0) {
        note(terms[flow].start(), declared.flowLabel(flow) + " starts");
      }
      if (Double.isFinite(terms[flow].stop())) {
        note(terms[flow].stop(), declared.flowLabel(flow) + " stops");
      }
    }
  }

  private void note(double time, String what) {
    changes.computeIfAbsent(time, unseen -> new ArrayList<>()).add(what);
  }

  /** The time of the first change after {@code time}; infinite if there is none. */
  public double nextChange(double time) {
    Double next = changes.higherKey(time);
    return next == null ? Double.POSITIVE_INFINITY : next;
  }

  /** The time of the last change; 0 if there is none. */
  public double lastChange() {
    return changes.isEmpty() ? 0 : changes.lastKey();
  }

  /** In a few words, what happens after one time and up to another. */
  public String describe(double after, double upTo) {
    List<String> all =
        changes.subMap(after, false, upTo, true).values().stream().flatMap(List::stream).toList();
    int more = all.size() - NAMED_CHANGES;
    return more <= 0
        ? String.join(", ", all)
        : String.join(", ", all.subList(0, NAMED_CHANGES)) + " and " + more + " more";
  }

  /** The network once every change up to and at {@code time} has happened. */
  public Network at(double time) {
    if (changes.isEmpty()) {
      return declared;
    }
    double[] capacities = declared.capacities();
    for (Event event : events) {
      if (event.at() <= time) {
        capacities[declared.topology().linkNumber(event.link())] = event.capacity();
      }
    }
    return declared.withCapacities(capacities).runningAt(time);
  }
}
