package org.numsim.experiments.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.numsim.dual.CurvedProgram;
import org.numsim.dual.Point;
import org.numsim.dual.Program;
import org.numsim.experiments.measure.Claims;
import org.numsim.experiments.measure.StepValues;
import org.numsim.method.NetworkProgram;

/** Checks the calculations that the experiments' claims depend on. */
class PaperProgramsTest {
  /** A small move from the minimiser towards another point of X must not lower the Lagrangian. */
  @Property(seed = "8", tries = 10)
  void minimisersMinimise(@ForAll long seed) {
    RandomArrays random = new RandomArrays(seed);
    for (Program program : List.of(new MpcProgram(seed), new ExponentialProgram(10, 5, seed))) {
      Point point = program.at(random.uniform(5, 0, 3));
      for (int trial = 0; trial < 10; trial++) {
        double[] towards =
            MathArrays.ebeSubtract(program.minimiser(random.uniform(5, 0, 9)), point.x());
        double[] near = MathArrays.ebeAdd(point.x(), MathArrays.scale(1e-4, towards));
        double value =
            program.objective(near)
                + MathArrays.linearCombination(point.prices(), program.constraints(near));
        assertThat(value).isGreaterThan(point.dualValue() - 1e-9);
      }
    }
  }

  @Test
  void curvaturesAreTheGradientsDerivatives() {
    for (CurvedProgram program :
        List.of(new ExponentialProgram(6, 3, 2), NetworkProgram.of(ThreeFlowExample.NETWORK))) {
      Point point = program.at(new double[] {0.4, 0.1, 0.2});
      double[] moved = program.at(new double[] {0.4, 0.1 + 1e-7, 0.2}).gradient();
      assertThat(program.curvature(point)[1])
          .containsExactly(
              MathArrays.scale(1e7, MathArrays.ebeSubtract(point.gradient(), moved)), within(1e-3));
    }
  }

  @Test
  void fitsRecoverKnownLaws() {
    assertThat(StepValues.of(50, t -> 3 * Math.pow(t, -1.5)).slope(1, 50))
        .isCloseTo(-1.5, within(1e-12));
    assertThat(StepValues.of(50, t -> 3 * Math.pow(0.9, t)).ratio(0, 50))
        .isCloseTo(0.9, within(1e-12));
  }

  @Test
  void oneBadStepBreaksAClaim() {
    StepValues bound = StepValues.of(9, t -> 1);
    assertThat(Claims.bounded("b", StepValues.of(9, t -> 1), bound).holds()).isTrue();
    assertThat(Claims.bounded("b", StepValues.of(9, t -> t == 4 ? 1.01 : 0), bound).holds())
        .isFalse();
    assertThat(Claims.bounded("b", StepValues.of(9, t -> t == 4 ? Double.NaN : 0), bound).holds())
        .isFalse();
  }
}
