package org.numsim.method.central;

import org.numsim.dual.AcceleratedMultipliers;
import org.numsim.dual.Iteration;
import org.numsim.dual.Point;
import org.numsim.method.NetworkProgram;
import org.numsim.method.program.RateSweeps;

/**
 * The accelerated method of multipliers, restarted with new scales whenever the old ones no longer
 * fit. At a large α a link's curvature changes by decades on the way to the optimum. A penalty that
 * is then too small hardly moves the price, and one that is too large stalls {@link RateSweeps}.
 */
final class RescaledMultipliers implements Iteration {
  private final AcceleratedMultipliers method;

  /** The program in whose terms points are reported. */
  private final NetworkProgram first;

  private NetworkProgram program;
  private Iteration iteration;
  private long earlierEvaluations;

  RescaledMultipliers(AcceleratedMultipliers method, NetworkProgram program, double[] prices) {
    this.method = method;
    this.first = program;
    this.program = program;
    this.iteration = method.start(program, prices);
  }

  @Override
  public void step() {
    Point point = iteration.point();
    NetworkProgram next = program.rescaled(point);
    if (next == program) {
      iteration.step();
    } else {
      earlierEvaluations += iteration.evaluations();
      iteration = method.start(next, next.prices(program.linkPrices(point.prices())));
      program = next;
    }
  }

  @Override
  public Point point() {
    Point point = iteration.point();
    double[] prices = first.prices(program.linkPrices(point.prices()));
    return new Point(first, prices, point.x(), first.constraints(point.x()));
  }

  @Override
  public long evaluations() {
    return earlierEvaluations + iteration.evaluations();
  }
}
