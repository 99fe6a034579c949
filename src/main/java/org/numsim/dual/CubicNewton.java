package org.numsim.dual;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.numsim.dual.algebra.DampedStep;
import org.numsim.dual.algebra.Vectors;

/**
 * The accelerated dual Newton method: Algorithm 2 of Fazlyab, Koppel, Preciado and Ribeiro, "A
 * Variational Approach to Dual Methods for Constrained Convex Optimization", with N = 2 and the
 * mirror map (2/3)‖λ − λ(0)‖³. Both of its steps are solved over the prices that the program
 * allows. A step costs a dense Hessian and a few factorisations, O(m³) for m constraints.
 *
 * <p>The paper prints its cubic model with the wrong sign on the Hessian; this follows its (27).
 */
public final class CubicNewton {
  /** Damping below this part of the largest curvature would leave a singular matrix singular. */
  private static final double LEAST_DAMPING = 1e-11;

  private static final double BACKTRACK = 4;
  private static final int MOST_TRIALS = 60;

  /** L₂, or NaN when it is found by backtracking. */
  private final double given;

  private CubicNewton(double given) {
    this.given = given;
  }

  /** The method as printed, given the Lipschitz constant L₂ of the dual Hessian. */
  public static CubicNewton withConstant(double hessianLipschitz) {
    ParameterChecks.positive("the Hessian's Lipschitz constant", hessianLipschitz);
    return new CubicNewton(hessianLipschitz);
  }

  /**
   * The method with L₂ found anew at each step. It restarts its acceleration whenever that would
   * lower the dual value, which is most of the time, and so keeps Newton's speed near the optimum.
   */
  public static CubicNewton backtracking() {
    return new CubicNewton(Double.NaN);
  }

  /** Starts from the given prices. */
  public Iteration start(CurvedProgram program, double[] prices) {
    return new NewtonIteration(program, given, ParameterChecks.prices(program, prices));
  }

  /**
   * Theorem 3 of the paper with its constant: the most that the dual gap can be after some steps.
   * NaN under backtracking.
   *
   * @param distance ‖λ(0) − λ*‖
   */
  public double bound(double distance, long steps) {
    double rising = steps * (steps + 1.0) * (steps + 2.0);
    return given * Math.pow(distance, 3) / (3 * MirrorAcceleration.constant(3) * rising);
  }

  /**
   * Turns a damped step into a cubic one: the move d(σ) at which σ = weight · ‖d‖.
   *
   * @param slope the norm of the gradient, which bounds σ‖d‖
   */
  private static double[] cubic(DoubleFunction<double[]> damped, double weight, double slope) {
    double high = 2 * Math.sqrt(weight * slope);
    if (high == 0) {
      return damped.apply(1);
    }
    double low = LEAST_DAMPING * high;
    UnivariateFunction excess =
        log -> weight * Vectors.norm(damped.apply(Math.exp(log))) / Math.exp(log) - 1;
    double log = Math.log(high);
    while (excess.value(log - 2) < 0) {
      log -= 2;
      if (log < Math.log(low)) {
        return damped.apply(low);
      }
    }
    return damped.apply(Math.exp(new BrentSolver(1e-10).solve(200, excess, log - 2, log)));
  }

  private static final class NewtonIteration implements Iteration {
    private final CurvedProgram program;
    private final boolean backtracks;
    private MirrorAcceleration coupling;
    private Point point;
    private Point ahead;
    private double constant;
    private double damping = Double.NaN;
    private long evaluations;
    private boolean exhausted;

    NewtonIteration(CurvedProgram program, double given, double[] prices) {
      this.program = program;
      this.backtracks = Double.isNaN(given);
      this.constant = backtracks ? 0 : given;
      this.coupling = new MirrorAcceleration(3, prices);
      this.point = evaluate(prices);
      this.ahead = point;
    }

    @Override
    public void step() {
      double[][] curvature = program.curvature(ahead);
      double scale = 0;
      for (int k = 0; k < curvature.length; k++) {
        scale = Math.max(scale, curvature[k][k]);
      }
      scale = scale > 0 ? scale : 1;
      double least = LEAST_DAMPING * scale;
      DampedStep step = new DampedStep(ahead, curvature);
      if (backtracks) {
        damping = Double.isNaN(damping) ? scale : Math.max(damping / BACKTRACK, least);
        point = backtrack(step, curvature);
      } else {
        double weight = MirrorAcceleration.CAUTION * constant / 2;
        point =
            moved(cubic(s -> step.at(Math.max(s, least)), weight, Vectors.norm(ahead.gradient())));
      }
      exhausted = unmoved(point);
      ahead = evaluate(coupling.next(point.prices(), point.gradient(), this::mirror));
      if (backtracks && !(ahead.dualValue() > point.dualValue())) {
        constant = 0;
        coupling = new MirrorAcceleration(3, point.prices());
        ahead = point;
      }
    }

    /**
     * The move d at damping σ is the exact cubic step for L₂ = 2σ / (N‖d‖), so searching on σ needs
     * no root finding. That L₂ is large enough when the gradient strays from its linear model by at
     * most L₂‖d‖² / 2. The mirror step must use the largest L₂ since the restart.
     */
    private Point backtrack(DampedStep step, double[][] curvature) {
      for (int trial = 0; trial < MOST_TRIALS; trial++) {
        double[] move = step.at(damping);
        double length = Vectors.norm(move);
        Point next = moved(move);
        double[] model = Vectors.plus(ahead.gradient(), -1, Vectors.times(curvature, move));
        if (length > 0
            && Vectors.distance(next.gradient(), model)
                <= damping * length / MirrorAcceleration.CAUTION) {
          constant = Math.max(constant, 2 * damping / (MirrorAcceleration.CAUTION * length));
          return next;
        } else if (unmoved(next)) {
          break;
        }
        damping *= BACKTRACK;
      }
      damping = Double.NaN;
      return ahead;
    }

    /** Whether the step changed no price by more than rounding. */
    private boolean unmoved(Point next) {
      double[] from = ahead.prices();
      return IntStream.range(0, from.length)
          .allMatch(k -> Math.abs(next.prices()[k] - from[k]) <= 16 * Math.ulp(from[k]));
    }

    private double[] mirror(double[] centre, double[] pull) {
      DoubleFunction<double[]> damped =
          s ->
              Vectors.plus(Vectors.project(program, Vectors.plus(centre, 1 / s, pull)), -1, centre);
      return Vectors.plus(centre, 1, cubic(damped, constant, Vectors.norm(pull)));
    }

    private Point moved(double[] move) {
      return evaluate(Vectors.plus(ahead.prices(), 1, move));
    }

    private Point evaluate(double[] prices) {
      evaluations++;
      return program.at(Vectors.project(program, prices));
    }

    @Override
    public Point point() {
      return point;
    }

    @Override
    public long evaluations() {
      return evaluations;
    }

    @Override
    public boolean exhausted() {
      return exhausted;
    }
  }
}
