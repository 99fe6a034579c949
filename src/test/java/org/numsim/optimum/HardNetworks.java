package org.numsim.optimum;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.numsim.network.AlphaFair;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;

/** Seeded networks made to trouble a solver. */
final class HardNetworks {
  private static final double[] ALPHAS = {0.1, 0.25, 0.5, 1, 2, 5, 10, 20};

  private HardNetworks() {}

  /** Any mix of extreme α, mixed α, bounds, twelve decades, and duplicate and dependent links. */
  static Network curved(long seed, int mostLinks) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    double common = ALPHAS[random.nextInt(ALPHAS.length)];
    boolean mixed = random.nextInt(3) == 0;
    return make(random, mostLinks, 12, r -> mixed ? ALPHAS[r.nextInt(ALPHAS.length)] : common);
  }

  /** The same troubles at one α, over so many decades. */
  static Network at(double alpha, long seed, int mostLinks, int decades) {
    return make(new Random(seed * 0x9E3779B97F4A7C15L), mostLinks, decades, r -> alpha);
  }

  private static Network make(
      Random random, int mostLinks, int decades, ToDoubleFunction<Random> alpha) {
    int linkCount = 1 + random.nextInt(mostLinks);
    int flowCount = 1 + random.nextInt(3 * linkCount);
    double capacityDecades = decades * random.nextInt(3) / 2.0;
    double weightDecades = decades * random.nextInt(3) / 2.0;
    List<Link> links = new ArrayList<>();
    for (int l = 0; l < linkCount; l++) {
      links.add(new Link("L" + l, spread(random, capacityDecades)));
    }
    List<List<Integer>> paths = new ArrayList<>();
    for (int i = 0; i < flowCount; i++) {
      paths.add(
          new ArrayList<>(
              random.ints(1 + random.nextInt(5), 0, linkCount).distinct().boxed().toList()));
    }
    for (int extra = random.nextInt(2) * (1 + linkCount / 3); extra > 0; extra--) {
      addDependentLink(random, links, paths);
    }
    boolean bounded = random.nextBoolean();
    List<Flow> flows = new ArrayList<>();
    for (List<Integer> path : paths) {
      double bottleneck =
          path.stream().mapToDouble(l -> links.get(l).capacity()).min().orElseThrow();
      double min =
          bounded && random.nextInt(4) == 0 ? random.nextDouble() * bottleneck / flowCount : 0;
      double max =
          bounded && random.nextInt(4) == 0
              ? min + random.nextDouble() * bottleneck
              : Double.POSITIVE_INFINITY;
      flows.add(
          Flow.over("f" + flows.size(), path.stream().map(l -> "L" + l).toArray(String[]::new))
              .withUtility(
                  new AlphaFair(spread(random, weightDecades), alpha.applyAsDouble(random)))
              .withBounds(min, max));
    }
    return Network.of(links, flows);
  }

  /** Adds a link that carries the flows of one or two others, with their capacity or nearly. */
  private static void addDependentLink(Random random, List<Link> links, List<List<Integer>> paths) {
    int first = random.nextInt(links.size());
    int second = random.nextBoolean() ? first : random.nextInt(links.size());
    double capacity =
        links.get(first).capacity() + (first == second ? 0 : links.get(second).capacity());
    double nudge = random.nextBoolean() ? 0 : Math.pow(10, -1 - random.nextInt(9));
    for (List<Integer> path : paths) {
      if (path.contains(first) || path.contains(second)) {
        path.add(links.size());
      }
    }
    links.add(new Link("L" + links.size(), capacity * (1 + nudge)));
  }

  private static double spread(Random random, double decades) {
    return Math.pow(10, decades * (random.nextDouble() - 0.5));
  }
}
