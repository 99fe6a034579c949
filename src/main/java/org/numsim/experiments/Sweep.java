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
 * One run for each value of a parameter. No run starts from the prices of another, so their round
 * counts can be compared. Only the solver, which finds the reference optimum, starts from the
 * previous optimal prices.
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
   * @throws RefusedException if the name or a value is invalid, or the method refuses a value
   */
  public static Sweep run(
      Scenario scenario, Settings settings, String name, List<String> values, Runner runner) {
    SweepParameter parameter = new SweepParameter(name, scenario, settings);
    List<Point> points = new ArrayList<>();
    double[] warm = null;
    for (SweepInput input : values.stream().map(parameter::at).toList()) {
      Result result = run(name + " " + input.text(), input, warm, runner);
      points.add(new Point(input.text(), input.value(), result));
      Optimum optimum = result.last().optimum();
      // A different α changes the scale of the prices, so the old prices would be a bad start.
      warm = optimum == null || name.equals("alpha") ? null : optimum.prices();
    }
    return new Sweep(parameter, points);
  }

  private static Result run(
      String stage, SweepInput input, double @Nullable [] warm, Runner runner) {
    Scenario scenario = input.scenario();
    Settings settings = input.settings();
    try {
      return runner.run(stage, new Simulation(scenario, settings, runner.progress(), warm));
    } catch (RefusedException refusal) {
      if (settings.find(Methods.METHOD).isPresent()) {
        throw refusal;
      }
      // The default method refuses α = 0 and max-min, but the solver accepts both.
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

  /**
   * Plots the rates against the parameter if the parameter changes the optimum. Otherwise plots the
   * time to converge. Against the number of paths it plots the total utility. For V in runs that
   * never come to rest, it plots the utility gap against the backlog.
   */
  public Plot plot() {
    SweepPlot plot = new SweepPlot(parameter, points);
    if (parameter.isPaths()) {
      return plot.utilities();
    }
    if (plot.showsTradeOff()) {
      return plot.tradeOff();
    }
    return parameter.changesProblem() ? plot.rates() : plot.runLengths();
  }
}
