package org.numsim.dual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.numsim.dual.algebra.Vectors;
import org.numsim.experiments.RandomQuadratic;

/** Every method and bound on random programs with both kinds of constraint, against ojAlgo. */
class QuadraticTest {
  private static final int VARIABLES = 12;
  private static final int ROWS = 6;
  private static final double[] ZEROS = new double[ROWS];

  private record Case(
      QuadraticProgram program, double[] x, double[] curvatures, double[] stretches) {
    static Case of(long seed, int equalities) {
      RandomQuadratic data = RandomQuadratic.draw(VARIABLES, ROWS, seed);
      return new Case(
          new QuadraticProgram(
              data.hessian(), data.linear(), data.rows(), data.limits(), equalities),
          Reference.solve(data.hessian(), data.linear(), data.rows(), data.limits(), equalities)
              .orElseThrow(),
          singularValues(data.hessian()),
          singularValues(data.rows()));
    }

    private static double[] singularValues(double[][] entries) {
      RealMatrix matrix = MatrixUtils.createRealMatrix(entries);
      return new SingularValueDecomposition(matrix).getSingularValues();
    }

    double[] optimalPrices() {
      Point point =
          new GradientRule(program.step()).start(program, ZEROS).solve(1e-13, 20_000).point();
      assertThat(point.x()).containsExactly(x, within(1e-7));
      return point.prices();
    }
  }

  @Property(seed = "5", tries = 15)
  void everyMethodFindsTheOptimum(@ForAll long seed, @ForAll @IntRange(max = ROWS) int equalities) {
    Case given = Case.of(seed, equalities);
    QuadraticProgram program = given.program();
    double step = program.step();
    List<Iteration> runs =
        List.of(
            new GradientRule(step).start(program, ZEROS),
            new QueueRule(1 / step).start(program, ZEROS),
            new TsengRule(step).start(program, ZEROS),
            new FistaRule(step).start(program, ZEROS),
            new DoubleSmoothing(1 / step, 1e-9, 0.1).start(program, ZEROS),
            new AcceleratedMultipliers(1).start(program, ZEROS),
            CubicNewton.backtracking().start(program, ZEROS),
            CubicNewton.withConstant(1).start(program, ZEROS),
            new BregmanFlow(new Scaling.Polynomial(3), 0.5, 1e-10, 5_000_000)
                .start(program, ZEROS));
    for (Iteration run : runs) {
      Outcome outcome = run.solve(1e-5, 20_000);
      assertThat(outcome.status())
          .as("run %d", runs.indexOf(run))
          .isEqualTo(Outcome.Status.CERTIFIED);
      assertThat(outcome.point().objective()).isLessThan(program.objective(given.x()) + 1e-5);
      assertThat(outcome.point().x()).containsExactly(given.x(), within(1e-3));
    }
  }

  @Property(seed = "6", tries = 25)
  void firstOrderBoundsHoldAtEveryStep(
      @ForAll long seed, @ForAll @IntRange(max = 3) int equalities) {
    Case given = Case.of(seed, equalities);
    QuadraticProgram program = given.program();
    double[] start = new Random(seed).doubles(ROWS).toArray();
    Theorems theorems =
        new Theorems(
            program,
            given.curvatures()[VARIABLES - 1],
            given.stretches()[0],
            given.optimalPrices(),
            start);
    double step = theorems.safeStep();
    List<Bound> ofGradient = new ArrayList<>(theorems.gradient(step));
    ofGradient.addAll(theorems.geometric(step, given.curvatures()[0], given.stretches()[ROWS - 1]));
    assertThat(ofGradient).hasSize(6);
    Checks.hold(ofGradient, new GradientRule(step).start(program, start), false);
    Checks.hold(theorems.fast(step), new TsengRule(step).start(program, start), false);
    Checks.hold(theorems.fast(step), new FistaRule(step).start(program, start), false);
    if (equalities == 0) {
      Checks.hold(
          theorems.runningAverage(step), new GradientRule(step).start(program, start), true);
    } else {
      assertThat(theorems.runningAverage(step)).isEmpty();
    }
  }

  @Property(seed = "7", tries = 10)
  void acceleratedBoundsHoldAtEveryStep(
      @ForAll long seed, @ForAll @IntRange(max = ROWS) int equalities) {
    Case given = Case.of(seed, equalities);
    QuadraticProgram program = given.program();
    Point optimum = program.at(given.optimalPrices());
    double distance = Vectors.norm(optimum.prices());
    double firstGap = optimum.dualValue() - program.at(ZEROS).dualValue();
    AcceleratedMultipliers multipliers = new AcceleratedMultipliers(0.05);
    assertGap(multipliers.start(program, ZEROS), optimum, k -> multipliers.bound(distance, k));
    CubicNewton newton = CubicNewton.withConstant(3);
    assertGap(newton.start(program, ZEROS), optimum, k -> newton.bound(distance, k));
    for (Scaling scaling : List.of(new Scaling.Polynomial(2), new Scaling.Exponential(1))) {
      BregmanFlow flow = new BregmanFlow(scaling, 0.1, 1e-9, Long.MAX_VALUE);
      assertGap(flow.start(program, ZEROS), optimum, k -> flow.bound(distance, firstGap, k));
    }
  }

  private static void assertGap(Iteration run, Point optimum, LongToDoubleFunction bound) {
    for (int k = 1; k <= 80; k++) {
      run.step();
      assertThat(optimum.dualValue() - run.point().dualValue())
          .isLessThanOrEqualTo(bound.applyAsDouble(k) + Checks.ROUNDING);
    }
  }

  @Test
  void rejectsBadData() {
    double[][] identity = {{1, 0}, {0, 1}};
    double[] two = new double[2];
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> new QuadraticProgram(new double[][] {{1, 2}, {2, 1}}, two, identity, two, 0))
        .withMessage("H must be symmetric and positive definite");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new QuadraticProgram(identity, two, identity, new double[3], 0))
        .withMessage("A must be 3 by 2");
    QuadraticProgram program = new QuadraticProgram(identity, two, identity, two, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new GradientRule(1).start(program, new double[] {-1, -1}))
        .withMessageContaining("price 0");
    assertThatIllegalArgumentException().isThrownBy(() -> new FistaRule(Double.NaN));
  }
}
