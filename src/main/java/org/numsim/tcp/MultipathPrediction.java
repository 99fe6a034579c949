package org.numsim.tcp;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.numsim.network.Figures;
import org.numsim.network.Transport.Protocol;
import org.numsim.tcp.protocol.TcpSource;
import org.numsim.tcp.setup.RoundNumbers;

/**
 * When flows that use several paths rest at an optimum. OLIA rests where each path in use has the
 * price 2/(2 + X²T²), with X the total rate and T that path's round trip. If T is the same on all
 * paths, that is Reno's marginal utility of X.
 */
final class MultipathPrediction {
  /** Round trips may differ by this part. REM's default queue alone adds a few percent. */
  private static final double MOST_SPREAD = 0.05;

  /** A smaller difference comes from the search for the equilibrium. */
  private static final double ROUNDING = 1e-7;

  /** A subflow that rests below this part of its flow's window counts as unused. */
  private static final double UNUSED = 0.01;

  private MultipathPrediction() {}

  /** Why some flow has no utility, as a clause. */
  static Optional<String> obstacle(TcpModel model) {
    return model
        .subflows()
        .splitFlows()
        .mapToObj(flow -> obstacle(model, flow))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<String> obstacle(TcpModel model, int flow) {
    String name = model.network().flowLabel(flow);
    if (model.protocol(flow) == Protocol.LIA) {
      return Optional.of(
          "flow '%s' runs lia, which keeps some traffic on its more congested paths, so in general it maximises no utility"
              .formatted(name));
    }
    if (spread(model, flow) > MOST_SPREAD) {
      DoubleSummaryStatistics trips = roundTrips(model, flow);
      return Optional.of(
          "flow '%s' runs olia, which has a utility only if its paths have equal round trips, and with queueing they range from %s to %s"
              .formatted(name, Seconds.text(trips.getMin()), Seconds.text(trips.getMax())));
    }
    TcpSource source = model.source(flow);
    double total = model.restingTotal(flow);
    return total > source.min() * (1 + ROUNDING) && total < source.max() * (1 - ROUNDING)
        ? Optional.empty()
        : Optional.of(
            "flow '%s' runs olia and is held at its min or max, where it need not move to its cheapest paths"
                .formatted(name));
  }

  /** How far from exact a prediction is, as a clause; empty if it is exact. */
  static Optional<String> inexactness(TcpModel model) {
    double spread = greatestSpread(model);
    return spread <= ROUNDING
        ? Optional.empty()
        : Optional.of(
            "olia's utility is approximate: the round trips of a flow's paths differ by up to %s%% with queueing, so rates can be off by about as much, and prices by twice as much"
                .formatted(Figures.rounded(100 * spread, 2)));
  }

  /** Why the fluid model stays at some distance from a prediction, and what to try. */
  static Optional<String> distance(TcpModel model) {
    double spread = greatestSpread(model);
    Optional<String> approximate =
        spread <= ROUNDING
            ? Optional.empty()
            : Optional.of(
                "The prediction is only approximate, because olia's paths differ in their round trips, so converged needs about --tolerance %s."
                    .formatted(Figures.brief(RoundNumbers.up(3 * spread))));
    return model
        .subflows()
        .splitFlows()
        .filter(flow -> leavesSomePath(model, flow))
        .mapToObj(
            flow ->
                "Flow '%s' is leaving a path, and olia's rate there falls only as 1/t. Try a longer --duration, or a --tolerance above this error."
                        .formatted(model.network().flowLabel(flow))
                    + approximate.map(sentence -> " " + sentence).orElse(""))
        .findFirst()
        .or(() -> approximate);
  }

  private static boolean leavesSomePath(TcpModel model, int flow) {
    double least = model.subflows().of(flow).mapToDouble(model::restingWindow).min().orElseThrow();
    return least < UNUSED * model.restingTotalWindow(flow);
  }

  private static double greatestSpread(TcpModel model) {
    return model.subflows().splitFlows().mapToDouble(flow -> spread(model, flow)).max().orElse(0);
  }

  private static double spread(TcpModel model, int flow) {
    DoubleSummaryStatistics trips = roundTrips(model, flow);
    return trips.getMax() / trips.getMin() - 1;
  }

  private static DoubleSummaryStatistics roundTrips(TcpModel model, int flow) {
    return model.subflows().of(flow).mapToDouble(model::restingRoundTrip).summaryStatistics();
  }
}
