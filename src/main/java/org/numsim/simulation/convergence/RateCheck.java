package org.numsim.simulation.convergence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.numsim.method.Settings;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.optimum.Optimum;
import org.numsim.optimum.RateAccuracy;
import org.numsim.simulation.Snapshot;

/**
 * Compares each rate of a certified run with the optimum. The certificate cannot see an error in a
 * flow that carries only a tiny share of its links, so a run goes on while such rates still
 * improve, and otherwise ends with a warning.
 */
@API(status = API.Status.INTERNAL)
public final class RateCheck {
  /** The run goes on as long as the worst error falls by a tenth in so many rounds. */
  private static final int PATIENCE = 2000;

  private static final double IMPROVED = 0.9;

  /** No run can reach a finer tolerance than this. */
  private static final double FINEST_TOLERANCE = 1e-13;

  private static final int MOST_NAMED = 5;

  private final Settings settings;
  private final double allowed;
  private double worst;
  private double best = Double.POSITIVE_INFINITY;
  private long bestRound;
  private long round;

  /** With linear utilities there may be many optima. These are the rates of the nearest one. */
  private Optional<double[]> nearest = Optional.empty();

  private long nextSolve;

  public RateCheck(Settings settings) {
    this.settings = settings;
    this.allowed = RateAccuracy.allowed(settings.tolerance());
  }

  /** Takes in a round at which the certificate holds. */
  public void add(Snapshot now) {
    round = now.round();
    worst = largest(errors(now));
    if (worst > allowed && now.network().mix().linear() && round >= nextSolve) {
      // A solve costs many rounds, so it is repeated ever less often.
      nextSolve = round + round / 4 + 1;
      findNearest(now);
      worst = largest(errors(now));
    }
    if (worst < IMPROVED * best) {
      best = worst;
      bestRound = round;
    }
  }

  private void findNearest(Snapshot now) {
    Optimum found =
        settings
            .solver(settings.tolerance(), Progress.NONE)
            .nearest(now.network(), now.rates(), now.prices());
    nearest = Optional.of(found.rates());
  }

  private double[] errors(Snapshot now) {
    Optimum optimum = now.optimum();
    // Linear utilities have many optima, and over several paths the nearest one is not known.
    return optimum == null || (now.network().multipath() && now.network().mix().linear())
        ? new double[0]
        : RateAccuracy.errors(now.network(), now.rates(), nearest.orElse(optimum.rates()));
  }

  private static double largest(double[] errors) {
    return Arrays.stream(errors).max().orElse(0);
  }

  /** Whether every rate is accurate, or those that are not have stopped improving. */
  public boolean finished() {
    return worst <= allowed || round - bestRound > PATIENCE;
  }

  /** What to tell the user of a converged run whose rates are not all accurate. */
  public Optional<String> warning(Snapshot now) {
    if (worst > allowed && now.network().mix().linear()) {
      findNearest(now);
    }
    double[] errors = errors(now);
    int[] wrong =
        IntStream.range(0, errors.length)
            .filter(flow -> errors[flow] > allowed)
            .boxed()
            .sorted(Comparator.comparingDouble(flow -> -errors[flow]))
            .mapToInt(Integer::intValue)
            .toArray();
    if (wrong.length == 0) {
      return Optional.ofNullable(now.optimum()).flatMap(found -> unconfirmed(now.network(), found));
    }
    double error = errors[wrong[0]];
    double needed = now.certificate().error() * allowed / error / 4;
    String remedy =
        needed < FINEST_TOLERANCE
            ? "No tolerance is fine enough for that, but solve finds the exact rates"
            : "Use --tolerance 1e%.0f and allow more %s, or use solve"
                .formatted(
                    Math.floor(Math.log10(needed)),
                    settings.method().inSeconds() ? "time" : "rounds");
    return Optional.of(
        "%s uncertain: the certificate cannot see such a small share of a link, and the error is up to %s. %s"
            .formatted(subject(now.network(), wrong), share(error), remedy));
  }

  private static String share(double error) {
    return error < 10
        ? Figures.rounded(100 * error, 2) + "%"
        : Figures.rounded(error, 2) + " times the optimal rate";
  }

  /** What to tell the user if the solver could not confirm every rate of this optimum. */
  public static Optional<String> unconfirmed(Network network, Optimum optimum) {
    int[] flows = optimum.uncertainFlows();
    return flows.length == 0
        ? Optional.empty()
        : Optional.of(
            subject(network, flows)
                + " uncertain: the solver could not confirm rates that differ so much in size on"
                + " the same links");
  }

  private static String subject(Network network, int[] flows) {
    List<String> names =
        Arrays.stream(flows).limit(MOST_NAMED).mapToObj(network::flowLabel).toList();
    String listed = names.stream().collect(Collectors.joining("', '", "'", "'"));
    if (flows.length == 1) {
      return "the rate of flow " + listed + " is";
    }
    String more = flows.length > MOST_NAMED ? " and " + (flows.length - MOST_NAMED) + " more" : "";
    return "the rates of flows " + listed + more + " are";
  }
}
