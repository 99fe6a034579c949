package org.numsim.simulation.convergence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.PathRates;
import org.numsim.network.PathSet;

/**
 * Gives a lasting number to each path that a run has had, so that splits can be averaged although
 * flows take up and drop paths. A new set of paths costs one hash look-up for each path.
 */
@API(status = API.Status.INTERNAL)
public final class PathIndex {
  private record PathKey(int flow, List<Integer> links) {}

  /** Taking terms out of a sum leaves about this part of a flow's rate on a path that it left. */
  private static final double ROUNDING = 1e-12;

  private final int linkCount;
  private final Map<PathKey, Integer> numbers = new HashMap<>();
  private final List<int[]> links = new ArrayList<>();
  private final List<List<Integer>> numbersOfFlow = new ArrayList<>();

  /** The lasting numbers of the paths of each set that is still in use. */
  private final Map<PathSet, int[]> recent = new WeakHashMap<>();

  /** All paths so far; null when one was added since they were last asked for. */
  private @Nullable PathSet all;

  public PathIndex(int linkCount, int flowCount) {
    this.linkCount = linkCount;
    for (int flow = 0; flow < flowCount; flow++) {
      numbersOfFlow.add(new ArrayList<>());
    }
  }

  /** A split's rates by the lasting numbers. Later arrays may be longer. */
  public double[] rates(PathRates split) {
    int[] lasting = recent.computeIfAbsent(split.paths(), this::numbered);
    double[] rates = new double[links.size()];
    for (int path = 0; path < lasting.length; path++) {
      rates[lasting[path]] += split.rates()[path];
    }
    return rates;
  }

  private int[] numbered(PathSet paths) {
    int[] lasting = new int[paths.size()];
    for (int flow = 0; flow < paths.flowCount(); flow++) {
      for (int path = paths.start(flow); path < paths.end(flow); path++) {
        lasting[path] = number(flow, paths.routes().path(path));
      }
    }
    return lasting;
  }

  private int number(int flow, int[] path) {
    return numbers.computeIfAbsent(
        new PathKey(flow, Arrays.stream(path).boxed().toList()),
        unknown -> {
          numbersOfFlow.get(flow).add(links.size());
          links.add(path);
          all = null;
          return links.size() - 1;
        });
  }

  /** The split over all paths so far that has these rates, given by the lasting numbers. */
  public PathRates split(double[] rates) {
    if (all == null) {
      all =
          PathSet.of(
              linkCount,
              numbersOfFlow.size(),
              flow -> numbersOfFlow.get(flow).stream().map(links::get).toList());
    }
    double[] ordered = new double[all.size()];
    int path = 0;
    for (List<Integer> own : numbersOfFlow) {
      for (int number : own) {
        ordered[path++] = number < rates.length ? rates[number] : 0;
      }
    }
    double[] totals = all.spread(all.totals(ordered));
    Arrays.setAll(ordered, k -> ordered[k] > ROUNDING * Math.abs(totals[k]) ? ordered[k] : 0);
    return new PathRates(all, ordered);
  }
}
