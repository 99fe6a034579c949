package org.numsim.method.timed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.numsim.method.Quantity;
import org.numsim.method.State;
import org.numsim.tcp.TcpModel;
import org.numsim.tcp.packet.PacketCounters;

/**
 * The means of the subflows and links over the last half of the time since a change. It keeps the
 * counters of about fifteen earlier moments, each 5% older than the next, so its memory does not
 * grow with the duration.
 */
final class PacketMeans {
  private static final double SPACING = 1.05;

  private record CounterReading(double time, PacketCounters counters) {}

  private final TcpModel model;
  private final double began;
  private final List<CounterReading> readings = new ArrayList<>();
  private CounterReading latest;

  PacketMeans(TcpModel model, double time, PacketCounters counters) {
    this.model = model;
    this.began = time;
    this.latest = new CounterReading(time, counters);
    readings.add(latest);
  }

  /**
   * Takes in the present counters, and gives the means since the last ones.
   *
   * @param keep whether a mean is expected to start at this moment
   */
  State add(double time, PacketCounters counters, boolean keep) {
    CounterReading before = latest;
    latest = new CounterReading(time, counters);
    if (keep || time - began >= SPACING * (readings.get(readings.size() - 1).time - began)) {
      readings.add(latest);
    }
    double middle = (began + time) / 2;
    while (readings.size() > 1
        && readings.get(1).time < time
        && readings.get(1).time - middle < middle - readings.get(0).time) {
      readings.remove(0);
    }
    return between(before, latest);
  }

  /** The seconds that {@link #lastHalf()} covers. */
  double span() {
    return latest.time - readings.get(0).time;
  }

  State lastHalf() {
    return between(readings.get(0), latest);
  }

  private State between(CounterReading from, CounterReading to) {
    double seconds = to.time - from.time;
    Function<Function<PacketCounters, long[]>, double[]> rate =
        counter ->
            perSecond(
                doubles(counter.apply(from.counters)),
                doubles(counter.apply(to.counters)),
                seconds);
    Function<Function<PacketCounters, double[]>, double[]> mean =
        integral -> perSecond(integral.apply(from.counters), integral.apply(to.counters), seconds);
    double[] arrivals = rate.apply(PacketCounters::arrived);
    double[] drops = share(rate.apply(PacketCounters::dropped), arrivals);
    double[] marks = share(rate.apply(PacketCounters::marked), arrivals);
    double[] queues = mean.apply(PacketCounters::queueSeconds);
    double[] roundTrips = mean.apply(PacketCounters::roundTripSeconds);
    Arrays.setAll(roundTrips, k -> model.subflows().active(k) ? roundTrips[k] : Double.NaN);
    double[] prices = new double[queues.length];
    Arrays.setAll(
        prices,
        l -> model.pricedByDelay(l) ? model.queues()[l].delay(queues[l]) : drops[l] + marks[l]);
    Map<Quantity, double[]> extras = new EnumMap<>(Quantity.class);
    extras.put(Quantity.WINDOW, mean.apply(PacketCounters::windowSeconds));
    extras.put(Quantity.RTT, roundTrips);
    extras.put(Quantity.GOODPUT, inUnit(rate.apply(PacketCounters::delivered)));
    extras.put(Quantity.CUTS, doubles(to.counters.cuts()));
    extras.put(Quantity.LOAD, inUnit(rate.apply(PacketCounters::departed)));
    extras.put(Quantity.QUEUE, queues);
    extras.put(Quantity.DROP_PROBABILITY, drops);
    extras.put(Quantity.MARK_PROBABILITY, marks);
    return new State(inUnit(rate.apply(PacketCounters::sent)), prices, extras);
  }

  private static double[] doubles(long[] counts) {
    return Arrays.stream(counts).asDoubleStream().toArray();
  }

  private static double[] perSecond(double[] before, double[] after, double seconds) {
    double[] rates = new double[after.length];
    Arrays.setAll(rates, k -> seconds > 0 ? (after[k] - before[k]) / seconds : 0);
    return rates;
  }

  private static double[] share(double[] part, double[] whole) {
    Arrays.setAll(part, k -> whole[k] > 0 ? part[k] / whole[k] : 0);
    return part;
  }

  private double[] inUnit(double[] packetRates) {
    return Arrays.stream(packetRates).map(rate -> rate / model.unit()).toArray();
  }
}
