package org.numsim.optimum;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.numsim.network.AlphaFair;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;

/** Small seeded networks with α from 0.1 to 10, and weights and capacities over six decades. */
public final class WideNetworks {
  private static final double[] ALPHAS = {0.1, 0.2, 0.25, 0.5, 1, 2, 4, 10};

  private WideNetworks() {}

  /** Half of them repeat capacities, which is what leaves a rate to be set by light flows alone. */
  public static Network of(long seed, int mostLinks) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    double alpha = ALPHAS[random.nextInt(ALPHAS.length)];
    boolean repeats = random.nextBoolean();
    int linkCount = 2 + random.nextInt(mostLinks - 1);
    List<Link> links = new ArrayList<>();
    List<Flow> flows = new ArrayList<>();
    for (int link = 0; link < linkCount; link++) {
      boolean repeated = repeats && link > 0 && random.nextInt(4) > 0;
      double capacity = repeated ? links.get(random.nextInt(link)).capacity() : spread(random);
      links.add(new Link("L" + link, capacity));
    }
    for (int flow = linkCount + random.nextInt(linkCount + 1); flow >= 0; flow--) {
      List<Integer> path =
          new ArrayList<>(random.ints(random.nextInt(3), 0, linkCount).boxed().toList());
      path.add(flow % linkCount);
      flows.add(
          Flow.over("f" + flow, path.stream().distinct().map(l -> "L" + l).toArray(String[]::new))
              .withUtility(new AlphaFair(spread(random), alpha)));
    }
    return Network.of(links, flows);
  }

  private static double spread(Random random) {
    return Math.pow(10, 6 * random.nextDouble() - 3);
  }
}
