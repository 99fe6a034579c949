package org.numsim.dual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.numsim.DocExamples;

/** The library on programs small enough to work by hand. */
class ClosedFormTest {
  /** Minimise x²/2 subject to x = 1. The dual is −λ²/2 − λ, with λ* = −1. */
  private static final QuadraticProgram LINE =
      new QuadraticProgram(
          new double[][] {{1}}, new double[1], new double[][] {{1}}, new double[] {1}, 1);

  /** Minimise (x − 4)²/2 + |x| over [−3, 3] subject to x² ≤ 1: x* = 1 and λ* = 1. */
  private static final Program BALL =
      new Program() {
        @Override
        public int inequalities() {
          return 1;
        }

        @Override
        public double objective(double[] x) {
          return (x[0] - 4) * (x[0] - 4) / 2 + Math.abs(x[0]);
        }

        @Override
        public double[] constraints(double[] x) {
          return new double[] {x[0] * x[0] - 1};
        }

        @Override
        public double[] minimiser(double[] prices) {
          assertThat(prices[0]).isNotNegative();
          return new double[] {3 / (1 + 2 * prices[0])};
        }
      };

  private static double priceAfter(int steps, Iteration run) {
    for (int step = 0; step < steps; step++) {
      run.step();
    }
    return run.point().prices()[0];
  }

  @Test
  void theoremOneNeedsItsFactorOfTwo() {
    Theorems theorems = new Theorems(LINE, 1, 1, new double[] {-1}, new double[1]);
    Point start = LINE.at(new double[1]);
    double gap = 0.5 - start.dualValue();
    double distance = Math.abs(start.x()[0] - 1);
    assertThat(distance)
        .isGreaterThan(Math.sqrt(gap))
        .isCloseTo(theorems.distanceAt(gap), within(1e-15));
    assertThat(start.infeasibility()).isCloseTo(theorems.infeasibilityAt(gap), within(1e-15));
  }

  @Test
  void nonLinearConstraintsAndNonSmoothObjectivesKeepTheBounds() {
    double[] start = {5};
    Theorems theorems = new Theorems(BALL, 1, 6, new double[] {1}, start);
    double step = theorems.safeStep();
    Checks.hold(theorems.runningAverage(step), new GradientRule(step).start(BALL, start), true);
    Checks.hold(theorems.gradient(step), new GradientRule(step).start(BALL, start), false);
    Checks.hold(theorems.fast(step), new TsengRule(step).start(BALL, start), false);
    assertThat(new TsengRule(step).start(BALL, start).solve(1e-9, 10_000).point().x()[0])
        .isCloseTo(1, within(1e-8));
  }

  @Test
  void fistaFollowsBeckAndTeboulle() {
    double t1 = (1 + Math.sqrt(5)) / 2;
    double t2 = (1 + Math.sqrt(1 + 4 * t1 * t1)) / 2;
    // Each gradient step halves the distance to −1: 1, 1/2, 1/4, then with momentum.
    double third = (0.25 - (t1 - 1) / t2 * 0.25) / 2;
    Iteration run = new FistaRule(0.5).start(LINE, new double[1]);
    assertThat(priceAfter(2, run)).isEqualTo(-0.75);
    assertThat(run.weight()).isCloseTo(t2, within(1e-14));
    assertThat(priceAfter(1, run)).isCloseTo(third - 1, within(1e-14));
  }

  @Test
  void multipliersFollowAlgorithmOne() {
    // At ρ = 1 the augmented dual's gradient is −e/2, for e = λ + 1. So ν₁ has e = 3/4, μ₁ has
    // 1 − (1/8)(3/8), λ₂ mixes them 1 : 2, and the reported price halves ν's e.
    double second = (2 * (1 - 3.0 / 64) + 0.75) / 3;
    Iteration run = new AcceleratedMultipliers(1).start(LINE, new double[1]);
    assertThat(priceAfter(2, run) + 1).isCloseTo(0.75 * second / 2, within(1e-14));
  }

  @Test
  void newtonsFirstStepSolvesTheCubicModel() {
    // With N = 2 and L₂ = 1 the move d solves 1 − d − d² = 0.
    assertThat(priceAfter(1, CubicNewton.withConstant(1).start(LINE, new double[1])))
        .isCloseTo(-(Math.sqrt(5) - 1) / 2, within(1e-9));
  }

  @Test
  void theFlowAtOrderTwoIsABesselFunction() {
    // e″ + (3/t)e′ + 4e = 0 from rest at 0 gives e = J₁(2t)/t, and J₁(2) = 0.5767248.
    Iteration run =
        new BregmanFlow(new Scaling.Polynomial(2), 1e-3, 1e-10, Long.MAX_VALUE)
            .start(LINE, new double[1]);
    assertThat(priceAfter(999, run) + 1).isCloseTo(0.5767248, within(1e-5));
  }

  @Test
  void theFlowStandsStillOnceItsBudgetIsSpent() {
    Iteration run =
        new BregmanFlow(new Scaling.Exponential(1), 1, 1e-9, 2000).start(LINE, new double[1]);
    assertThat(run.solve(1e-15, 1000).status()).isEqualTo(Outcome.Status.EXHAUSTED);
    assertThat(run.evaluations()).isBetween(1900L, 2001L);
  }

  @Test
  void doubleSmoothingGrowsItsGuessAndStopsAtTheSmoothedOptimum() {
    // The guess doubles from 0.15 to 1.2, and the smoothed optimum is −1 / (1 + ε/R²).
    Outcome outcome =
        new DoubleSmoothing(1, 0.01, 0.15).start(LINE, new double[1]).solve(1e-9, 1000);
    assertThat(outcome.status()).isEqualTo(Outcome.Status.EXHAUSTED);
    assertThat(outcome.point().prices()[0]).isCloseTo(-1 / (1 + 0.01 / 1.44), within(1e-5));
  }

  @Test
  void solveTellsFailuresApart() {
    assertThat(new GradientRule(5).start(LINE, new double[1]).solve(1e-9, 10_000).status())
        .isEqualTo(Outcome.Status.DIVERGED);
    assertThat(new GradientRule(0.01).start(LINE, new double[1]).solve(1e-9, 10).status())
        .isEqualTo(Outcome.Status.OUT_OF_STEPS);
  }

  @Test
  void averagesOfAGeometricRun() {
    // x(t) = 1 − 2^(−t).
    Iteration run = new GradientRule(0.5).start(LINE, new double[1]);
    double[] first = run.point().x();
    PrimalAverage sliding =
        PrimalAverage.sliding(first, new GradientRule(0.5).start(LINE, new double[1]).iterates());
    PrimalAverage weighted = PrimalAverage.running(first);
    for (int t = 0; t < 5; t++) {
      sliding.add(run.point().x(), 1);
      weighted.add(run.point().x(), Math.pow(2, t));
      run.step();
    }
    assertThat(sliding.mean()).containsExactly((0.75 + 0.875) / 2);
    assertThat(weighted.mean()).containsExactly(26.0 / 31);
  }

  @Test
  void theManualsExamplesPrintWhatItSays(@TempDir Path scratch) throws Exception {
    List<String> examples = DocExamples.blocks("docs/dual.md", "java");
    List<String> outputs = DocExamples.blocks("docs/dual.md", "text");
    assertThat(examples).isNotEmpty().hasSameSizeAs(outputs);
    for (int k = 0; k < examples.size(); k++) {
      assertThat(DocExamples.run(examples.get(k), scratch)).isEqualTo(outputs.get(k));
    }
  }
}
