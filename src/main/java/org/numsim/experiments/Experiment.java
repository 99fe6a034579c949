package org.numsim.experiments;

import java.util.List;
import java.util.function.BiFunction;
import org.numsim.chart.Plot;
import org.numsim.experiments.paper.AveragesExperiment;
import org.numsim.experiments.paper.BregmanFlowExperiment;
import org.numsim.experiments.paper.DriftPlusPenaltyExperiment;
import org.numsim.experiments.paper.MpcExperiment;
import org.numsim.experiments.paper.QuadraticExperiment;
import org.numsim.network.Progress;

/**
 * One of the papers' experiments. Its random data have fixed seeds, so only the timings differ
 * between runs.
 */
public final class Experiment {
  /** Every experiment. */
  public static final List<Experiment> ALL =
      List.of(
          new Experiment(
              "averages",
              "Yu & Neely, Dual Subgradient Methods, Figs. 2 to 4",
              (full, progress) -> AveragesExperiment.run()),
          new Experiment(
              "drift-plus-penalty",
              "Yu & Neely, Drift-Plus-Penalty, Figs. 2 to 5",
              (full, progress) -> DriftPlusPenaltyExperiment.run()),
          new Experiment(
              "quadratic",
              "Yu & Neely, Dual Subgradient Methods, Fig. 5",
              QuadraticExperiment::run),
          new Experiment("mpc", "Lu & Johansson, Fig. 1", (full, progress) -> MpcExperiment.run()),
          new Experiment(
              "bregman-flow",
              "Fazlyab et al., Fig. 1 and Algorithms 1 and 2",
              (full, progress) -> BregmanFlowExperiment.run(progress)));

  /**
   * A statement of a paper, with the value that the run measured for it.
   *
   * @param claim what is measured
   * @param paper what the paper says it should be
   */
  public record Claim(String claim, String paper, double measured, boolean holds) {}

  /** A plot, and the end of its file's name. */
  public record Figure(String name, Plot plot) {}

  /** What one run found. */
  public record Findings(List<Claim> claims, List<Figure> figures) {}

  private final String name;
  private final String source;
  private final BiFunction<Boolean, Progress, Findings> work;

  private Experiment(String name, String source, BiFunction<Boolean, Progress, Findings> work) {
    this.name = name;
    this.source = source;
    this.work = work;
  }

  /** The name that the {@code reproduce} command uses. */
  public String name() {
    return name;
  }

  /** The paper and its figures. */
  public String source() {
    return source;
  }

  /**
   * Runs it.
   *
   * @param full whether to use the paper's problem sizes even where they take more than a few
   *     seconds
   */
  public Findings run(boolean full, Progress progress) {
    return work.apply(full, progress);
  }
}
