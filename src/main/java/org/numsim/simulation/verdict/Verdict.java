package org.numsim.simulation.verdict;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Average;
import org.numsim.method.MethodDiagnosis;
import org.numsim.method.Settings;
import org.numsim.network.Figures;
import org.numsim.network.Timeline;
import org.numsim.optimum.Certificate;
import org.numsim.optimum.DualityGap;
import org.numsim.simulation.Epoch;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Status;
import org.numsim.simulation.convergence.Trend.RoundsSummary;
import org.numsim.simulation.segment.RoundSegment;
import org.numsim.simulation.segment.RunSegment;
import org.numsim.simulation.segment.StoppingRule;
import org.numsim.simulation.segment.TimedSegment;
import org.numsim.tcp.Seconds;

/** Decides what a run's measurements mean, and what to tell the user. */
@API(status = API.Status.INTERNAL)
public record Verdict(Status status, @Nullable String advice) {
  /** An error this small comes from rounding. */
  private static final double ROUNDING = 1e-13;

  /** A short noisy run gives rough means, so an error that only seems to halve is at its floor. */
  private static final double ROUGHLY_STALLED = 0.5;

  /** An error more than this many times the noise has some other cause. */
  private static final double MOST_AMPLIFIED = 30;

  /** Noise alone swings a load by less than this many times its own size. */
  private static final double LARGEST_JITTER = 10;

  /**
   * Judges a run by its last segment.
   *
   * @param epoch that segment's
   */
  public static Verdict on(RunSegment segment, Epoch epoch, StoppingRule stopping) {
    Settings settings = segment.settings();
    Optional<String> conflict = segment.conflict();
    if (conflict.isPresent()) {
      return new Verdict(Status.INFEASIBLE, when(epoch, settings) + conflict.get());
    }
    Optional<String> fault = segment.dynamics().fault();
    if (fault.isPresent()) {
      return new Verdict(Status.DIVERGED, fault.get());
    }
    if (segment instanceof TimedSegment timed && timed.dynamics().fluctuates()) {
      return byMeans(timed);
    }
    if (segment instanceof RoundSegment rounds && rounds.fluctuates() && !rounds.diverged()) {
      return FluctuationVerdict.on(rounds, stopping);
    }
    Certificate proof = segment.snapshot().certificate();
    boolean within = proof.within(settings.tolerance());
    if (within && !lucky(segment, stopping)) {
      return new Verdict(Status.CONVERGED, null);
    }
    if (!within && proof.error() < ROUNDING) {
      return new Verdict(
          Status.SLOW, errorNow(segment) + "That is rounding error. Try --tolerance 1e-12.");
    }
    return segment instanceof TimedSegment timed
        ? inSeconds(timed)
        : inRounds((RoundSegment) segment, stopping);
  }

  /** Whether the certificate holds only because noise or a cycle has just passed through it. */
  private static boolean lucky(RunSegment segment, StoppingRule stopping) {
    boolean fluctuating =
        segment instanceof TimedSegment timed ? timed.oscillating() : noise(segment) > 0;
    return fluctuating && segment.certifiedSince() > segment.began() && !stopping.held(segment);
  }

  private static double noise(RunSegment segment) {
    return segment.settings().signalling().noise();
  }

  /** A model that always fluctuates has converged only if the certificate holds for its means. */
  private static Verdict byMeans(TimedSegment segment) {
    Snapshot means = segment.outcome(Status.OSCILLATING);
    if (means.certificate().within(segment.settings().tolerance())) {
      return new Verdict(Status.CONVERGED, null);
    }
    boolean longEnough = segment.oscillating();
    return new Verdict(
        longEnough ? Status.OSCILLATING : Status.SLOW,
        segment.dynamics().advice(longEnough, means.optimum())
            + FluctuationVerdict.inSeconds(segment));
  }

  private static Verdict inSeconds(TimedSegment segment) {
    if (segment.diverged()) {
      return new Verdict(
          Status.DIVERGED, "The prices ran away. " + segment.dynamics().gentler() + " may help.");
    }
    boolean cycling = segment.oscillating();
    String advice = segment.dynamics().advice(cycling, segment.snapshot().optimum());
    return cycling
        ? new Verdict(Status.OSCILLATING, swings(segment) + advice)
        : new Verdict(Status.SLOW, errorNow(segment) + advice);
  }

  private static Verdict inRounds(RoundSegment segment, StoppingRule stopping) {
    if (segment.diverged()) {
      return explained(segment, Status.DIVERGED, "The prices ran away. ", false);
    }
    DualityGap gap = Objects.requireNonNull(segment.snapshot().optimum()).dualityGap();
    if (gap != null && (gap.proved() || segment.trend().cycling())) {
      return new Verdict(
          segment.trend().cycling() ? Status.OSCILLATING : Status.SLOW,
          gap.describe() + " Use solve for those rates.");
    }
    RoundsSummary late = segment.trend().late();
    boolean noiseExplains =
        late.meanError() < MOST_AMPLIFIED * noise(segment) && !segment.dynamics().flaps();
    if (noiseExplains && segment.trend().atFloor(ROUGHLY_STALLED) && !segment.biased()) {
      return explained(segment, Status.OSCILLATING, floor(segment), true);
    }
    boolean jitter = segment.biased() && late.loadSwing() < LARGEST_JITTER * noise(segment);
    if (segment.trend().cycling() && !jitter && !segment.dynamics().exhausted()) {
      return explained(segment, Status.OSCILLATING, swings(segment), false);
    }
    // The window asks again and again during a run, and a run that has not ended needs no advice.
    return stopping.ends(segment, new Timeline(segment.scenario()))
        ? explained(segment, Status.SLOW, errorNow(segment), false)
        : new Verdict(Status.SLOW, errorNow(segment) + "The run has not finished.");
  }

  /** Adds the cause and what to try to what was seen. */
  private static Verdict explained(
      RoundSegment segment, Status status, String seen, boolean atFloor) {
    boolean slow = status == Status.SLOW;
    MethodDiagnosis diagnosis =
        segment.dynamics().diagnose(Objects.requireNonNull(segment.snapshot().optimum()), !slow);
    String cause =
        slow && segment.lagging() ? lag(segment.settings().average()) : diagnosis.cause();
    String remedies = new AdviceSearch(segment, status, diagnosis, atFloor).advice();
    return new Verdict(status, seen + (cause.isEmpty() ? "" : cause + " ") + remedies);
  }

  private static String lag(Average average) {
    return average == Average.RUNNING
        ? "The running average lags behind the latest rates, and its error falls only as 1/t."
        : "The %s average lags behind the latest rates."
            .formatted(average.name().toLowerCase(Locale.ROOT));
  }

  private static String floor(RunSegment segment) {
    RoundsSummary late = segment.trend().late();
    return "With noise of %s in the measured loads, the error floor is about %s, and at worst %s. "
        .formatted(
            Figures.brief(noise(segment)),
            Figures.rounded(late.meanError(), 2),
            Figures.rounded(late.worst(), 2));
  }

  private static String swings(RunSegment segment) {
    RoundsSummary late = segment.trend().late();
    return "Loads keep swinging by up to %s%% of capacity, and prices by %s%%. "
        .formatted(
            Figures.rounded(100 * late.loadSwing(), 2),
            Figures.rounded(100 * late.priceSwing(), 2));
  }

  private static String errorNow(RunSegment segment) {
    Snapshot now = segment.snapshot();
    return now.optimum() == null
        ? ""
        : "The error is still %s after %s. "
            .formatted(
                Figures.rounded(now.certificate().error(), 2), elapsed(now, segment.settings()));
  }

  private static String when(Epoch epoch, Settings settings) {
    if (epoch.at() == 0) {
      return "";
    }
    String time =
        settings.method().inSeconds()
            ? Seconds.text(epoch.at())
            : "round " + Figures.rounded(epoch.at(), 15);
    return "There is no feasible point from %s (%s). ".formatted(time, epoch.change());
  }

  /** The verdict on a run that the user stopped. */
  public static Verdict cancelled(Snapshot now, Settings settings) {
    return new Verdict(
        Status.CANCELLED,
        "Stopped by the user after " + elapsed(now, settings) + "; run it again to finish.");
  }

  private static String elapsed(Snapshot now, Settings settings) {
    return settings.method().inSeconds()
        ? Seconds.text(now.time())
        : Figures.count(now.round(), "round");
  }
}
