package org.numsim.benchmark;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.numsim.dual.FistaRule;
import org.numsim.dual.GradientRule;
import org.numsim.dual.Outcome;
import org.numsim.dual.PriceRule;
import org.numsim.dual.QuadraticProgram;
import org.numsim.dual.Reference;
import org.numsim.experiments.RandomQuadratic;

/**
 * Yu and Neely's random quadratic programs, solved to a certified 1e-6 beside ojAlgo's active-set
 * solver. Times include factoring, and ojAlgo gets a minute for each. The arguments are the sizes,
 * by default 400 to 1200.
 */
public final class QuadraticBenchmark {
  private QuadraticBenchmark() {}

  public static void main(String[] args) {
    int[] sizes =
        args.length == 0
            ? new int[] {400, 600, 800, 1000, 1200}
            : Arrays.stream(args).mapToInt(Integer::parseInt).toArray();
    row(200);
    System.out.println(
        "    N  gradient s  steps  FISTA s  steps  ojAlgo s  ojAlgo/gradient  largest |dx|");
    Arrays.stream(sizes).forEach(size -> System.out.println(row(size)));
  }

  private static String row(int size) {
    RandomQuadratic data = RandomQuadratic.draw(size, size, 1);
    long began = System.nanoTime();
    Outcome gradient = solve(data, GradientRule::new);
    long second = System.nanoTime();
    Outcome fista = solve(data, FistaRule::new);
    long third = System.nanoTime();
    Optional<double[]> peer =
        Reference.solve(data.hessian(), data.linear(), data.rows(), data.limits(), 0);
    long ended = System.nanoTime();
    return String.format(
        Locale.ROOT,
        "%5d  %10.3f  %5d  %7.3f  %5d  %8.3f  %15.1f  %s",
        size,
        (second - began) / 1e9,
        gradient.steps(),
        (third - second) / 1e9,
        fista.steps(),
        (ended - third) / 1e9,
        (ended - third) / (double) (second - began),
        peer.map(
                x ->
                    String.format(
                        Locale.ROOT, "%12.1e", MathArrays.distanceInf(x, gradient.point().x())))
            .orElse("ojAlgo stopped unfinished: its time and the ratio are lower bounds"));
  }

  private static Outcome solve(RandomQuadratic data, DoubleFunction<PriceRule> rule) {
    QuadraticProgram program = data.program();
    Outcome outcome =
        rule.apply(program.step()).start(program, new double[program.size()]).solve(1e-6, 100_000);
    if (outcome.status() != Outcome.Status.CERTIFIED) {
      throw new IllegalStateException("the run ended as " + outcome.status());
    }
    return outcome;
  }
}
