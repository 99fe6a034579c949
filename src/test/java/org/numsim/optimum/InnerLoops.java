package org.numsim.optimum;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.numsim.dual.algebra.WorkerPool;
import org.numsim.generate.Generators;
import org.numsim.network.Network;
import org.numsim.optimum.adaptive.WorkingSet;
import org.numsim.optimum.search.DualProblem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** JMH timings of a solver round and of a certificate, warm, on a grid with 38,220 flows. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class InnerLoops {
  @Param({"1", "2"})
  public double alpha;

  private Certifier certifier;
  private WorkingSet working;
  private Optimum optimum;

  @Setup
  public void solveAGrid() {
    Network network = Generators.grid(14, Generators.ALL_PAIRS, 1).network().withAlpha(alpha);
    certifier = new Certifier(network);
    optimum = new Solver(1e-6).solve(network);
    working =
        new WorkingSet(
            new DualProblem(network),
            IntStream.range(0, network.linkCount()).toArray(),
            optimum.prices(),
            new WorkerPool(1));
  }

  @Benchmark
  public double round() {
    return working.round();
  }

  @Benchmark
  public Certificate certificate() {
    return certifier.certify(optimum.rates(), optimum.prices());
  }
}
