package org.numsim.simulation.verdict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.numsim.method.Average;
import org.numsim.method.Common;
import org.numsim.method.Method;
import org.numsim.method.MethodDiagnosis;
import org.numsim.method.Methods;
import org.numsim.method.Settings;
import org.numsim.method.Setup;
import org.numsim.network.Figures;
import org.numsim.network.RefusedException;
import org.numsim.simulation.Status;
import org.numsim.simulation.segment.RoundSegment;
import org.numsim.simulation.verdict.TrialRuns.TrialOutcome;

/**
 * Finds what to recommend for a run that has not converged. Theory only proposes: a step that is
 * stable near the optimum may never get there from a cold start. So each proposal is {@link
 * TrialRuns tried}, and only one that ends better is recommended.
 */
final class AdviceSearch {
  /** What does not converge must leave at most this share of the error to be recommended. */
  private static final double BETTER = 0.6;

  /** Keeping the user's step is worth this many times the rounds that another step takes. */
  private static final double WORTH_WAITING = 4;

  /** Another method is named as well if the user's takes more rounds than this. */
  private static final long MANY_ROUNDS = 1000;

  /** A smaller step may need this many rounds to show its noise floor. */
  private static final long ROUNDS_TO_FLOOR = 10_000;

  /** A tolerance this many times the worst error seen is seldom exceeded. */
  private static final double MARGIN = 1.5;

  private final RoundSegment segment;
  private final Status status;
  private final MethodDiagnosis diagnosis;
  private final boolean atFloor;
  private final Settings settings;
  private final TrialRuns trials;
  private final boolean linear;
  private final boolean noisy;

  /** At alpha 0, agents send all or nothing, and only their average comes near the optimum. */
  private final boolean allOrNothing;

  /** Traffic jumps between paths, and again only its average comes near the optimum. */
  private final boolean flapping;

  /**
   * What every proposal includes: an average if traffic flaps, and no average if it would hold the
   * run back.
   */
  private final Map<String, String> common;

  /**
   * Prepares the search.
   *
   * @param atFloor whether the error is the noise's floor
   */
  AdviceSearch(RoundSegment segment, Status status, MethodDiagnosis diagnosis, boolean atFloor) {
    this.segment = segment;
    this.status = status;
    this.diagnosis = diagnosis;
    this.atFloor = atFloor;
    settings = segment.settings();
    trials = new TrialRuns(segment);
    linear = segment.snapshot().network().mix().linear();
    noisy = settings.signalling().noise() > 0;
    Average average = settings.average();
    allOrNothing = linear && !settings.method().centralised();
    boolean lags = average == Average.RUNNING || average == Average.WEIGHTED || segment.lagging();
    flapping = segment.dynamics().flaps();
    if (flapping) {
      common = average == Average.NONE ? Map.of(Common.AVERAGE.name(), "running") : Map.of();
    } else {
      common = lags && !allOrNothing ? Map.of(Common.AVERAGE.name(), "none") : Map.of();
    }
  }

  /** The sentences of advice. */
  String advice() {
    if (!trials.affordable()) {
      return untried();
    }
    boolean few = trials.allowance() < ROUNDS_TO_FLOOR;
    // Another method usually converges in a few rounds, so it is tried first.
    Optional<Recommendation> other = first(otherMethods(), Long.MAX_VALUE);
    Optional<Recommendation> own = sameMethod();
    boolean stuck = noisy && own.isEmpty() && other.isEmpty();
    Optional<Recommendation> accepting = atFloor || stuck ? largerTolerance() : Optional.empty();
    String found =
        Stream.of(own, other.filter(it -> own.isEmpty() || beats(it, own.get())), accepting)
            .flatMap(Optional::stream)
            .map(remedy -> remedy.text(settings))
            .collect(Collectors.joining(". Or try "));
    if (found.isEmpty()) {
      return "No other step or method did better in a short trial. Use solve for the optimum.";
    }
    return (atFloor && own.isEmpty() && few ? lowerFloor() : "") + "Try " + found + ".";
  }

  private String lowerFloor() {
    return segment.dynamics().gentler()
        + " usually lowers the floor, but that needs more rounds than a trial has here. ";
  }

  private static boolean beats(Recommendation other, Recommendation own) {
    long rounds = own.outcome().rounds();
    return other.outcome().converged()
        && (!own.outcome().converged()
            || rounds > Math.max(MANY_ROUNDS, WORTH_WAITING * other.outcome().rounds()));
  }

  /** With no trial, only what holds for nearly every network is said, and no step is named. */
  private String untried() {
    if (atFloor) {
      return lowerFloor() + "A --tolerance above the worst error accepts it.";
    }
    Method method = linear ? Methods.FALLBACK : Methods.DEFAULT;
    Map<String, String> usual = takesPaths(method) ? switchTo(method) : Map.of();
    return usual.isEmpty()
        ? "Allow more rounds, or use solve."
        : "This scenario is too large for trial runs, but %s usually converges, given enough rounds. Or use solve."
            .formatted(Recommendation.typed(usual));
  }

  /** The step is left alone if more rounds, or dropping the average, do nearly as well. */
  private Optional<Recommendation> sameMethod() {
    Optional<Recommendation> changed = first(changes(), Long.MAX_VALUE);
    boolean cutShort = status == Status.SLOW && !segment.exhausted();
    if (common.isEmpty() && !(cutShort && segment.snapshot().round() < trials.allowance())) {
      return changed;
    }
    long patience =
        changed
            .filter(remedy -> remedy.outcome().converged())
            .map(remedy -> (long) (WORTH_WAITING * remedy.outcome().rounds()))
            .map(rounds -> Math.max(rounds, segment.snapshot().round()))
            .orElse(Long.MAX_VALUE);
    return first(List.of(common), patience)
        .filter(kept -> kept.outcome().converged() || patience == Long.MAX_VALUE)
        .or(() -> changed);
  }

  private List<Map<String, String>> changes() {
    if (allOrNothing && settings.average() == Average.NONE) {
      return List.of(Map.of(Common.AVERAGE.name(), "running"));
    }
    List<Map.Entry<String, Double>> changes = new ArrayList<>(diagnosis.changes());
    changes.addAll(defaults(settings));
    if (status != Status.SLOW || noisy) {
      changes.addAll(atFloor ? 0 : changes.size(), segment.dynamics().smallerStep());
    }
    return changes.stream().map(change -> with(common, List.of(change))).distinct().toList();
  }

  private List<Map<String, String>> otherMethods() {
    // A centralised method ignores noise, so it does not help a user who studies noise.
    Stream<Method> methods =
        linear
            ? Stream.of(Methods.FALLBACK)
            : noisy ? Stream.of(Methods.DEFAULT) : Stream.of(Methods.DEFAULT, Methods.FALLBACK);
    return methods
        .filter(method -> !method.equals(settings.method()) && takesPaths(method))
        .map(this::switchTo)
        .toList();
  }

  private boolean takesPaths(Method method) {
    return method.choosesPaths() || !segment.snapshot().network().multipath();
  }

  /** The options that choose a method with no average and its default step. */
  private Map<String, String> switchTo(Method method) {
    Map<String, String> options = new LinkedHashMap<>();
    if (!method.equals(settings.method())) {
      options.put(Methods.METHOD.name(), method.name());
    }
    if (settings.average() != Average.NONE) {
      options.put(Common.AVERAGE.name(), "none");
    }
    return with(options, defaults(applied(options)));
  }

  /** The default value of each of the method's own numbers that the user has set. */
  private List<Map.Entry<String, Double>> defaults(Settings given) {
    List<String> tuned =
        segment.dynamics().parameters().keySet().stream()
            .filter(name -> given.given().containsKey(name) && !given.unused().contains(name))
            .toList();
    if (tuned.isEmpty()) {
      return List.of();
    }
    Settings plain = given;
    for (String name : tuned) {
      plain = plain.without(name);
    }
    try {
      Setup setup = new Setup(segment.scenario(), segment.snapshot().network(), plain, null);
      return plain.method().start(setup).parameters().entrySet().stream()
          .filter(parameter -> tuned.contains(parameter.getKey()))
          .toList();
    } catch (RefusedException noDefault) {
      return List.of();
    }
  }

  private Optional<Recommendation> largerTolerance() {
    String tolerance = Figures.rounded(MARGIN * segment.trend().late().worst(), 2);
    return first(List.of(Map.of(Common.TOLERANCE.name(), tolerance)), Long.MAX_VALUE)
        .filter(remedy -> remedy.outcome().converged());
  }

  /** The first proposal that converges, or else the first that ends clearly better. */
  private Optional<Recommendation> first(List<Map<String, String>> proposals, long mostRounds) {
    Optional<Recommendation> better = Optional.empty();
    for (Map<String, String> options : proposals) {
      Optional<Recommendation> tried = tried(options, mostRounds);
      if (tried.isPresent() && (tried.get().outcome().converged() || noisy)) {
        return tried;
      }
      better = better.or(() -> tried);
    }
    return better;
  }

  private Optional<Recommendation> tried(Map<String, String> options, long mostRounds) {
    try {
      return trials
          .of(applied(options), mostRounds)
          .filter(outcome -> helps(options, outcome))
          .map(outcome -> new Recommendation(options, outcome));
    } catch (RefusedException refused) {
      return Optional.empty();
    }
  }

  /**
   * A trial that was given up proves nothing, unless the change is one that can only come near the
   * optimum: an average at alpha 0 or of traffic that flaps, or a stiffer penalty.
   */
  private boolean helps(Map<String, String> options, TrialOutcome outcome) {
    if (options.isEmpty()
        && outcome.rounds() <= Math.max(segment.snapshot().round(), settings.lastRound())) {
      return false;
    }
    boolean approximate =
        (diagnosis.approximate()
                && diagnosis.changes().stream()
                    .anyMatch(change -> options.containsKey(change.getKey())))
            || ((linear || flapping) && options.keySet().equals(Set.of(Common.AVERAGE.name())));
    return outcome.converged()
        || ((outcome.settled() || approximate) && outcome.error() < BETTER * error());
  }

  /** The error to improve on. One above 1 is as large as the rates, so it counts as 1. */
  private double error() {
    double now = segment.snapshot().certificate().error();
    double mean = segment.trend().late().meanError();
    double error = status != Status.SLOW || mean < now ? mean : now;
    return error < 1 ? error : 1;
  }

  private Settings applied(Map<String, String> options) {
    Settings changed = settings;
    for (Map.Entry<String, String> option : options.entrySet()) {
      changed = changed.with(option.getKey(), option.getValue());
    }
    return changed;
  }

  private static Map<String, String> with(
      Map<String, String> options, List<Map.Entry<String, Double>> numbers) {
    Map<String, String> all = new LinkedHashMap<>(options);
    numbers.forEach(number -> all.put(number.getKey(), Figures.rounded(number.getValue(), 2)));
    return all;
  }
}
