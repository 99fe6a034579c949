package org.numsim.network;

import java.util.List;
import org.apiguardian.api.API;

/**
 * A source of traffic, as declared. {@link Network} knows the path that it takes.
 *
 * @param max infinite when there is no limit
 * @param start when it joins, in rounds, or in seconds for the TCP models
 * @param stop when it leaves; infinite when it never does
 */
public record Flow(
    String id,
    Route route,
    Utility utility,
    double min,
    double max,
    double start,
    double stop,
    Transport transport) {

  /** Rejects bounds and times that contradict each other. */
  public Flow {
    if (!(min >= 0 && Double.isFinite(min))) {
      throw invalid(id, "has min " + Figures.brief(min) + "; it must be 0 or more");
    }
    if (!(max > 0)) {
      throw invalid(id, "has max " + Figures.brief(max) + "; it must be above 0");
    }
    if (max < min) {
      throw invalid(id, "has max " + Figures.brief(max) + ", below its min " + Figures.brief(min));
    }
    if (!(start >= 0 && stop > start)) {
      throw invalid(id, "must start at 0 or later, and stop after it starts");
    }
  }

  /** A flow with log utility and no bounds, which always runs. */
  public Flow(String id, Route route) {
    this(
        id,
        route,
        AlphaFair.LOG,
        0,
        Double.POSITIVE_INFINITY,
        0,
        Double.POSITIVE_INFINITY,
        Transport.UNSTATED);
  }

  /** A plain flow on the least-cost path between two nodes. */
  public static Flow between(String id, String from, String to) {
    return new Flow(id, new Route.Between(from, to));
  }

  /** A plain flow over the given links. */
  public static Flow over(String id, String... links) {
    return new Flow(id, new Route.Over(List.of(links)));
  }

  /** The id of a flow or link that is known only by its ends. */
  public static String pairId(String from, String to) {
    return from + "->" + to;
  }

  /** This flow with another id and another route. */
  @API(status = API.Status.INTERNAL)
  public Flow along(String newId, Route changed) {
    return new Flow(newId, changed, utility, min, max, start, stop, transport);
  }

  /** This flow with another utility. */
  public Flow withUtility(Utility changed) {
    return new Flow(id, route, changed, min, max, start, stop, transport);
  }

  /** This flow with an α-fair utility of the same α and another weight. */
  public Flow withWeight(double weight) {
    return withUtility(utility.withWeight(weight));
  }

  /** This flow with other bounds on its rate. */
  public Flow withBounds(double least, double most) {
    return new Flow(id, route, utility, least, most, start, stop, transport);
  }

  /** This flow with other times to join and leave. */
  public Flow withLifetime(double joins, double leaves) {
    return new Flow(id, route, utility, min, max, joins, leaves, transport);
  }

  /** This flow with another congestion control. */
  public Flow withTransport(Transport changed) {
    return new Flow(id, route, utility, min, max, start, stop, changed);
  }

  private static IllegalArgumentException invalid(String id, String problem) {
    return new IllegalArgumentException("flow '" + id + "' " + problem + ".");
  }
}
