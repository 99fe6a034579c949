package org.numsim.simulation.verdict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.numsim.method.Average;
import org.numsim.method.Common;
import org.numsim.method.Dynamics;
import org.numsim.method.Methods;
import org.numsim.method.Settings;
import org.numsim.method.Setup;
import org.numsim.network.CapacityDraws;
import org.numsim.network.Figures;
import org.numsim.network.RefusedException;
import org.numsim.network.Timeline;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Status;
import org.numsim.simulation.segment.RoundSegment;
import org.numsim.simulation.segment.StoppingRule;
import org.numsim.simulation.segment.TimedSegment;

/**
 * The verdict on a run in rounds that never comes to rest, because its capacities are random or
 * because its method reports averages. Only an average can come near the optimum. Each piece of
 * advice is tried first, with the same draws that the user will get.
 */
final class FluctuationVerdict {
  /** A change must leave at most this share of the error to be recommended. */
  private static final double BETTER = 0.6;

  /** A tolerance this many times the worst error stays above it when it is rounded. */
  private static final double MARGIN = 1.2;

  /** A trial has at least this many rounds, if there is work left for them. */
  private static final double TRIAL_ROUNDS = 20_000;

  /** The mean of fewer draws than this depends much on the seed. */
  private static final double DRAWS_IN_A_MEAN = 50;

  private FluctuationVerdict() {}

  static Verdict on(RoundSegment segment, StoppingRule stopping) {
    if (stopping.held(segment)) {
      return new Verdict(Status.CONVERGED, null);
    }
    Status status = segment.reportsAverages() ? Status.SLOW : Status.OSCILLATING;
    Timeline timeline = new Timeline(segment.scenario());
    // The window asks again and again during a run, and a run that has not ended needs no advice.
    String advice =
        stopping.ends(segment, timeline)
            ? remedy(segment, timeline, stopping) + acceptance(segment, timeline, stopping)
            : "The run has not finished.";
    return new Verdict(status, seen(segment) + advice);
  }

  /** What to add to the advice of a TCP model, if its capacities are random. */
  static String inSeconds(TimedSegment segment) {
    CapacityDraws draws = segment.draws();
    if (!draws.any()) {
      return "";
    }
    // The means cover about half of a segment.
    double enough = 2 * DRAWS_IN_A_MEAN * draws.longestHold();
    boolean few = segment.snapshot().time() - segment.began() < enough;
    return " The prediction is for the means of the random capacities, and TCP can differ from it however long it runs, since it follows each draw."
        + (few
            ? " This run had few draws; try --duration %d."
                .formatted((long) Math.ceil(segment.began() + enough))
            : "");
  }

  private static String seen(RoundSegment segment) {
    Snapshot now = segment.snapshot();
    String luck =
        now.certificate().within(segment.settings().tolerance())
            ? "This round is within the tolerance, but that may be luck. "
            : "";
    if (segment.reportsAverages()) {
      String cause =
          now.network().hasRandomCapacity()
              ? "Capacities are random, so even an average only comes near the optimum of their means."
              : "Queues never come to rest, so their time averages only come near the optimum.";
      return "%s The error is %s after %s. %s"
          .formatted(
              cause,
              Figures.rounded(now.certificate().error(), 2),
              Figures.count(now.round(), "round"),
              luck);
    }
    double usual = segment.trend().late().meanError();
    return "The last iterate follows the draws of the random capacities, so it cannot converge, but an average can come near the optimum of their means. "
        + (Double.isNaN(usual)
            ? ""
            : "The error of a round is about " + Figures.rounded(usual, 2) + ". ")
        + luck;
  }

  /** The options that end with the least error, if that is clearly less. */
  private static String remedy(RoundSegment segment, Timeline timeline, StoppingRule stopping) {
    TrialRuns trials = new TrialRuns(segment);
    double wanted =
        Math.max(
            TRIAL_ROUNDS,
            Math.max(segment.snapshot().time(), timeline.lastChange() + 10 * stopping.hold()));
    long rounds = Recommendation.roundedDown(Math.min(wanted, trials.allowance()));
    if (rounds <= timeline.lastChange() + stopping.hold()) {
      return "A trial run would take too long. " + untried(segment);
    }
    double least = error(segment);
    Optional<Map<String, String>> best = Optional.empty();
    for (Map<String, String> options : proposals(segment)) {
      if (options.isEmpty() && rounds <= segment.snapshot().round()) {
        continue;
      }
      options.put(Common.ROUNDS.name(), Long.toString(rounds));
      double error = trials.errorAtEnd(segment.settings(), options);
      if (error < BETTER * least) {
        least = error;
        best = Optional.of(options);
      }
    }
    String reached = Figures.rounded(least, 2);
    return best.map(
            options ->
                "Try %s, which ends with an error of %s."
                    .formatted(Recommendation.typed(options), reached))
        .orElse("No other setting did better in a short trial. " + untried(segment));
  }

  /** What theory says, where no trial has shown anything. */
  private static String untried(RoundSegment segment) {
    if (!segment.reportsAverages()) {
      return "Try --average sliding, with more rounds.";
    }
    if (filling(segment)) {
      return "The queues are still filling, so a smaller --v or more rounds should help.";
    }
    return segment.trend().closingIn()
        ? "The error is still falling, so more rounds should help."
        : segment.dynamics().gentler() + " with many more rounds usually comes nearer.";
  }

  /** Until the queues are full, the sources send more than the links can carry. */
  private static boolean filling(RoundSegment segment) {
    return segment.queues().filter(queues -> queues.utilityGap() < 0).isPresent();
  }

  private static double error(RoundSegment segment) {
    double usual = segment.trend().late().meanError();
    return segment.reportsAverages() || Double.isNaN(usual)
        ? segment.snapshot().certificate().error()
        : usual;
  }

  /**
   * A sliding average, first with the same step and then with smaller ones. Momentum and penalties
   * bias an average, so queues are proposed too: they keep each mean load within its mean capacity.
   */
  private static List<Map<String, String>> proposals(RoundSegment segment) {
    Settings settings = segment.settings();
    Map<String, String> averaged = new LinkedHashMap<>();
    if (!settings.method().reportsAverages() && settings.average() != Average.SLIDING) {
      averaged.put(Common.AVERAGE.name(), "sliding");
    }
    List<Map<String, String>> proposals = new ArrayList<>(List.of(averaged));
    proposals.addAll(withStep(segment.dynamics(), averaged, 1, 2));
    // A run that is still on its way may get there sooner with a larger step.
    if (filling(segment)) {
      proposals.addAll(withStep(segment.dynamics(), averaged, -1, -2, -3));
    } else if (segment.reportsAverages() && segment.trend().closingIn()) {
      proposals.addAll(withStep(segment.dynamics(), averaged, -1));
    }
    if (segment.queues().isEmpty()) {
      Map<String, String> switched =
          new LinkedHashMap<>(Map.of(Methods.METHOD.name(), Methods.QUEUES.name()));
      switched.putAll(averaged);
      Settings changed = settings.overriddenBy(Settings.of(switched));
      Setup setup = new Setup(segment.scenario(), segment.snapshot().network(), changed, null);
      try {
        proposals.addAll(withStep(Methods.QUEUES.start(setup), switched, 1, 2));
      } catch (RefusedException refused) {
        return proposals;
      }
    }
    return proposals;
  }

  /** The options with the method's step made smaller so many times; −1 makes it larger once. */
  private static List<Map<String, String>> withStep(
      Dynamics dynamics, Map<String, String> options, int... times) {
    List<Map<String, String>> proposals = new ArrayList<>();
    for (Map.Entry<String, Double> smaller : dynamics.smallerStep()) {
      double present = dynamics.parameters().getOrDefault(smaller.getKey(), smaller.getValue());
      for (int power : times) {
        double value = present * Math.pow(smaller.getValue() / present, power);
        Map<String, String> more = new LinkedHashMap<>(options);
        more.put(smaller.getKey(), Figures.rounded(value, 2));
        proposals.add(more);
      }
    }
    return proposals;
  }

  /** The tolerance with which this same run converges, if it was long enough to tell. */
  private static String acceptance(RoundSegment segment, Timeline timeline, StoppingRule stopping) {
    double time = segment.snapshot().time();
    double tolerance = MARGIN * segment.trend().late().worst();
    boolean shown =
        segment.trend().late().rounds()
            > 1 + Math.max(stopping.hold(), StoppingRule.HELD_SHARE * (time - segment.began()));
    return segment.reportsAverages()
            && shown
            && tolerance < 0.5
            && Double.isInfinite(timeline.nextChange(time))
        ? " To accept this run, use --tolerance " + Figures.rounded(tolerance, 2) + "."
        : "";
  }
}
