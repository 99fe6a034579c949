package org.numsim.dual;

import java.util.Arrays;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.exception.NumberIsTooSmallException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.numsim.dual.algebra.Vectors;

/**
 * The accelerated dual flow of Fazlyab, Koppel, Preciado and Ribeiro, "A Variational Approach to
 * Dual Methods for Constrained Convex Optimization", their (18), as two first-order equations:
 *
 * <pre>λ′ = e^α (P(w) − λ)      w′ = e^(α+β) ∇G(λ)</pre>
 *
 * <p>The mirror map P projects on the allowed prices, so λ, an average of its values, stays
 * allowed; on equalities it is the paper's Euclidean one. x is the exact minimiser at each moment,
 * which is the path that the paper's (18b) and (30b) track. The flow oscillates faster and faster,
 * so the integrator's work grows like e^(β/2): a faster scaling saves no evaluations.
 *
 * @param interval the time that one step covers; the flow starts, at rest, at this time too
 * @param precision the integrator's tolerance, relative and absolute
 * @param budget the evaluations after which it is exhausted and no longer moves
 */
public record BregmanFlow(Scaling scaling, double interval, double precision, long budget) {
  /** Rejects parameters that are not above 0. */
  public BregmanFlow {
    ParameterChecks.positive("the interval", interval);
    ParameterChecks.positive("the precision", precision);
    ParameterChecks.positive("the budget", (double) budget);
  }

  /** Starts from the given prices. */
  public Iteration start(Program program, double[] prices) {
    return new FlowIteration(this, program, ParameterChecks.prices(program, prices));
  }

  /** The time after so many steps. */
  public double time(long steps) {
    return (steps + 1) * interval;
  }

  /**
   * Lemma 2 of the paper with its constant: the most that the dual gap can be after some steps.
   *
   * @param distance ‖λ(0) − λ*‖
   * @param firstGap the dual gap at λ(0)
   */
  public double bound(double distance, double firstGap, long steps) {
    return (distance * distance / 2 + scaling.gain(time(0)) * firstGap) / scaling.gain(time(steps));
  }

  private static final class FlowIteration implements Iteration, FirstOrderDifferentialEquations {
    private final BregmanFlow flow;
    private final Program program;
    private final int size;
    private final DormandPrince853Integrator integrator;

    /** λ, then w. */
    private double[] state;

    private Point point;
    private long steps;
    private long evaluations = 1;
    private boolean exhausted;

    FlowIteration(BregmanFlow flow, Program program, double[] prices) {
      this.flow = flow;
      this.program = program;
      this.size = prices.length;
      this.integrator =
          new DormandPrince853Integrator(
              1e-12 * flow.interval, flow.interval, flow.precision, flow.precision);
      this.state = Arrays.copyOf(prices, 2 * size);
      System.arraycopy(prices, 0, state, size, size);
      this.point = program.at(prices);
      this.exhausted = size == 0;
    }

    @Override
    public void step() {
      if (exhausted) {
        return;
      }
      double[] next = new double[state.length];
      integrator.setMaxEvaluations(
          (int) Math.min(Math.max(flow.budget - evaluations, 0), Integer.MAX_VALUE));
      try {
        integrator.integrate(this, flow.time(steps), state, flow.time(steps + 1), next);
      } catch (MaxCountExceededException | NumberIsTooSmallException tooFast) {
        exhausted = true;
        return;
      }
      state = next;
      steps++;
      point = evaluate(state);
    }

    private Point evaluate(double[] at) {
      evaluations++;
      return program.at(Vectors.project(program, Arrays.copyOf(at, size)));
    }

    @Override
    public int getDimension() {
      return 2 * size;
    }

    @Override
    public void computeDerivatives(double time, double[] at, double[] change) {
      double pace = flow.scaling.pace(time);
      double push = pace * flow.scaling.gain(time);
      double[] gradient = evaluate(at).gradient();
      for (int k = 0; k < size; k++) {
        change[k] = pace * (Math.max(at[size + k], program.floor(k)) - at[k]);
        change[size + k] = push * gradient[k];
        if (Double.isNaN(change[size + k])) {
          // The integrator would accept a NaN as a step with no error.
          throw new IllegalStateException("constraint " + k + " is not a number at time " + time);
        }
      }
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
