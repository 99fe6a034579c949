package org.numsim.experiments;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.numsim.network.Progress;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;

/** Runs simulations to the end. It reports progress, and stops early when it is cancelled. */
public record Runner(Progress progress, BooleanSupplier cancelled) {
  /** Reports nothing and never stops early. */
  public static final Runner QUIET = new Runner(Progress.NONE, () -> false);

  /** Runs one simulation, under this name on the progress bar. */
  public Result run(String stage, Simulation simulation) {
    return run(stage, simulation, ignored -> {});
  }

  /** As {@link #run(String, Simulation)}, but also calls an observer after every round. */
  Result run(String stage, Simulation simulation, Consumer<Simulation> observer) {
    simulation.costWarning().ifPresent(progress::warn);
    Result result =
        simulation.run(
            now -> {
              observer.accept(simulation);
              progress.report(stage, simulation.progress());
              return !cancelled.getAsBoolean();
            });
    observer.accept(simulation);
    return result;
  }
}
