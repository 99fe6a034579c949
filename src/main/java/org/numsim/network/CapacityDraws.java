package org.numsim.network;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The capacities of a network at each moment. A draw depends only on the seed, the link's id and
 * the time, so every copy of a run and every later segment sees the same ones. It keeps its last
 * answer, so use it from one thread.
 */
@API(status = API.Status.INTERNAL)
public final class CapacityDraws {
  /** A link's usual behaviour shows in about this many draws. */
  private static final double FEWEST_DRAWS = 50;

  /** In this many times 1 / p draws, a value of probability p is missed once in 20,000 times. */
  private static final double RARE_VALUE_DRAWS = 10;

  /** Puts a time of k · hold into period k, even if the division rounds down. */
  private static final double ROUND_UP = 1 + 1e-12;

  /** The increment of SplitMix64. */
  private static final long GAMMA = 0x9e3779b97f4a7c15L;

  private static final class RandomLink {
    final int number;
    final RandomCapacity capacity;
    private final double[] cumulative;
    private final long key;

    RandomLink(int number, String id, RandomCapacity capacity, long seed) {
      this.number = number;
      this.capacity = capacity;
      this.cumulative = capacity.cumulative();
      this.key = id.chars().asLongStream().reduce(mix(seed), (hash, c) -> mix(hash + GAMMA * c));
    }

    double draw(long period) {
      double uniform = (mix(key + GAMMA * period) >>> 11) * 0x1p-53;
      int k = 0;
      while (uniform >= cumulative[k]) {
        k++;
      }
      return capacity.values().get(k);
    }
  }

  private final List<RandomLink> links = new ArrayList<>();
  private double[] capacities;
  private double drawnAt = Double.NEGATIVE_INFINITY;
  private double nextDraw = Double.POSITIVE_INFINITY;

  /** The draws of the random links that are up. */
  public CapacityDraws(Network network, long seed) {
    capacities = network.capacities();
    for (int number = 0; number < capacities.length; number++) {
      Link link = network.links().get(number);
      RandomCapacity random = link.random();
      if (random != null && link.capacity() > 0) {
        links.add(new RandomLink(number, link.id(), random, seed));
      }
    }
    if (any()) {
      draw(0);
    }
  }

  /** The output function of SplitMix64 (Steele, Lea and Flood, 2014). */
  private static long mix(long state) {
    long z = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** Whether any capacity is random. */
  public boolean any() {
    return !links.isEmpty();
  }

  /** Every link's capacity at this time, in an array that is the same until the next draw. */
  public double[] at(double time) {
    if (time < drawnAt || time >= nextDraw) {
      draw(time);
    }
    return capacities;
  }

  /** The time of the first draw after this time; infinite if no capacity is random. */
  public double nextDraw(double time) {
    at(time);
    return nextDraw;
  }

  private void draw(double time) {
    capacities = capacities.clone();
    drawnAt = time;
    nextDraw = Double.POSITIVE_INFINITY;
    for (RandomLink link : links) {
      long period = (long) (time / link.capacity.hold() * ROUND_UP);
      capacities[link.number] = link.draw(period);
      nextDraw = Math.min(nextDraw, (period + 1) * link.capacity.hold());
    }
  }

  /** The longest time that a draw lasts; 0 if no capacity is random. */
  public double longestHold() {
    return links.stream().mapToDouble(link -> link.capacity.hold()).max().orElse(0);
  }

  /** A time in which every link almost surely takes all its values; 0 if none is random. */
  public double representativeTime() {
    double longest = 0;
    for (RandomLink link : links) {
      for (double probability : link.capacity.probabilities()) {
        double draws = probability > 0 ? Math.max(FEWEST_DRAWS, RARE_VALUE_DRAWS / probability) : 0;
        longest = Math.max(longest, draws * link.capacity.hold());
      }
    }
    return longest;
  }
}
