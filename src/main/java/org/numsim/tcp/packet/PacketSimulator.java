package org.numsim.tcp.packet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Link;
import org.numsim.tcp.TcpModel;
import org.numsim.tcp.packet.protocol.CongestionControl;
import org.numsim.tcp.packet.queue.QueueDiscipline;
import org.numsim.tcp.protocol.TcpSource;
import org.numsim.tcp.queue.LinkQueue;

/**
 * A running simulation of every packet of a TCP model, in packets and seconds. A packet costs two
 * events for each link that it crosses. The result depends on the model, the changes and the seed,
 * but not on how the time is divided among calls of {@link #advance}.
 */
@API(status = API.Status.INTERNAL)
public final class PacketSimulator {
  private final Scheduler clock = new Scheduler();
  private final SplittableRandom random;
  private TcpModel model;
  private PacketLink[] links = {};
  private FlowTotals[] totals = {};

  /** Null for a flow that is not active. */
  private @Nullable Sender[] senders = {};

  /** Starts at time 0, with empty queues. */
  public PacketSimulator(TcpModel model, long seed) {
    this.random = new SplittableRandom(seed);
    this.model = model;
    change(model, new int[0]);
  }

  /** Simulates up to this time; does nothing if it has passed. */
  public void advance(double untilSeconds) {
    clock.advance(untilSeconds);
  }

  /** The seconds since the start. */
  public double time() {
    return clock.now();
  }

  /**
   * Goes on in a changed model. Windows and packets in flight are kept, and so is the memory of a
   * protocol or a queue whose kind stays the same. A flow that becomes active is a new connection.
   * Links are matched by their ids.
   *
   * @param flowNumbers for each present flow, its number in the changed model or −1
   */
  public void change(TcpModel changed, int[] flowNumbers) {
    changeLinks(changed);
    changeFlows(changed, flowNumbers);
    model = changed;
  }

  private void changeLinks(TcpModel changed) {
    Map<String, Integer> numbers = new HashMap<>();
    List<Link> before = model.network().links();
    IntStream.range(0, links.length).forEach(old -> numbers.put(before.get(old).id(), old));
    List<Link> after = changed.network().links();
    PacketLink[] next = new PacketLink[after.size()];
    for (int link = 0; link < next.length; link++) {
      LinkQueue queue = changed.queues()[link];
      Integer old = numbers.remove(after.get(link).id());
      QueueDiscipline discipline =
          old != null && model.discipline(old) == queue.discipline()
              ? links[old].discipline()
              : QueueDiscipline.of(queue, random);
      discipline.configure(queue.values(), queue.capacity());
      next[link] = old == null ? new PacketLink(clock, discipline) : links[old];
      next[link].configure(discipline, queue.capacity(), queue.buffer());
    }
    numbers
        .values()
        .forEach(removed -> links[removed].configure(links[removed].discipline(), 0, 0));
    links = next;
  }

  private void changeFlows(TcpModel changed, int[] flowNumbers) {
    int flows = changed.network().flowCount();
    FlowTotals[] nextTotals = new FlowTotals[flows];
    Arrays.setAll(nextTotals, flow -> new FlowTotals());
    @Nullable Sender[] next = new Sender[flows];
    for (int old = 0; old < senders.length; old++) {
      int flow = flowNumbers[old];
      Sender sender = senders[old];
      if (flow >= 0) {
        nextTotals[flow] = totals[old];
      }
      if (sender != null && flow >= 0 && changed.network().active(flow)) {
        TcpSource source = changed.sources()[flow];
        boolean same = source.protocol() == model.protocol(old);
        CongestionControl control =
            same ? sender.control() : CongestionControl.of(source.protocol(), random);
        control.configure(source.values());
        sender.configure(source, control, path(changed, flow));
        next[flow] = sender;
      } else if (sender != null) {
        sender.stop();
      }
    }
    for (int flow = 0; flow < flows; flow++) {
      if (next[flow] == null && changed.network().active(flow)) {
        TcpSource source = changed.sources()[flow];
        CongestionControl control = CongestionControl.of(source.protocol(), random);
        control.configure(source.values());
        next[flow] =
            new Sender(clock, random, nextTotals[flow], source, control, path(changed, flow));
      }
    }
    totals = nextTotals;
    senders = next;
  }

  private PacketPath path(TcpModel changed, int flow) {
    int[] path = changed.network().routes().path(flow);
    List<Link> stated = changed.network().links();
    return new PacketPath(
        Arrays.stream(path).mapToObj(link -> links[link]).toArray(PacketLink[]::new),
        Arrays.stream(path).mapToDouble(link -> stated.get(link).delay()).toArray(),
        changed.sources()[flow].propagation());
  }

  /** The totals since time 0. */
  public PacketCounters counters() {
    double now = clock.now();
    return new PacketCounters(
        counts(totals, flow -> flow.sent),
        counts(totals, flow -> flow.delivered),
        counts(totals, flow -> flow.lost),
        counts(totals, flow -> flow.cuts),
        values(totals, flow -> flow.window.upTo(now)),
        values(totals, flow -> flow.roundTrip.upTo(now)),
        counts(links, link -> link.arrived),
        counts(links, link -> link.departed),
        counts(links, link -> link.dropped),
        counts(links, link -> link.marked),
        values(links, link -> link.queueIntegral.upTo(now)));
  }

  /** Each flow's window in packets; 0 if it is not active. */
  public double[] windows() {
    return ofSenders(Sender::window, 0);
  }

  /** Each flow's smoothed round trip; NaN if it is not active. */
  public double[] roundTrips() {
    return ofSenders(Sender::roundTrip, Double.NaN);
  }

  /** The packets waiting at each link, without the one being sent. */
  public double[] queues() {
    return values(links, PacketLink::queue);
  }

  /** For Vegas and FAST, how far the believed base round trip is above the true one; else 0. */
  public double[] hiddenDelays() {
    double[] hidden = ofSenders(Sender::hiddenDelay, 0);
    Arrays.setAll(hidden, flow -> model.sources()[flow].law().delayBased() ? hidden[flow] : 0);
    return hidden;
  }

  private double[] ofSenders(ToDoubleFunction<Sender> value, double inactive) {
    double[] all = new double[senders.length];
    for (int flow = 0; flow < all.length; flow++) {
      Sender sender = senders[flow];
      all[flow] = sender == null ? inactive : value.applyAsDouble(sender);
    }
    return all;
  }

  private static <T> long[] counts(T[] items, ToLongFunction<T> count) {
    return Arrays.stream(items).mapToLong(count).toArray();
  }

  private static <T> double[] values(T[] items, ToDoubleFunction<T> value) {
    return Arrays.stream(items).mapToDouble(value).toArray();
  }
}
