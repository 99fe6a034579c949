package org.numsim.experiments;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Axis;
import org.numsim.chart.Plot;
import org.numsim.chart.Series;
import org.numsim.method.Quantity;
import org.numsim.method.Settings;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Status;
import org.numsim.simulation.Trace;
import org.numsim.simulation.segment.StoppingRule;

/** The results of several methods on one scenario. */
public record Comparison(Scenario scenario, List<Entry> entries) {
  /** The error levels at which each method's rounds, evaluations and time are recorded. */
  public static final List<Double> MILESTONES = List.of(1e-3, 1e-6);

  /** A method with its settings, under the name that tables and charts give it. */
  public record Contender(String label, Settings settings) {}

  /**
   * The work that a method needed until both the gap and the residual were first within a
   * milestone. With random capacities that can be luck, so they must then stay within it.
   *
   * @param seconds the time for steps and certificates, without the set-up
   */
  public record Effort(long rounds, long evaluations, double seconds) {}

  /** The outcome for one method: its result, or the reason why it refused the problem. */
  public record Entry(
      Contender contender,
      @Nullable Result result,
      @Nullable String refusal,
      Map<Double, Effort> efforts) {

    /** The effort to reach one of the {@link #MILESTONES}, if it was reached. */
    public Optional<Effort> effort(double milestone) {
      return Optional.ofNullable(efforts.get(milestone));
    }
  }

  /** Runs the methods one after another. None starts from the prices of another. */
  public static Comparison run(Scenario scenario, List<Contender> contenders, Runner runner) {
    List<Entry> entries = new ArrayList<>();
    for (Contender contender : contenders) {
      try {
        entries.add(run(scenario, contender, runner));
      } catch (RefusedException e) {
        entries.add(new Entry(contender, null, e.getMessage(), Map.of()));
      }
    }
    return new Comparison(scenario, List.copyOf(entries));
  }

  private static Entry run(Scenario scenario, Contender contender, Runner runner) {
    if (contender.settings().method().inSeconds()) {
      throw new RefusedException("This method runs in seconds, not rounds. Use the tcp command.");
    }
    Simulation simulation = new Simulation(scenario, contender.settings(), runner.progress());
    Map<Double, Effort> efforts = new HashMap<>();
    boolean drawn = simulation.snapshot().values(Quantity.DRAWN_CAPACITY).isPresent();
    long began = System.nanoTime();
    Result result =
        runner.run(
            contender.label(),
            simulation,
            now -> {
              for (Double milestone : MILESTONES) {
                if (now.snapshot().certificate().within(milestone)) {
                  double seconds = (System.nanoTime() - began) / 1e9;
                  efforts.putIfAbsent(
                      milestone, new Effort(now.snapshot().round(), now.evaluations(), seconds));
                } else if (drawn) {
                  efforts.remove(milestone);
                }
              }
            });
    if (drawn && result.status() != Status.CONVERGED) {
      double latest = (1 - StoppingRule.HELD_SHARE) * result.last().time();
      efforts.values().removeIf(effort -> effort.rounds() > latest);
    }
    return new Entry(contender, result, null, Map.copyOf(efforts));
  }

  /** The results of the methods that did not refuse the problem. */
  public List<Result> results() {
    return entries.stream().map(Entry::result).filter(Objects::nonNull).toList();
  }

  /** Plots each method's error against rounds, on logarithmic axes. */
  public Plot plot() {
    List<Series> lines = new ArrayList<>();
    for (Entry entry : entries) {
      Trace trace = entry.result() == null ? null : entry.result().trace();
      if (trace != null) {
        lines.add(
            Series.of(
                entry.contender().label(),
                trace.column(Trace.Sample::time),
                trace.column(sample -> Math.max(sample.gap(), sample.residual())),
                lines.size()));
      }
    }
    double tolerance = entries.get(0).contender().settings().tolerance();
    Axis error = Axis.log("Error (larger of gap and residual)").between(tolerance / 10, Double.NaN);
    return new Plot(
        scenario.name() + ": methods compared",
        Axis.log("Round"),
        error,
        OverlappingLines.merged(lines));
  }
}
