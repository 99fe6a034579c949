package org.numsim.chart.data;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;
import org.numsim.chart.Series;
import org.numsim.chart.Series.Emphasis;
import org.numsim.chart.Theme;

/** The level curves of a function that is known on a grid, by marching squares. */
@API(status = API.Status.INTERNAL)
public final class Contours {
  private static final int LEVELS = 11;

  /** The corners of a grid cell in order around it, with the first repeated at the end. */
  private static final int[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};

  private final double[] xs;
  private final double[] ys;
  private final double[][] values;
  private final DoubleStream.Builder x = DoubleStream.builder();
  private final DoubleStream.Builder y = DoubleStream.builder();

  private Contours(double[] xs, double[] ys, double[][] values) {
    this.xs = xs;
    this.ys = ys;
    this.values = values;
  }

  /**
   * Returns the curves as one series of separate segments. The area inside the k-th curve grows as
   * k², which spaces the curves evenly around a minimum, however steep the function is.
   *
   * @param values at (xs[i], ys[j]) in {@code values[i][j]}
   */
  public static Series of(String name, double[] xs, double[] ys, double[][] values) {
    Contours contours = new Contours(xs, ys, values);
    double[] sorted =
        Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    for (int k = 1; k <= LEVELS && sorted.length > 0; k++) {
      double share = (k + 1) / (LEVELS + 1.3);
      double level = sorted[(int) (share * share * sorted.length)];
      for (int i = 0; i + 1 < xs.length; i++) {
        for (int j = 0; j + 1 < ys.length; j++) {
          contours.cross(i, j, level);
        }
      }
    }
    return Series.of(name, contours.x.build().toArray(), contours.y.build().toArray(), Theme.GREY)
        .emphasised(Emphasis.FAINT);
  }

  private void cross(int i, int j, double level) {
    int found = 0;
    for (int side = 0; side < 4; side++) {
      int fromI = i + CORNERS[side][0];
      int fromJ = j + CORNERS[side][1];
      int toI = i + CORNERS[side + 1][0];
      int toJ = j + CORNERS[side + 1][1];
      double from = values[fromI][fromJ];
      double to = values[toI][toJ];
      if ((from < level) != (to < level)) {
        double share = (level - from) / (to - from);
        x.add(xs[fromI] + share * (xs[toI] - xs[fromI]));
        y.add(ys[fromJ] + share * (ys[toJ] - ys[fromJ]));
        if (++found % 2 == 0) {
          x.add(Double.NaN);
          y.add(Double.NaN);
        }
      }
    }
  }
}
