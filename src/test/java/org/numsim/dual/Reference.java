package org.numsim.dual;

import java.util.Arrays;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

/** Solves quadratic programs with ojAlgo's active-set method, which shares nothing with ours. */
public final class Reference {
  static {
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private Reference() {}

  /** The optimal x, for the arguments that {@link QuadraticProgram} takes. */
  public static double[] solve(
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
    Optimisation.Result result = builder.build().solve();
    if (!result.getState().isOptimal()) {
      throw new IllegalStateException("ojAlgo ended as " + result.getState());
    }
    return result.toRawCopy1D();
  }

  private static RawStore column(double[] values) {
    return RawStore.wrap(
        Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new));
  }
}
