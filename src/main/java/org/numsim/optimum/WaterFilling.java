package org.numsim.optimum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.numsim.network.AlphaFair;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;
import org.numsim.optimum.search.DualProblem;

/**
 * Max-min fair rates by progressive filling: all rates rise together, each within its own bounds,
 * and those on a link stop when it fills. Weights play no part, as in the limit of growing α. It
 * costs O(hops · log links).
 */
final class WaterFilling {
  private enum LevelEventKind {
    JOINS,
    REACHES_MAX,
    FILLS
  }

  /** What happens to a flow or a link when the common rate reaches a level. */
  private record LevelEvent(double level, LevelEventKind change, int index) {}

  private final Network network;
  private final int[][] flowsOn;
  private final double[] rates;
  private final boolean[] rising;
  private final boolean[] stopped;
  private final double[] left;
  private final int[] risers;
  private final PriorityQueue<LevelEvent> marks =
      new PriorityQueue<>(
          Comparator.comparingDouble(LevelEvent::level).thenComparing(LevelEvent::change));
  private double level;
  private int filled;

  private WaterFilling(Network network) {
    this.network = network;
    flowsOn = network.routes().flowsOnLinks();
    rates = DualProblem.minimums(network);
    rising = new boolean[rates.length];
    stopped = new boolean[rates.length];
    left = DualProblem.reserved(network);
    Arrays.setAll(left, link -> network.capacity(link) - left[link]);
    risers = new int[left.length];
  }

  static Optimum solve(Network network) {
    if (network.mix().leastAlpha() != AlphaFair.MAX_MIN) {
      throw new RefusedException(
          "Max-min fairness ranks all flows together, so it cannot be mixed with other alphas. Use"
              + " --alpha max-min, or a large alpha such as 10 on those flows.");
    }
    WaterFilling water = new WaterFilling(network);
    water.fill();
    double[] none = new double[network.linkCount()];
    Arrays.fill(none, Double.NaN);
    Certificate proof = MaxMinCertifier.certify(network, water.rates);
    return new Optimum(water.rates, none, proof, water.filled, "water-filling", null);
  }

  private void fill() {
    for (int flow = 0; flow < rates.length; flow++) {
      if (network.min(flow) > 0) {
        marks.add(new LevelEvent(network.min(flow), LevelEventKind.JOINS, flow));
      } else {
        join(flow);
      }
      if (network.active(flow) && Double.isFinite(network.max(flow))) {
        marks.add(new LevelEvent(network.max(flow), LevelEventKind.REACHES_MAX, flow));
      }
    }
    for (int link = 0; link < left.length; link++) {
      expectFull(link);
    }
    for (LevelEvent mark = marks.poll(); mark != null; mark = marks.poll()) {
      reach(mark);
    }
  }

  private void reach(LevelEvent mark) {
    int index = mark.index();
    level = Math.max(level, mark.level());
    if (mark.change() == LevelEventKind.REACHES_MAX) {
      stop(index);
    } else if (mark.change() == LevelEventKind.JOINS && !stopped[index]) {
      join(index);
      Arrays.stream(network.routes().path(index)).forEach(this::expectFull);
    } else if (mark.change() == LevelEventKind.FILLS && risers[index] > 0) {
      // Flows that have stopped since the mark was made leave more for the others.
      if (left[index] / risers[index] > level) {
        expectFull(index);
      } else {
        Arrays.stream(flowsOn[index]).forEach(this::stop);
        filled++;
      }
    }
  }

  private void expectFull(int link) {
    if (risers[link] > 0) {
      marks.add(new LevelEvent(left[link] / risers[link], LevelEventKind.FILLS, link));
    }
  }

  private void join(int flow) {
    rising[flow] = true;
    for (int link : network.routes().path(flow)) {
      left[link] += rates[flow];
      risers[link]++;
    }
  }

  private void stop(int flow) {
    stopped[flow] = true;
    if (rising[flow]) {
      rising[flow] = false;
      rates[flow] = level;
      for (int link : network.routes().path(flow)) {
        left[link] -= level;
        risers[link]--;
      }
    }
  }
}
