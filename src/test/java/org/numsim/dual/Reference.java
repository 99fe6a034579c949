package org.numsim.dual;

import java.util.Arrays;
import java.util.Optional;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

/** Solves quadratic programs with ojAlgo's active-set method, which shares nothing with ours. */
public final class Reference {
  /** ojAlgo is stopped after this long. */
  public static final long LIMIT_MILLIS = 60_000;

  static {
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private Reference() {}

  /**
   * The optimal x, for the arguments that {@link QuadraticProgram} takes; empty if time ran out.
   */
  public static Optional<double[]> solve(
      double[][] hessian, double[] linear, double[][] rows, double[] limits, int equalities) {
    int split = rows.length - equalities;
    // ojAlgo minimises ½ xᵀQx − c · x.
    ConvexSolver.Builder builder =
        ConvexSolver.newBuilder()
            .objective(
                RawStore.wrap(hessian), column(Arrays.stream(linear).map(t -> -t).toArray()));
    if (split > 0) {
      builder.inequalities(
          RawStore.wrap(Arrays.copyOf(rows, split)), column(Arrays.copyOf(limits, split)));
    }
    if (equalities > 0) {
      builder.equalities(
          RawStore.wrap(Arrays.copyOfRange(rows, split, rows.length)),
          column(Arrays.copyOfRange(limits, split, rows.length)));
    }
    Optimisation.Options options = new Optimisation.Options();
    // On these dense programs its direct solver is faster than its default, the iterative one.
    options.sparse = false;
    options.time_abort = LIMIT_MILLIS;
    long began = System.currentTimeMillis();
    Optimisation.Result result = builder.build(options).solve();
    if (System.currentTimeMillis() - began >= LIMIT_MILLIS) {
      return Optional.empty();
    }
    if (!result.getState().isOptimal()) {
      throw new IllegalStateException("ojAlgo ended as " + result.getState());
    }
    return Optional.of(result.toRawCopy1D());
  }

  private static RawStore column(double[] values) {
    return RawStore.wrap(
        Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new));
  }
}
