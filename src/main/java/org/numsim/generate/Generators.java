package org.numsim.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGeneratorFactory;
import org.apiguardian.api.API;
import org.jgrapht.generate.GridGraphGenerator;
import org.jgrapht.generate.RingGraphGenerator;
import org.numsim.network.AlphaFair;
import org.numsim.network.Figures;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.NetworkBuilder;
import org.numsim.network.Node;
import org.numsim.network.Progress;
import org.numsim.network.RefusedException;
import org.numsim.network.Route;
import org.numsim.network.Scenario;
import org.numsim.network.Topology;

/**
 * Standard networks of any size, with log utilities. Links have 100 Mbps and 5 ms, except in {@link
 * #random}. A size that is out of range throws a {@link RefusedException}.
 */
public final class Generators {
  /** As a number of flows: one for every ordered pair of nodes, or of a fat tree's hosts. */
  public static final long ALL_PAIRS = Long.MAX_VALUE;

  /** The most links that a generated network, and any file, may have. */
  @API(status = API.Status.INTERNAL)
  public static final int MOST_LINKS = 20_000_000;

  /** The most flows that a generated network, and any file, may have. */
  @API(status = API.Status.INTERNAL)
  public static final int MOST_FLOWS = 50_000_000;

  private Generators() {}

  /** One long flow over all the links, and a short flow on each. */
  public static Scenario line(int links) {
    require(links, 1, 100_000, "a line's number of links");
    List<Node> nodes = new ArrayList<>(List.of(Shapes.node("n0", 0, 0)));
    List<Link> all = new ArrayList<>();
    List<Flow> flows = new ArrayList<>(List.of(Flow.between("long", "n0", "n" + links)));
    for (int i = 1; i <= links; i++) {
      nodes.add(Shapes.node("n" + i, i, 0));
      all.add(Shapes.link("L" + i, "n" + (i - 1), "n" + i));
      flows.add(Flow.over("short" + i, "L" + i));
    }
    return inMbps(
        "Line of " + Figures.count(links, "link"), Network.of(new Topology(nodes, all), flows));
  }

  /** Flows from their own senders to their own receivers, through one shared bottleneck. */
  public static Scenario dumbbell(int flows) {
    require(flows, 1, 100_000, "a dumbbell's number of flows");
    double width = Math.max(1, flows / 3.0);
    List<Node> nodes =
        new ArrayList<>(List.of(Shapes.node("left", width, 0), Shapes.node("right", 2 * width, 0)));
    List<Link> links = new ArrayList<>(List.of(Shapes.link("bottleneck", "left", "right")));
    List<Flow> all = new ArrayList<>();
    for (int i = 1; i <= flows; i++) {
      double y = (flows + 1) / 2.0 - i;
      nodes.add(Shapes.node("s" + i, 0, y));
      nodes.add(Shapes.node("r" + i, 3 * width, y));
      links.add(Shapes.link("in" + i, "s" + i, "left"));
      links.add(Shapes.link("out" + i, "right", "r" + i));
      all.add(Flow.over("f" + i, "in" + i, "bottleneck", "out" + i));
    }
    return inMbps(
        "Dumbbell with " + Figures.count(flows, "flow"),
        Network.of(new Topology(nodes, links), all));
  }

  /** A duplex ring, with least-cost flows between distinct random pairs of nodes. */
  public static Scenario ring(int nodes, long flows, long seed) {
    require(nodes, 3, 100_000, "a ring's number of nodes");
    double turn = 2 * Math.PI / nodes;
    Topology ring =
        Shapes.duplex(
            new RingGraphGenerator<>(nodes),
            i ->
                Shapes.node(
                    "n" + i, StrictMath.sin(i * turn) / turn, StrictMath.cos(i * turn) / turn));
    return inMbps("Ring of " + Figures.count(nodes, "node"), paired(ring, flows, seed));
  }

  /** A duplex square grid, with least-cost flows between distinct random pairs of nodes. */
  public static Scenario grid(int side, long flows, long seed) {
    require(side, 2, 1000, "a grid's side");
    Topology grid =
        Shapes.duplex(
            new GridGraphGenerator<>(side, side),
            i -> Shapes.node("n" + i, i % side, -Math.floorDiv(i, side)));
    return inMbps("Grid of " + side + " by " + side, paired(grid, flows, seed));
  }

  /**
   * A fat tree of switches with this many ports, and so with ports³/4 hosts. Flows join distinct
   * random pairs of hosts, each over one of its shortest paths at random.
   */
  public static Scenario fatTree(int ports, long flows, long seed) {
    require(ports, 2, 128, "a fat tree's number of ports");
    if (ports % 2 != 0) {
      throw new RefusedException("a fat tree's number of ports must be even, not " + ports + ".");
    }
    FatTree tree = new FatTree(ports);
    return inMbps(
        "Fat tree of " + ports + "-port switches",
        tree.withFlows(among(flows, tree.hostPairs()), seed));
  }

  /**
   * The random problem of the large-scale NUM literature, where {@code links} is twice {@code
   * flows} and {@code hops} is 10. Links have no ends, and bare capacities uniform in [0.1, 1].
   * Each flow crosses a Poisson number of distinct links, and at least one.
   */
  public static Scenario random(int flows, int links, double hops, long seed) {
    require(flows, 1, MOST_FLOWS, "the number of flows");
    require(links, 1, MOST_LINKS, "the number of links");
    if (!(hops > 0 && hops <= 1000)) {
      throw new RefusedException("the mean number of hops must be above 0 and at most 1000.");
    }
    Random random = new Random(seed);
    List<Link> all = new ArrayList<>(links);
    for (int i = 1; i <= links; i++) {
      // Six decimals keep the file short.
      all.add(new Link("L" + i, (100_000 + random.nextInt(900_001)) / 1e6));
    }
    PoissonDistribution lengths =
        new PoissonDistribution(
            RandomGeneratorFactory.createRandomGenerator(random),
            hops,
            PoissonDistribution.DEFAULT_EPSILON,
            PoissonDistribution.DEFAULT_MAX_ITERATIONS);
    NetworkBuilder builder = new NetworkBuilder(new Topology(List.of(), all));
    for (int i = 1; i <= flows; i++) {
      List<String> path = new ArrayList<>();
      for (long link :
          NodePairs.choose(links, Math.min(links, Math.max(1, lengths.sample())), random)) {
        path.add(all.get((int) link).id());
      }
      builder.add(new Flow("f" + i, new Route.Over(path)));
    }
    return new Scenario("Random routes, seed " + seed, builder.build(Progress.NONE));
  }

  private static Network paired(Topology topology, long flows, long seed) {
    NodePairs pairs = new NodePairs(topology);
    return pairs.connect(
        among(flows, pairs.count(Progress.NONE)), seed, AlphaFair.LOG, Progress.NONE);
  }

  private static long among(long flows, long pairs) {
    if (flows != ALL_PAIRS && flows > pairs) {
      throw new RefusedException(
          "this network has only %s for %s. Make it larger, or ask for fewer."
              .formatted(Figures.count(pairs, "pair"), Figures.count(flows, "flow")));
    }
    require(Math.min(flows, pairs), 1, MOST_FLOWS, "the number of flows");
    return Math.min(flows, pairs);
  }

  private static void require(long value, int least, int most, String what) {
    if (value < least || value > most) {
      throw new RefusedException(
          "%s must be from %s to %s, not %s.".formatted(what, least, most, value));
    }
  }

  private static Scenario inMbps(String name, Network network) {
    return new Scenario(
        name,
        "",
        network,
        List.of(),
        true,
        Scenario.DEFAULT_PACKET_BYTES,
        Map.of(),
        null,
        List.of());
  }
}
