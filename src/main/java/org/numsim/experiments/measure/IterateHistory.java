package org.numsim.experiments.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.numsim.chart.Axis;
import org.numsim.chart.Plot;
import org.numsim.chart.data.BoundsChart;
import org.numsim.dual.Bound;
import org.numsim.dual.Iteration;
import org.numsim.dual.Point;
import org.numsim.dual.PrimalAverage;

/** Every iterate of a run on a small program, from step 0. */
@API(status = API.Status.INTERNAL)
public record IterateHistory(List<Point> points, double[] weights, long evaluations) {
  public static IterateHistory of(Iteration iteration, int steps) {
    List<Point> points = new ArrayList<>();
    double[] weights = new double[steps + 1];
    for (int step = 0; step <= steps; step++) {
      if (step > 0) {
        iteration.step();
      }
      points.add(iteration.point());
      weights[step] = iteration.weight();
    }
    return new IterateHistory(points, weights, iteration.evaluations());
  }

  int last() {
    return points.size() - 1;
  }

  public List<double[]> iterates() {
    return points.stream().map(Point::x).toList();
  }

  public List<double[]> running() {
    return means(PrimalAverage.running(points.get(0).x()), step -> 1);
  }

  public List<double[]> weighted() {
    return means(PrimalAverage.running(points.get(0).x()), step -> weights[step]);
  }

  public List<double[]> sliding() {
    return means(PrimalAverage.sliding(points.get(0).x(), iterates().iterator()::next), step -> 1);
  }

  private List<double[]> means(PrimalAverage average, IntToDoubleFunction weight) {
    List<double[]> means = new ArrayList<>();
    for (int step = 0; step <= last(); step++) {
      means.add(average.mean());
      average.add(points.get(step).x(), weight.applyAsDouble(step));
    }
    return means;
  }

  public StepValues curve(ToDoubleFunction<Point> value) {
    return new StepValues(points.stream().mapToDouble(value).toArray());
  }

  /** The error that a theorem bounds, measured at these primal points. */
  StepValues measure(Bound bound, List<double[]> primal) {
    return StepValues.of(
        last(), t -> bound.measure().applyAsDouble(primal.get(t), points.get(t).prices()));
  }

  StepValues limit(Bound bound) {
    return StepValues.of(last(), t -> bound.at(t, points.get(t).prices()));
  }

  /** Plots each error of these primal points together with its bounds. */
  public Plot plot(String title, Axis x, List<Bound> bounds, List<double[]> primal) {
    List<BoundsChart.BoundedError> lines =
        bounds.stream()
            .map(
                bound ->
                    new BoundsChart.BoundedError(
                        bound.theorem(),
                        bound.error(),
                        measure(bound, primal).values(),
                        limit(bound).values()))
            .toList();
    return BoundsChart.plot(title, x, StepValues.of(last(), step -> step).values(), lines);
  }
}
