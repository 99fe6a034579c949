package org.numsim.tcp.packet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.CapacityDraws;
import org.numsim.network.Link;
import org.numsim.tcp.TcpModel;
import org.numsim.tcp.packet.protocol.CongestionControl;
import org.numsim.tcp.packet.protocol.Connection;
import org.numsim.tcp.packet.protocol.TcpState;
import org.numsim.tcp.packet.queue.QueueDiscipline;
import org.numsim.tcp.protocol.TcpSource;
import org.numsim.tcp.queue.LinkQueue;
import org.numsim.tcp.setup.Subflows;

/**
 * A running simulation of every packet of a TCP model, in packets and seconds. A packet costs two
 * events for each link that it crosses. The result depends on the model, the changes and the seed,
 * but not on how the time is divided among calls of {@link #advance}.
 */
@API(status = API.Status.INTERNAL)
public final class PacketSimulator {
  private final Scheduler clock = new Scheduler();
  private final SplittableRandom random;
  private final long seed;
  private TcpModel model;
  private CapacityDraws draws;
  private PacketLink[] links = {};
  private FlowTotals[] totals = {};

  /** One for each subflow; null if it is not active. */
  private @Nullable Sender[] senders = {};

  /** Starts at time 0, with empty queues. */
  public PacketSimulator(TcpModel model, long seed) {
    this.random = new SplittableRandom(seed);
    this.seed = seed;
    this.model = model;
    this.draws = new CapacityDraws(model.network(), seed);
    change(model, new int[0]);
  }

  /** Simulates up to this time; does nothing if it has passed. */
  public void advance(double untilSeconds) {
    while (draws.nextDraw(clock.now()) <= untilSeconds) {
      clock.advance(draws.nextDraw(clock.now()));
      applyDraws();
    }
    clock.advance(untilSeconds);
  }

  private void applyDraws() {
    double[] drawn = draws.at(clock.now());
    for (int link = 0; link < links.length; link++) {
      double mean = model.network().capacity(link);
      links[link].setSpeed(mean > 0 ? drawn[link] / mean : 1);
    }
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
    int[] numbers =
        senders.length == 0
            ? new int[0]
            : model.subflows().numbersIn(changed.subflows(), flowNumbers);
    FlowTotals[] before = totals;
    changeSenders(changed, numbers);
    for (int old = 0; old < numbers.length; old++) {
      int flow = flowNumbers[model.subflows().owner(old)];
      if (numbers[old] < 0 && flow >= 0) {
        totals[changed.subflows().first(flow)].cuts += before[old].cuts;
      }
    }
    connect(changed.subflows());
    model = changed;
    draws = new CapacityDraws(changed.network(), seed);
    applyDraws();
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

  private void changeSenders(TcpModel changed, int[] numbers) {
    int count = changed.subflows().size();
    FlowTotals[] nextTotals = new FlowTotals[count];
    Arrays.setAll(nextTotals, subflow -> new FlowTotals());
    @Nullable Sender[] next = new Sender[count];
    for (int old = 0; old < senders.length; old++) {
      int subflow = numbers[old];
      Sender sender = senders[old];
      if (subflow >= 0) {
        nextTotals[subflow] = totals[old];
      }
      if (sender != null && subflow >= 0 && changed.subflows().active(subflow)) {
        TcpSource source = changed.sources()[subflow];
        boolean same = source.protocol() == model.sources()[old].protocol();
        CongestionControl control =
            same ? sender.control() : CongestionControl.of(source.protocol(), random);
        control.configure(source.values());
        sender.configure(source, control, path(changed, subflow));
        next[subflow] = sender;
      } else if (sender != null) {
        sender.stop();
      }
    }
    for (int subflow = 0; subflow < count; subflow++) {
      if (next[subflow] == null && changed.subflows().active(subflow)) {
        TcpSource source = changed.sources()[subflow];
        CongestionControl control = CongestionControl.of(source.protocol(), random);
        control.configure(source.values());
        next[subflow] =
            new Sender(clock, random, nextTotals[subflow], source, control, path(changed, subflow));
      }
    }
    totals = nextTotals;
    senders = next;
  }

  private void connect(Subflows subflows) {
    for (int flow = 0; flow < subflows.network().flowCount(); flow++) {
      Connection.join(
          subflows
              .of(flow)
              .filter(subflows::active)
              .mapToObj(subflow -> Objects.requireNonNull(senders[subflow]).state())
              .toArray(TcpState[]::new));
    }
  }

  private PacketPath path(TcpModel changed, int subflow) {
    int[] path = changed.subflows().routes().path(subflow);
    List<Link> stated = changed.network().links();
    return new PacketPath(
        Arrays.stream(path).mapToObj(link -> links[link]).toArray(PacketLink[]::new),
        Arrays.stream(path).mapToDouble(link -> stated.get(link).delay()).toArray(),
        changed.sources()[subflow].propagation());
  }

  /** The totals since time 0. */
  public PacketCounters counters() {
    double now = clock.now();
    return new PacketCounters(
        counts(totals, subflow -> subflow.sent),
        counts(totals, subflow -> subflow.delivered),
        counts(totals, subflow -> subflow.lost),
        counts(totals, subflow -> subflow.cuts),
        values(totals, subflow -> subflow.window.upTo(now)),
        values(totals, subflow -> subflow.roundTrip.upTo(now)),
        counts(links, link -> link.arrived),
        counts(links, link -> link.departed),
        counts(links, link -> link.dropped),
        counts(links, link -> link.marked),
        values(links, link -> link.queueIntegral.upTo(now)));
  }

  /** Each subflow's window in packets; 0 if it is not active. */
  public double[] windows() {
    return ofSenders(Sender::window, 0);
  }

  /** Each subflow's smoothed round trip; NaN if it is not active. */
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
    Arrays.setAll(
        hidden, subflow -> model.sources()[subflow].law().delayBased() ? hidden[subflow] : 0);
    return hidden;
  }

  private double[] ofSenders(ToDoubleFunction<Sender> value, double inactive) {
    double[] all = new double[senders.length];
    for (int subflow = 0; subflow < all.length; subflow++) {
      Sender sender = senders[subflow];
      all[subflow] = sender == null ? inactive : value.applyAsDouble(sender);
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
