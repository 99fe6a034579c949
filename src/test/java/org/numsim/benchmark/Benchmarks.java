package org.numsim.benchmark;

import java.awt.GraphicsEnvironment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Runs the benchmarks named in the arguments, or all of them; see docs/performance.md. */
public final class Benchmarks {
  private Benchmarks() {}

  private interface Main {
    void run(String[] args) throws Exception;
  }

  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.ROOT);
    Map<String, Main> all = new LinkedHashMap<>();
    all.put("solver", SolverBenchmark::main);
    all.put("alphas", SolverBenchmark::alphas);
    all.put("paths", SolverBenchmark::multipath);
    all.put("agents", SolverBenchmark::agents);
    all.put("random", SolverBenchmark::random);
    all.put("start", StartBenchmark::main);
    all.put("scale", ScaleBenchmark::main);
    all.put("loops", none -> org.openjdk.jmh.Main.main(new String[] {"InnerLoops"}));
    all.put("formulas", FormulaBenchmark::main);
    all.put("tcp", TcpBenchmark::main);
    all.put("packets", PacketBenchmark::main);
    all.put("quadratic", QuadraticBenchmark::main);
    all.put(
        "window",
        none -> {
          if (GraphicsEnvironment.isHeadless()) {
            System.out.println("Not run: it needs a display, which xvfb-run can give.");
          } else {
            WindowBenchmark.main(none);
          }
        });
    List<String> names =
        args[0].equals("all") ? List.copyOf(all.keySet()) : List.of(args[0].split(","));
    if (!all.keySet().containsAll(names)) {
      throw new IllegalArgumentException("the benchmarks are " + all.keySet() + ", not " + names);
    }
    System.out.printf(
        "Java %s, %d processors%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    for (String name : names) {
      System.out.printf("%n== %s ==%n", name);
      all.get(name).run(new String[0]);
    }
  }
}
