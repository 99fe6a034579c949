package org.numsim.method.central;

import java.util.Arrays;
import org.numsim.dual.Iteration;
import org.numsim.dual.Point;
import org.numsim.dual.algebra.DampedStep;
import org.numsim.method.NetworkProgram;
import org.numsim.network.Subproblem;

/**
 * Newton's method on a network's dual, with one cubic term for each flow.
 *
 * <p>The dual is a sum of one term for each flow, and the sizes of these terms can differ by many
 * decades. A single cubic constant must suit the flow whose curvature changes fastest, and then the
 * other prices hardly move. Here each flow adds its own damping σ to its slope |dx/dq|, and finds σ
 * by backtracking. If its path price moves by δ, that is the exact step for a cubic term M|δ|³/3
 * with M = σ/|δ|. No test adds up different flows, so no flow is lost in the rounding of another.
 *
 * <p>A step costs a few dense Hessians and factorisations, O(Σ hops² + links³) each.
 */
final class NetworkNewton implements Iteration {
  /**
   * A flow's true second-order term may be this part of slope · δ², where its model has one half.
   * Any part below 1 makes every step raise the dual value.
   */
  private static final double ACCEPTED = 0.75;

  /** Each step starts from the last step's damping divided by this. */
  private static final double RELAXATION = 4;

  /** This part of the Hessian's diagonal is added to it, since dependent links make it singular. */
  private static final double RIDGE = 1e-13;

  /** A relative change in a rate, or a relative excess, that may be rounding alone. */
  private static final double ROUNDING = 1e-12;

  private static final int MOST_TRIALS = 40;

  private final NetworkProgram program;
  private final double[] damping;
  private Point point;
  private long evaluations = 1;
  private boolean exhausted;

  NetworkNewton(NetworkProgram program, double[] prices) {
    this.program = program;
    this.point = program.at(prices);
    this.damping = new double[point.x().length];
  }

  @Override
  public void step() {
    double[] slopes = new double[damping.length];
    Arrays.setAll(slopes, flow -> slope(flow) + damping[flow] / RELAXATION);
    double[] growth = new double[slopes.length];
    Arrays.fill(growth, 1);
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      Point next = trial(slopes);
      if (!raiseSlopes(slopes, growth, next)) {
        Arrays.setAll(damping, flow -> slopes[flow] - slope(flow));
        double imbalance = program.imbalance(point);
        exhausted = imbalance <= ROUNDING && program.imbalance(next) >= imbalance;
        point = next;
        return;
      }
    }
    exhausted = true;
  }

  private double slope(int flow) {
    return program.subproblem(flow).slope(point.x()[flow]);
  }

  /** Where Newton's step leads if the flows have these slopes. */
  private Point trial(double[] slopes) {
    double[][] curvature = program.curvature(slopes);
    double[] ridge = new double[curvature.length];
    // A link whose flows are all held at bounds has no curvature; its scale stands for one of 1.
    Arrays.setAll(ridge, k -> RIDGE * (curvature[k][k] > 0 ? curvature[k][k] : 1));
    double[] prices = new DampedStep(point, curvature).at(ridge);
    Arrays.setAll(prices, k -> point.prices()[k] + prices[k]);
    evaluations++;
    return program.at(prices);
  }

  /**
   * Raises the slope of each flow that answered much more strongly than that slope predicts, and
   * says whether there was one. The factor doubles each time, so few trials cross many decades.
   */
  private boolean raiseSlopes(double[] slopes, double[] growth, Point next) {
    double[] before = program.pathPrices(point.prices());
    double[] after = program.pathPrices(next.prices());
    boolean raised = false;
    for (int flow = 0; flow < slopes.length; flow++) {
      Subproblem own = program.subproblem(flow);
      double rate = point.x()[flow];
      double response = Math.abs(next.x()[flow] - rate);
      double move = Math.abs(after[flow] - before[flow]);
      if (response > ROUNDING * rate
          && own.regret(rate, after[flow]) > ACCEPTED * slopes[flow] * move * move) {
        growth[flow] *= 2;
        slopes[flow] = slopes[flow] > 0 ? slopes[flow] * growth[flow] : response / move;
        raised = true;
      }
    }
    return raised;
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
