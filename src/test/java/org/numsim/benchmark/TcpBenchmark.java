package org.numsim.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.numsim.method.Settings;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Scenario;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;

/**
 * How much faster than real time the fluid models run: 100 flows on a line of 10 links of 1 Gbps
 * and 5 to 15 ms, for 120 s, with the prediction, the certificate and the trace.
 */
public final class TcpBenchmark {
  private static final int LINKS = 10;
  private static final int FLOWS = 100;
  private static final double GIGABIT_IN_PACKETS = 1e9 / 8 / 1500;
  private static final int REPEATS = 3;

  private TcpBenchmark() {}

  public static void main(String[] args) {
    Scenario scenario = parkingLot();
    System.out.println("protocol  queue     step (ms)  verdict      times real time");
    for (String pair :
        List.of(
            "fast droptail",
            "vegas droptail",
            "reno rem",
            "reno red",
            "reno droptail",
            "kelly rem")) {
      String[] names = pair.split(" ", -1);
      Settings settings =
          Settings.of(
              Map.of("method", "tcp", "protocol", names[0], "queue", names[1], "duration", "120"));
      Result best = new Simulation(scenario, settings).run();
      for (int repeat = 1; repeat < REPEATS; repeat++) {
        Result again = new Simulation(scenario, settings).run();
        best = again.seconds() < best.seconds() ? again : best;
      }
      System.out.printf(
          Locale.ROOT,
          "%-9s %-9s %9.2f  %-12s %15.0f%n",
          names[0],
          names[1],
          1e3 * best.parameters().get("integration-step"),
          best.status(),
          best.last().time() / best.seconds());
    }
  }

  private static Scenario parkingLot() {
    Random random = new Random(1);
    List<Link> links = new ArrayList<>();
    for (int k = 0; k < LINKS; k++) {
      Link link = new Link("L" + k, "n" + k, "n" + (k + 1), GIGABIT_IN_PACKETS);
      links.add(link.withDelay(0.005 + 0.01 * random.nextDouble()));
    }
    List<Flow> flows = new ArrayList<>();
    for (int k = 0; k < FLOWS; k++) {
      int from = random.nextInt(LINKS);
      flows.add(Flow.between("f" + k, "n" + from, "n" + (from + 1 + random.nextInt(LINKS - from))));
    }
    return new Scenario("parking lot", Network.of(links, flows));
  }
}
