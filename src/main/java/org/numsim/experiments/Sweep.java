package org.numsim.experiments;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Plot;
import org.numsim.experiments.SweepParameter.SweepInput;
import org.numsim.method.Methods;
import org.numsim.method.Settings;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.optimum.Optimum;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Solving;

/**
 * One run for each value of a parameter. Each run starts cold, so that round counts compare; the
 * optimum that it is measured against is solved from the last one's prices.
 */
public final class Sweep {
  /** One value, as typed and as a number, and its run. */
  public record Point(String text, double value, Result result) {}

  private final SweepParameter parameter;
  private final List<Point> points;

  private Sweep(SweepParameter parameter, List<Point> points) {
    this.parameter = parameter;
    this.points = List.copyOf(points);
  }

  /**
   * Checks every value, then runs them in order.
   *
   * @param name {@code capacity:LINK}, or a numeric setting such as {@code alpha} or {@code step}
   * @throws RefusedException if the name or a value is no good, or the method refuses one
   */
  public static Sweep run(
      Scenario scenario, Settings settings, String name, List<String> values, Runner runner) {
    SweepParameter parameter = new SweepParameter(name, scenario, settings);
    List<Point> points = new ArrayList<>();
    double[] warm = null;
    for (SweepInput variant : values.stream().map(parameter::at).toList()) {
      Result result = run(name + " " + variant.text(), variant, warm, runner);
      points.add(new Point(variant.text(), variant.value(), result));
      Optimum optimum = result.last().optimum();
      // Another α puts prices on another scale, where the old ones are worse than none.
      warm = optimum == null || name.equals("alpha") ? null : optimum.prices();
    }
    return new Sweep(parameter, points);
  }

  private static Result run(
      String stage, SweepInput variant, double @Nullable [] warm, Runner runner) {
    Scenario scenario = variant.scenario();
    Settings settings = variant.settings();
    try {
      return runner.run(stage, new Simulation(scenario, settings, runner.progress(), warm));
    } catch (RefusedException refusal) {
      if (settings.find(Methods.METHOD).isPresent()) {
        throw refusal;
      }
      // The default method takes neither end of the range of α, and the solver takes both.
      return Solving.solve(scenario, settings, runner.progress(), warm);
    }
  }

  /** The name of what was varied. */
  public String name() {
    return parameter.name();
  }

  /** The runs, in the order asked for. */
  public List<Point> points() {
    return points;
  }

  /** The rates against the parameter if it moves the optimum, and else the time to converge. */
  public Plot plot() {
    SweepPlot plot = new SweepPlot(parameter, points);
    return parameter.changesProblem() ? plot.rates() : plot.effort();
  }
}
