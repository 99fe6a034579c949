package org.numsim.dual;

import java.util.function.UnaryOperator;
import org.numsim.dual.algebra.Vectors;

/**
 * The accelerated method of multipliers: Algorithm 1 of Fazlyab, Koppel, Preciado and Ribeiro, "A
 * Variational Approach to Dual Methods for Constrained Convex Optimization", with N = 2. It needs
 * no strong convexity. Each step minimises the augmented Lagrangian twice.
 *
 * <p>Its point is the paper's y, with the prices P(ν + ρ · constraints(y)). Those are the prices at
 * which y minimises the plain Lagrangian, and their dual value is no lower than the paper's G(ν).
 *
 * @param penalty ρ; a larger one takes fewer steps, each of which is harder
 */
public record AcceleratedMultipliers(double penalty) {
  /** Rejects a penalty that is not above 0. */
  public AcceleratedMultipliers {
    ParameterChecks.positive("the penalty", penalty);
  }

  /** Starts from the given prices. */
  public Iteration start(AugmentedProgram program, double[] prices) {
    return new MultipliersIteration(program, penalty, ParameterChecks.prices(program, prices));
  }

  /**
   * The paper's Theorem 2 with its constant: the most that the dual gap can be after some steps.
   *
   * @param distance ‖λ(0) − λ*‖
   */
  public double bound(double distance, long steps) {
    return distance
        * distance
        / (2 * MirrorAcceleration.constant(2) * penalty * steps * (steps + 1));
  }

  private static final class MultipliersIteration implements Iteration {
    private final AugmentedProgram program;
    private final double penalty;
    private final UnaryOperator<double[]> minimiser;
    private final MirrorAcceleration coupling;
    private double[] ahead;
    private Point point;
    private long evaluations;

    MultipliersIteration(AugmentedProgram program, double penalty, double[] prices) {
      this.program = program;
      this.penalty = penalty;
      this.minimiser = program.augmentedMinimiser(penalty);
      this.coupling = new MirrorAcceleration(2, prices);
      this.ahead = prices;
      this.point = answer(prices);
    }

    @Override
    public void step() {
      // The augmented dual's gradient at λ is (the answer's prices − λ) / ρ.
      double[] move = Vectors.plus(answer(ahead).prices(), -1, ahead);
      double[] stepped = Vectors.plus(ahead, 1 / MirrorAcceleration.CAUTION, move);
      point = answer(stepped);
      move = Vectors.plus(point.prices(), -1, stepped);
      ahead = coupling.next(stepped, move, (centre, pull) -> Vectors.plus(centre, 1, pull));
    }

    private Point answer(double[] prices) {
      evaluations++;
      Point plain = Point.of(program, prices, minimiser.apply(prices));
      double[] paid = Vectors.project(program, Vectors.plus(prices, penalty, plain.gradient()));
      return new Point(program, paid, plain.x(), plain.gradient());
    }

    @Override
    public Point point() {
      return point;
    }

    @Override
    public long evaluations() {
      return evaluations;
    }
  }
}
