package org.numsim.simulation;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Average;
import org.numsim.method.Continuous;
import org.numsim.method.Diagnosis;
import org.numsim.method.Settings;
import org.numsim.network.Figures;
import org.numsim.network.Timeline;
import org.numsim.optimum.Certificate;
import org.numsim.simulation.Trend.Stretch;
import org.numsim.tcp.Seconds;

/** Decides what a run's measurements amount to, and what to tell the user. */
record Verdict(Status status, @Nullable String advice) {
  /** An error this small is the arithmetic's own. */
  private static final double ROUNDING = 1e-13;

  /** A short noisy run gives rough means, so an error that only seems to halve is at its floor. */
  private static final double ROUGHLY_STALLED = 0.5;

  /** An error more than this many times the noise has some other cause. */
  private static final double MOST_AMPLIFIED = 30;

  /** Noise alone swings a load by less than this many times its own size. */
  private static final double LARGEST_JITTER = 10;

  /** A fluid model rings for this many holds after a change, however stable it is. */
  private static final double TRANSIENT = 12;

  /**
   * Judges a run by its last leg.
   *
   * @param epoch that leg's
   */
  static Verdict on(Leg leg, Epoch epoch, StoppingRule stopping) {
    Settings settings = leg.settings();
    Optional<String> conflict = leg.conflict();
    if (conflict.isPresent()) {
      return new Verdict(Status.INFEASIBLE, when(epoch, settings) + conflict.get());
    }
    Certificate proof = leg.snapshot().certificate();
    boolean within = proof.within(settings.tolerance());
    if (within && !lucky(leg, stopping)) {
      return new Verdict(Status.CONVERGED, null);
    }
    if (!within && proof.error() < ROUNDING) {
      return new Verdict(
          Status.SLOW, errorNow(leg) + "That is rounding error. Try --tolerance 1e-12.");
    }
    return leg.dynamics() instanceof Continuous fluid
        ? onFluid(leg, fluid)
        : onRounds(leg, stopping);
  }

  /** Whether the certificate holds only because noise or a cycle has just passed through it. */
  private static boolean lucky(Leg leg, StoppingRule stopping) {
    boolean restless =
        leg.dynamics() instanceof Continuous fluid ? cycling(leg, fluid) : noise(leg) > 0;
    return restless && leg.certifiedSince() > leg.began() && !stopping.held(leg);
  }

  private static double noise(Leg leg) {
    return leg.settings().signalling().noise();
  }

  private static boolean cycling(Leg leg, Continuous fluid) {
    double age = leg.snapshot().time() - leg.began();
    return age >= TRANSIENT * fluid.pace().hold() && leg.trend().cycling();
  }

  private static Verdict onFluid(Leg leg, Continuous fluid) {
    if (leg.ranAway()) {
      return new Verdict(Status.DIVERGED, "The prices ran away. Try a smaller --integration-step.");
    }
    boolean cycling = cycling(leg, fluid);
    String advice = fluid.advice(cycling, leg.snapshot().optimum());
    return cycling
        ? new Verdict(Status.OSCILLATING, swings(leg) + advice)
        : new Verdict(Status.SLOW, errorNow(leg) + advice);
  }

  private static Verdict onRounds(Leg leg, StoppingRule stopping) {
    if (leg.ranAway()) {
      return explained(leg, Status.DIVERGED, "The prices ran away. ", false);
    }
    Stretch late = leg.trend().late();
    boolean noiseExplains = late.meanError() < MOST_AMPLIFIED * noise(leg);
    if (noiseExplains && leg.trend().atFloor(ROUGHLY_STALLED) && !leg.biased()) {
      return explained(leg, Status.OSCILLATING, floor(leg), true);
    }
    boolean jitter = leg.biased() && late.loadSwing() < LARGEST_JITTER * noise(leg);
    if (leg.trend().cycling() && !jitter && !leg.dynamics().exhausted()) {
      return explained(leg, Status.OSCILLATING, swings(leg), false);
    }
    // The window asks again and again during a run, and one that is under way needs no remedy.
    return stopping.ends(leg, new Timeline(leg.scenario()))
        ? explained(leg, Status.SLOW, errorNow(leg), false)
        : new Verdict(Status.SLOW, errorNow(leg) + "The run has not finished.");
  }

  /** Adds the cause and what to try to what was seen. */
  private static Verdict explained(Leg leg, Status status, String seen, boolean atFloor) {
    boolean slow = status == Status.SLOW;
    Diagnosis diagnosis =
        leg.dynamics().diagnose(Objects.requireNonNull(leg.snapshot().optimum()), !slow);
    String cause = slow && leg.lagging() ? lag(leg.settings().average()) : diagnosis.cause();
    String remedies = new Remedies(leg, status, diagnosis, atFloor).advice();
    return new Verdict(status, seen + (cause.isEmpty() ? "" : cause + " ") + remedies);
  }

  private static String lag(Average average) {
    return average == Average.RUNNING
        ? "The running average lags behind the latest rates, and closes in only as 1/t."
        : "The %s average lags behind the latest rates."
            .formatted(average.name().toLowerCase(Locale.ROOT));
  }

  private static String floor(Leg leg) {
    Stretch late = leg.trend().late();
    return "With noise of %s in the measured loads, the error floor is about %s, and at worst %s. "
        .formatted(
            Figures.brief(noise(leg)),
            Figures.rounded(late.meanError(), 2),
            Figures.rounded(late.worst(), 2));
  }

  private static String swings(Leg leg) {
    Stretch late = leg.trend().late();
    return "Loads keep swinging by up to %s%% of capacity, and prices by %s%%. "
        .formatted(
            Figures.rounded(100 * late.loadSwing(), 2),
            Figures.rounded(100 * late.priceSwing(), 2));
  }

  private static String errorNow(Leg leg) {
    Snapshot now = leg.snapshot();
    return now.optimum() == null
        ? ""
        : "The error is still %s after %s. "
            .formatted(Figures.rounded(now.certificate().error(), 2), elapsed(now, leg.settings()));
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
  static Verdict cancelled(Snapshot now, Settings settings) {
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
