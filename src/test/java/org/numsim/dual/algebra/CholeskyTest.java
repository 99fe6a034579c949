package org.numsim.dual.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class CholeskyTest {
  @Property(seed = "93", tries = 40)
  void recoversTheVectorThatWasMultiplied(@ForAll @IntRange(min = 1, max = 100) int size) {
    Random random = new Random(size);
    double[][] root = new double[size + 5][];
    Arrays.setAll(root, row -> random.doubles(size, -1, 1).toArray());
    RealMatrix tall = MatrixUtils.createRealMatrix(root);
    RealMatrix matrix = tall.transpose().multiply(tall);
    double[] x = random.doubles(size).toArray();

    assertThat(new Cholesky(matrix.getData()).solve(matrix.operate(x)))
        .containsExactly(x, within(1e-9));
  }

  @Test
  void refusesAMatrixThatIsIndefiniteOrNotSymmetric() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Cholesky(new double[][] {{1, 2}, {2, 1}}));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Cholesky(new double[][] {{2, 1}, {0, 2}}));
  }
}
