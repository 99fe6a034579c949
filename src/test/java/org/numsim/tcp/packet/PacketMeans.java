package org.numsim.tcp.packet;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.numsim.io.Scenarios;
import org.numsim.network.Scenario;
import org.numsim.network.Timeline;
import org.numsim.tcp.Overrides;
import org.numsim.tcp.TcpModel;

/** A scenario run with its events, and measured over the last half of the run. */
record PacketMeans(
    TcpModel model, PacketSimulator simulator, PacketCounters half, PacketCounters end) {
  static PacketMeans of(String yaml, double seconds) {
    return of(Scenarios.parse("test.yaml", yaml), seconds, 1);
  }

  static PacketMeans of(Scenario scenario, double seconds, long seed) {
    PacketSimulator simulator = new PacketSimulator(model(scenario, 0), seed);
    advance(simulator, scenario, seconds / 2);
    PacketCounters half = simulator.counters();
    advance(simulator, scenario, seconds);
    return new PacketMeans(model(scenario, seconds), simulator, half, simulator.counters());
  }

  static TcpModel model(String yaml) {
    return model(Scenarios.parse("test.yaml", yaml), 0);
  }

  private static TcpModel model(Scenario scenario, double time) {
    return new TcpModel(scenario, new Timeline(scenario).at(time), Overrides.NONE);
  }

  private static void advance(PacketSimulator simulator, Scenario scenario, double until) {
    Timeline timeline = new Timeline(scenario);
    while (timeline.nextChange(simulator.time()) <= until) {
      simulator.advance(timeline.nextChange(simulator.time()));
      simulator.change(
          model(scenario, simulator.time()),
          IntStream.range(0, scenario.network().flowCount()).toArray());
    }
    simulator.advance(until);
  }

  double perSecond(Function<PacketCounters, long[]> count, int index) {
    return (count.apply(end)[index] - count.apply(half)[index]) / (simulator.time() / 2);
  }

  double mean(Function<PacketCounters, double[]> integral, int index) {
    return (integral.apply(end)[index] - integral.apply(half)[index]) / (simulator.time() / 2);
  }

  double rate(int flow) {
    return perSecond(PacketCounters::sent, flow);
  }

  double queue(int link) {
    return mean(PacketCounters::queueSeconds, link);
  }

  double utilisation(int link) {
    return perSecond(PacketCounters::departed, link) / model.queues()[link].capacity();
  }
}
