package org.numsim.experiments;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.numsim.network.Progress;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;

/** Takes simulations to their finish, reporting progress and heeding a request to stop. */
public record Runner(Progress progress, BooleanSupplier cancelled) {
  /** Reports nothing and never stops early. */
  public static final Runner QUIET = new Runner(Progress.NONE, () -> false);

  /** Runs one simulation, under this name on the progress bar. */
  public Result run(String stage, Simulation simulation) {
    return run(stage, simulation, watched -> {});
  }

  /** As {@link #run(String, Simulation)}, showing every round to an observer. */
  Result run(String stage, Simulation simulation, Consumer<Simulation> observer) {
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
