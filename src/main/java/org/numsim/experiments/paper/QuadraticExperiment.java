package org.numsim.experiments.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;
import org.numsim.chart.Axis;
import org.numsim.chart.Plot;
import org.numsim.chart.Series;
import org.numsim.dual.Bound;
import org.numsim.dual.CubicNewton;
import org.numsim.dual.GradientRule;
import org.numsim.dual.Iteration;
import org.numsim.dual.Outcome;
import org.numsim.dual.Point;
import org.numsim.dual.QuadraticProgram;
import org.numsim.dual.Theorems;
import org.numsim.dual.algebra.Vectors;
import org.numsim.experiments.Experiment.Figure;
import org.numsim.experiments.Experiment.Findings;
import org.numsim.experiments.RandomQuadratic;
import org.numsim.experiments.measure.Claims;
import org.numsim.experiments.measure.IterateHistory;
import org.numsim.network.Progress;

/** The gradient method's time on random quadratic programs, beside an interior-point method's. */
@API(status = API.Status.INTERNAL)
public final class QuadraticExperiment {
  private static final double[] SMALL = {100, 150, 200, 250, 300};
  private static final double[] FULL = {400, 600, 800, 1000, 1200};
  private static final int PROGRAMS_PER_SIZE = 3;
  private static final double ROUGH = 1e-3;
  private static final double FINE = 1e-6;
  private static final int MOST_STEPS = 100_000;

  private QuadraticExperiment() {}

  /** One solve. Its times include factoring the matrix and computing the step size. */
  private record TimedSolve(double roughSeconds, double fineSeconds, double growth, Point last) {
    static TimedSolve of(RandomQuadratic data) {
      long began = System.nanoTime();
      QuadraticProgram program = data.program();
      Iteration iteration =
          new GradientRule(program.step()).start(program, new double[program.size()]);
      Outcome rough = iteration.solve(ROUGH, MOST_STEPS);
      double roughSeconds = (System.nanoTime() - began) / 1e9;
      Outcome fine = iteration.solve(FINE, MOST_STEPS);
      double growth = 1 + fine.steps() / (double) rough.steps();
      return new TimedSolve(roughSeconds, (System.nanoTime() - began) / 1e9, growth, fine.point());
    }
  }

  public static Findings run(boolean full, Progress progress) {
    double[] sizes = full ? FULL : SMALL;
    double[] rough = new double[sizes.length];
    double[] fine = new double[sizes.length];
    double[] interior = new double[sizes.length];
    double disagreement = 0;
    double growth = 0;
    double distance = 0;
    // These solves are not measured, because the first ones include the time of the JIT compiler.
    RandomQuadratic warmUp = RandomQuadratic.draw(200, 200, 0);
    TimedSolve.of(warmUp);
    QuadraticInteriorPoint.solve(warmUp, FINE);
    for (int k = 0; k < sizes.length; k++) {
      for (int draw = 0; draw < PROGRAMS_PER_SIZE; draw++) {
        progress.report(
            "Quadratic programs",
            (k * PROGRAMS_PER_SIZE + draw) / (double) (sizes.length * PROGRAMS_PER_SIZE));
        RandomQuadratic data = RandomQuadratic.draw((int) sizes[k], (int) sizes[k], 1 + draw);
        TimedSolve trial = TimedSolve.of(data);
        rough[k] += trial.roughSeconds() / PROGRAMS_PER_SIZE;
        fine[k] += trial.fineSeconds() / PROGRAMS_PER_SIZE;
        growth = Math.max(growth, trial.growth());
        distance = Math.max(distance, fromDirectSolve(data, trial.last()));
        long began = System.nanoTime();
        double[] x = QuadraticInteriorPoint.solve(data, FINE);
        interior[k] += (System.nanoTime() - began) / 1e9 / PROGRAMS_PER_SIZE;
        disagreement = Math.max(disagreement, Vectors.distance(x, trial.last().x()));
      }
    }
    Findings geometric = geometric();
    return new Findings(
        List.of(
            Claims.atMost("distance of x from a direct solve, worst", 10 * FINE, distance),
            // The ratio of steps is about 2 if convergence takes O(log 1/ε) steps, and 1000 if it
            // takes O(1/ε).
            Claims.below("steps to 1e-6 / to 1e-3, worst (1000 if O(1/eps))", 10, growth),
            geometric.claims().get(0),
            // A gap g allows a distance of √g, as the least eigenvalue of Q is 1.
            Claims.atMost(
                "distance from the interior-point method's x, worst",
                Math.sqrt(FINE),
                disagreement)),
        List.of(
            new Figure("time", times(sizes, rough, fine, interior)), geometric.figures().get(0)));
  }

  private static Plot times(double[] sizes, double[] rough, double[] fine, double[] interior) {
    return new Plot(
            "Time to a certified accuracy",
            Axis.linear("Variables and constraints N").inWholeNumbers(),
            Axis.linear("Seconds").between(0, Double.NaN),
            List.of(
                Series.of("gradient, to 1e-6", sizes, fine, 0).styled(Series.Style.MARKED),
                Series.of("gradient, to 1e-3", sizes, rough, 1).styled(Series.Style.MARKED),
                Series.of("interior point, to 1e-6", sizes, interior, 2)
                    .styled(Series.Style.MARKED)))
        .withNote("mean of " + PROGRAMS_PER_SIZE + " random programs");
  }

  /**
   * The distance from x to the solution of the optimality conditions. These are solved as one
   * linear system, in which the constraints with a positive price are equalities. The result is NaN
   * if that solution is not the optimum.
   */
  private static double fromDirectSolve(RandomQuadratic data, Point found) {
    int[] tight =
        IntStream.range(0, data.limits().length).filter(k -> found.prices()[k] > 0).toArray();
    int n = found.x().length;
    RealMatrix system = new Array2DRowRealMatrix(n + tight.length, n + tight.length);
    RealVector right =
        new ArrayRealVector(MathArrays.scale(-1, data.linear()), new double[tight.length]);
    system.setSubMatrix(data.hessian(), 0, 0);
    for (int k = 0; k < tight.length; k++) {
      for (int i = 0; i < n; i++) {
        system.setEntry(n + k, i, data.rows()[tight[k]][i]);
        system.setEntry(i, n + k, data.rows()[tight[k]][i]);
      }
      right.setEntry(n + k, data.limits()[tight[k]]);
    }
    RealVector solution = new QRDecomposition(system).getSolver().solve(right);
    double[] x = solution.getSubVector(0, n).toArray();
    boolean optimal =
        solution.getSubVector(n, tight.length).getMinValue() > -FINE
            && StatUtils.max(found.program().constraints(x)) < FINE;
    return optimal ? MathArrays.distance(x, found.x()) : Double.NaN;
  }

  /** Proposition 5 of Lu and Johansson, on a program whose few rows are clearly independent. */
  private static Findings geometric() {
    RandomQuadratic data = RandomQuadratic.draw(50, 10, 1);
    QuadraticProgram program = data.program();
    double[] curvatures = singularValues(data.hessian());
    double[] rowSingularValues = singularValues(data.rows());
    double[] start = new double[program.size()];
    double[] optimal =
        CubicNewton.backtracking().start(program, start).solve(1e-13, 200).point().prices();
    Theorems theorems =
        new Theorems(
            program,
            curvatures[0],
            rowSingularValues[rowSingularValues.length - 1],
            optimal,
            start);
    double step = theorems.safeStep();
    List<Bound> bounds =
        theorems.geometric(step, curvatures[curvatures.length - 1], rowSingularValues[0]);
    IterateHistory run = IterateHistory.of(new GradientRule(step).start(program, start), 80);
    Plot plot =
        run.plot(
                "Geometric convergence under its bound",
                Axis.linear("Step"),
                bounds,
                run.iterates())
            .withNote("50 variables, 10 constraints");
    return new Findings(
        List.of(Claims.bounded("Lu & Johansson, Proposition 5", bounds, run, run.iterates())),
        List.of(new Figure("bounds", plot)));
  }

  /** The singular values in increasing order. */
  private static double[] singularValues(double[][] matrix) {
    var decomposition = new SingularValueDecomposition(MatrixUtils.createRealMatrix(matrix));
    return Arrays.stream(decomposition.getSingularValues()).sorted().toArray();
  }
}
