package org.numsim.dual;

import org.numsim.dual.algebra.Vectors;

/**
 * The double smoothing method of Devolder, Glineur and Nesterov (SIAM J. Optim., 2012) for a
 * strongly convex objective, which needs only the second smoothing: a fast gradient method on the
 * dual function less (κ/2)‖λ‖², with κ = ε / R². R is a guess at ‖λ*‖; whenever the prices outgrow
 * it, it doubles and the method starts again from them.
 *
 * <p>It ends at a point with f(x) ≤ f* that breaks the constraints by at most ε / R, and gets no
 * closer. The constraints must be linear.
 *
 * @param smoothness the Lipschitz constant of the dual gradient, σ_max² / modulus
 * @param accuracy ε, in the objective's unit
 * @param radius the first R
 */
public record DoubleSmoothing(double smoothness, double accuracy, double radius) {
  /** It stops when the smoothed gradient is this small a part of ε / R. */
  private static final double ARRIVED = 1e-3;

  /** Rejects parameters that are not above 0. */
  public DoubleSmoothing {
    ParameterChecks.positive("the smoothness", smoothness);
    ParameterChecks.positive("the accuracy", accuracy);
    ParameterChecks.positive("the radius", radius);
  }

  /** Starts from the given prices. */
  public Iteration start(Program program, double[] prices) {
    return new SmoothingIteration(this, program, prices);
  }

  private double kappa() {
    return accuracy / (radius * radius);
  }

  private double step() {
    return 1 / (smoothness + kappa());
  }

  private Iteration stage(Program program, double[] prices) {
    PriceRule rule = (price, floor) -> new NesterovMultiplier(price, floor, step(), kappa());
    return rule.start(program, prices);
  }

  private static final class SmoothingIteration implements Iteration {
    private final Program program;
    private DoubleSmoothing guess;
    private Iteration stage;
    private long steps;

    SmoothingIteration(DoubleSmoothing guess, Program program, double[] prices) {
      this.program = program;
      this.guess = guess;
      this.stage = guess.stage(program, prices);
    }

    @Override
    public void step() {
      stage.step();
      steps++;
      double[] prices = point().prices();
      double norm = Vectors.norm(prices);
      if (norm > guess.radius && Double.isFinite(norm)) {
        guess = new DoubleSmoothing(guess.smoothness, guess.accuracy, 2 * guess.radius);
        stage = guess.stage(program, prices);
      }
    }

    @Override
    public Point point() {
      return stage.point();
    }

    @Override
    public long evaluations() {
      return steps + 1;
    }

    @Override
    public double weight() {
      return stage.weight();
    }

    @Override
    public boolean exhausted() {
      Point point = point();
      double[] smoothed = Vectors.plus(point.gradient(), -guess.kappa(), point.prices());
      return Vectors.norm(point.prices()) <= guess.radius
          && Vectors.stationarity(point, guess.step(), smoothed)
              <= ARRIVED * guess.accuracy / guess.radius;
    }
  }
}
