package org.numsim.optimum.multipath;

import java.util.Arrays;
import org.numsim.network.Routes;

/**
 * What some of the flows add to the {@link LinkMatrix}. A flow adds two parts: its total rate
 * answers the mean price of its paths, and its split answers their differences. Near the optimum
 * the second part is far larger. So it is summed from the differences between each path and the
 * flow's main path, in which shared links cancel exactly.
 */
final class FlowCurvatures {
  final int[] flows;

  /** The lower triangle of the sum. */
  final double[][] matrix;

  private final SplitProblem problem;

  /** For each flow, the rows of the links on any of its paths, in rising order. */
  private final int[][] rows;

  /** For each flow and each of its paths in turn, how often the path crosses each of those. */
  private final byte[][] crossings;

  // For the flow in hand: its mean path, that less its main path, and one path less the main one.
  private final double[] mean;
  private final double[] shift;
  private final int[] differingRows;
  private final double[] differences;

  FlowCurvatures(SplitProblem problem, int[] flows) {
    this.problem = problem;
    this.flows = flows;
    int size = problem.links.length;
    matrix = new double[size][];
    Arrays.setAll(matrix, row -> new double[row + 1]);
    mean = new double[size];
    shift = new double[size];
    differingRows = new int[size];
    differences = new double[size];
    rows = new int[problem.network.flowCount()][];
    crossings = new byte[rows.length][];
    int[] rowOfLink = new int[problem.network.linkCount()];
    for (int row = 0; row < size; row++) {
      rowOfLink[problem.links[row]] = row;
    }
    int[] places = new int[size];
    for (int flow : flows) {
      list(flow, rowOfLink, places);
    }
  }

  /**
   * Fills in a flow's rows and crossings. It keeps each row's place among them in {@code places}.
   */
  private void list(int flow, int[] rowOfLink, int[] places) {
    Routes routes = problem.paths.routes();
    int first = problem.paths.start(flow);
    int count = problem.paths.end(flow) - first;
    int found = 0;
    for (int path = first; path < first + count; path++) {
      for (int step = routes.last(path); step != Routes.NONE; step = routes.parent(step)) {
        int row = rowOfLink[routes.link(step)];
        if (places[row] >= found || differingRows[places[row]] != row) {
          places[row] = found;
          differingRows[found++] = row;
        }
      }
    }
    rows[flow] = Arrays.copyOf(differingRows, found);
    Arrays.sort(rows[flow]);
    for (int place = 0; place < found; place++) {
      places[rows[flow][place]] = place;
    }
    crossings[flow] = new byte[count * found];
    for (int path = 0; path < count; path++) {
      for (int step = routes.last(first + path); step != Routes.NONE; step = routes.parent(step)) {
        crossings[flow][path * found + places[rowOfLink[routes.link(step)]]]++;
      }
    }
  }

  /**
   * Adds one flow, in O(paths · links²) for the links that it crosses.
   *
   * @param slopes for each path, how much its rate falls when it alone costs one unit more
   * @param main the flow's path with the largest slope
   * @param sum the sum of the flow's slopes
   * @param totalSlope how much its total rate falls when all its paths cost one unit more
   */
  void add(int flow, double[] slopes, int main, double sum, double totalSlope) {
    int[] own = rows[flow];
    int first = problem.paths.start(flow);
    int mainAt = (main - first) * own.length;
    Arrays.fill(shift, 0, own.length, 0);
    for (int path = first; path < problem.paths.end(flow); path++) {
      if (path != main) {
        int count = differ(flow, (path - first) * own.length, mainAt, slopes[path] / sum);
        addDifferences(count, slopes[path]);
      }
    }
    for (int place = 0; place < own.length; place++) {
      mean[place] = crossings[flow][mainAt + place] + shift[place];
    }
    for (int i = 0; i < own.length; i++) {
      double[] row = matrix[own[i]];
      double ofMean = totalSlope * mean[i];
      double ofShift = sum * shift[i];
      for (int j = 0; j <= i; j++) {
        row[own[j]] += ofMean * mean[j] - ofShift * shift[j];
      }
    }
  }

  /** Lists where a path differs from the main one, and adds its share of that to the shift. */
  private int differ(int flow, int pathAt, int mainAt, double share) {
    int[] own = rows[flow];
    byte[] crossed = crossings[flow];
    int count = 0;
    for (int place = 0; place < own.length; place++) {
      int difference = crossed[pathAt + place] - crossed[mainAt + place];
      shift[place] += share * difference;
      differingRows[count] = own[place];
      differences[count] = difference;
      count += difference != 0 ? 1 : 0;
    }
    return count;
  }

  /** Adds slope · d · dᵀ for the listed differences d. Two rows at a time halve the short loops. */
  private void addDifferences(int count, double slope) {
    int[] at = differingRows;
    double[] values = differences;
    if (count % 2 == 1) {
      matrix[at[0]][at[0]] += slope * values[0] * values[0];
    }
    for (int i = count % 2; i < count; i += 2) {
      double[] row = matrix[at[i]];
      double[] next = matrix[at[i + 1]];
      double scaled = slope * values[i];
      double nextScaled = slope * values[i + 1];
      for (int j = 0; j <= i; j++) {
        row[at[j]] += scaled * values[j];
        next[at[j]] += nextScaled * values[j];
      }
      next[at[i + 1]] += nextScaled * values[i + 1];
    }
  }

  void clear() {
    for (double[] row : matrix) {
      Arrays.fill(row, 0);
    }
  }
}
