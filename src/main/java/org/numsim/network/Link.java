package org.numsim.network;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One capacity constraint. It runs one way, or has no endpoints and is just a row of a routing
 * matrix.
 *
 * @param capacity c in the papers; 0 means that the link has failed. If it is random, its mean
 * @param delay one-way propagation in seconds, or NaN when not stated
 * @param cost what crossing it adds to a route's length
 * @param shared whether flows may also cross it backwards, within the same capacity
 * @param random how the capacity varies, or null if it is constant. Its values are scaled so that
 *     their mean is {@code capacity}, unless that is 0
 */
public record Link(
    String id,
    @Nullable String from,
    @Nullable String to,
    double capacity,
    double delay,
    double cost,
    boolean shared,
    Queueing queueing,
    @Nullable RandomCapacity random) {

  /** Rejects negative numbers, and a link with only one end. */
  public Link {
    if (!(capacity >= 0 && Double.isFinite(capacity))) {
      throw invalid(id, "has capacity " + Figures.brief(capacity) + "; it must be 0 or more");
    }
    if (delay < 0 || Double.isInfinite(delay)) {
      throw invalid(id, "has delay " + Figures.brief(delay) + " s; it must be 0 or more");
    }
    if (!(cost >= 0 && Double.isFinite(cost))) {
      throw invalid(id, "has cost " + Figures.brief(cost) + "; it must be 0 or more");
    }
    if ((from == null) != (to == null)) {
      throw invalid(id, "needs both 'from' and 'to', or neither");
    }
    random = random != null && capacity > 0 ? random.withMean(capacity) : random;
  }

  /** A link whose capacity is constant. */
  public Link(
      String id,
      @Nullable String from,
      @Nullable String to,
      double capacity,
      double delay,
      double cost,
      boolean shared,
      Queueing queueing) {
    this(id, from, to, capacity, delay, cost, shared, queueing, null);
  }

  /** A one-way link of cost 1. */
  public Link(String id, @Nullable String from, @Nullable String to, double capacity) {
    this(id, from, to, capacity, Double.NaN, 1, false, Queueing.UNSTATED);
  }

  /** A link with no endpoints. */
  public Link(String id, double capacity) {
    this(id, null, null, capacity);
  }

  /** This link with another capacity. A random one stays random, with this as its mean. */
  public Link withCapacity(double changed) {
    return new Link(id, from, to, changed, delay, cost, shared, queueing, random);
  }

  /** This link with a random capacity. */
  public Link withRandomCapacity(RandomCapacity changed) {
    return new Link(id, from, to, changed.mean(), delay, cost, shared, queueing, changed);
  }

  /** This link with another propagation delay, in seconds. */
  public Link withDelay(double changed) {
    return new Link(id, from, to, capacity, changed, cost, shared, queueing, random);
  }

  /** This link with another id and other ends. */
  @API(status = API.Status.INTERNAL)
  public Link between(String newId, String newFrom, String newTo) {
    return new Link(newId, newFrom, newTo, capacity, delay, cost, shared, queueing, random);
  }

  /** The other half of a duplex link: the reverse of {@code L} is {@code L'}. */
  public Link reversed() {
    return new Link(id + "'", to, from, capacity, delay, cost, shared, queueing, random);
  }

  private static IllegalArgumentException invalid(String id, String problem) {
    return new IllegalArgumentException("link '" + id + "' " + problem + ".");
  }
}
