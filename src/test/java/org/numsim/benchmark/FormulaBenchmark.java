package org.numsim.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.numsim.formula.FormulaUtility;
import org.numsim.method.Settings;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.RandomCapacity;
import org.numsim.network.Scenario;
import org.numsim.network.Topology;
import org.numsim.simulation.Simulation;

/** A round of {@code run} on Cogentco with formulas or random capacities, beside a plain one. */
public final class FormulaBenchmark {
  private static final int ROUNDS = 30;
  private static final int REPEATS = 5;

  private FormulaBenchmark() {}

  public static void main(String[] args) {
    Problem cogentco = Problem.zoo("Cogentco", "2g");
    if (!cogentco.found()) {
      return;
    }
    Network network = cogentco.read();
    Map<String, Network> kinds = new LinkedHashMap<>();
    kinds.put("alpha 1", network);
    kinds.put("alpha 2", network.withAlpha(2));
    kinds.put("random capacities", withRandomCapacities(network));
    for (String text : new String[] {"log(x)", "-1/x", "log(1 + x)", "sqrt(x) + atan(x)"}) {
      FormulaUtility formula = FormulaUtility.of(text);
      kinds.put(text, network.withUtilities(flow -> formula));
    }
    Map<String, double[]> times = new LinkedHashMap<>();
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      for (String name : kinds.keySet()) {
        times.computeIfAbsent(name, key -> new double[REPEATS])[repeat] = round(kinds.get(name));
      }
    }
    times.values().forEach(Arrays::sort);
    double builtIn = times.get("alpha 1")[REPEATS / 2];
    times.forEach(
        (name, all) ->
            System.out.printf(
                "%-20s %6.2f ms a round, %4.1f times alpha 1%n",
                name, all[REPEATS / 2], all[REPEATS / 2] / builtIn));
  }

  /** Every link draws its capacity again in every round. */
  private static Network withRandomCapacities(Network network) {
    List<Link> links = new ArrayList<>();
    for (Link link : network.links()) {
      List<Double> values = List.of(0.5 * link.capacity(), 1.5 * link.capacity());
      links.add(link.withRandomCapacity(new RandomCapacity(values, List.of(0.5, 0.5), 1)));
    }
    return Network.of(new Topology(network.topology().nodes(), links), network.flows());
  }

  private static double round(Network network) {
    Simulation run = new Simulation(new Scenario("Cogentco", network), Settings.DEFAULTS);
    long began = System.nanoTime();
    for (int round = 0; round < ROUNDS; round++) {
      run.step();
    }
    return (System.nanoTime() - began) / 1e6 / ROUNDS;
  }
}
