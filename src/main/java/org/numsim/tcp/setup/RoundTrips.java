package org.numsim.tcp.setup;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.apiguardian.api.API;
import org.numsim.network.Link;
import org.numsim.tcp.Seconds;

/**
 * The subflows' propagation round trips in seconds: as the scenario gives them, or else assumed.
 */
@API(status = API.Status.INTERNAL)
public final class RoundTrips {
  public static final double USUAL = 0.1;

  /** Reno's law means little below this window, so its default round trip makes room for it. */
  private static final double RENO_WINDOW = 10;

  /**
   * The shortest round trip sets the integration step, so one that comes from delays is at least
   * this part of the longest.
   */
  private static final double PART_OF_LONGEST = 0.01;

  private final Subflows declared;
  private final double[] stated;
  private final double assumed;
  private final double least;

  /**
   * Works out the defaults.
   *
   * @param renoShare the least even share of a Reno flow, in packets a second
   */
  RoundTrips(Subflows declared, double renoShare) {
    this.declared = declared;
    this.stated =
        declared.network().flows().stream().mapToDouble(flow -> flow.transport().rtt()).toArray();
    this.assumed = RoundNumbers.up(Math.max(USUAL, RENO_WINDOW / renoShare));
    this.least = PART_OF_LONGEST * Arrays.stream(known(declared)).max().orElse(0);
  }

  /** For each subflow. */
  double[] on(Subflows subflows) {
    double[] known = known(subflows);
    Arrays.setAll(
        known,
        k ->
            unknown(known[k]) ? assumed : tooShort(subflows.owner(k), known[k]) ? least : known[k]);
    return known;
  }

  /** Each assumption, with %s for a count of flows, and the flows that it is made for. */
  Map<String, IntPredicate> notes() {
    double[] known = known(declared);
    Map<String, IntPredicate> notes = new LinkedHashMap<>();
    notes.put(
        "no rtt or link delay for %s: assumed a round trip of " + Seconds.text(assumed),
        flow -> declared.of(flow).anyMatch(k -> unknown(known[k])));
    notes.put(
        "raised the round trip of %s to "
            + Seconds.text(least)
            + ", a hundredth of the longest; an rtt is taken as it is",
        flow -> declared.of(flow).anyMatch(k -> tooShort(flow, known[k])));
    return notes;
  }

  /**
   * The round trips that the scenario gives, directly or through link delays; −1 where it gives
   * none.
   */
  private double[] known(Subflows subflows) {
    double[] delays = subflows.network().links().stream().mapToDouble(Link::delay).toArray();
    double[] given = Arrays.stream(delays).map(delay -> Double.isNaN(delay) ? 0 : 1).toArray();
    double[] timed = subflows.routes().sumOverPaths(given);
    Arrays.setAll(delays, link -> given[link] == 0 ? 0 : 2 * delays[link]);
    double[] known = subflows.routes().sumOverPaths(delays);
    for (int k = 0; k < known.length; k++) {
      double own = stated[subflows.owner(k)];
      known[k] = own > 0 ? own : timed[k] > 0 ? known[k] : -1;
    }
    return known;
  }

  private boolean unknown(double roundTrip) {
    return roundTrip < 0 || (roundTrip == 0 && least <= 0);
  }

  private boolean tooShort(int flow, double roundTrip) {
    return !unknown(roundTrip) && roundTrip < least && !(stated[flow] > 0);
  }
}
