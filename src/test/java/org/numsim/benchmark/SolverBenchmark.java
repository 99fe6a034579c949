package org.numsim.benchmark;

import static org.numsim.benchmark.Child.median;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.numsim.benchmark.Problem.Outcome;

/** {@code solve} and {@code run} beside the peers, every run in a fresh process. */
public final class SolverBenchmark {
  private static final int OUR_RUNS = 11;
  private static final int SLOW_RUNS = 5;

  /** Both sides stop at 1e-6, so objectives further apart than this mean that one is wrong. */
  private static final double AGREEMENT = 1e-5;

  /** What ECOS allows itself when it reports that it only came close to optimal. */
  private static final double ROUGH_AGREEMENT = 1e-4;

  private SolverBenchmark() {}

  /** The public networks with one path a flow. */
  public static void main(String[] args) {
    Problem rocketfuel =
        new Problem(
            "rf1239",
            Problem.topology("rf1239_real_hard.graph"),
            Problem.topology("rf1239_real_hard.0000.demands"),
            "2g");
    Problem cogentco = Problem.zoo("Cogentco", "2g");
    Problem kdl = Problem.zoo("Kdl", "512m");
    race(rocketfuel, 1, Peer.PLAIN_LOOP, Peer.ECOS);
    race(rocketfuel, 0, Peer.HIGHS);
    race(cogentco, 1, Peer.PLAIN_LOOP, Peer.ECOS, Peer.IPOPT);
    race(cogentco, 0, Peer.HIGHS);
    race(kdl, 1, Peer.PLAIN_LOOP);
  }

  /** A million flows on random links. */
  static void random(String[] args) {
    race(Problem.generated("Random", "2g", "random", 2_000_000, 1_000_000), 1, Peer.PLAIN_LOOP);
  }

  private static void race(Problem problem, int alpha, Peer... peers) {
    if (!problem.found()) {
      return;
    }
    PeerProblem exported = PeerProblem.write(problem.read());
    List<Outcome> ours =
        alpha == 1
            ? problem.measure(OUR_RUNS, "solve")
            : problem.measure(OUR_RUNS, "solve", "--alpha", alpha);
    double seconds = seconds(ours);
    System.out.printf(
        "%n%s at alpha %d, %,d flows, heap %s: %.3f s (%d runs) in %d rounds; whole process %.2f s%n",
        problem.name(),
        alpha,
        exported.flows(),
        problem.heap(),
        seconds,
        ours.size(),
        ours.get(0).rounds(),
        median(ours.stream().mapToDouble(Outcome::processSeconds)));
    for (Peer peer : Stream.of(peers).filter(Peer::found).toList()) {
      List<Child> theirs = Child.repeat(OUR_RUNS, () -> peer.solve(exported));
      if (theirs.stream().anyMatch(run -> run.status() != 0)) {
        System.out.printf("  %-10s did not finish: %s%n", peer, theirs);
        continue;
      }
      double peerSeconds = median(theirs.stream().mapToDouble(run -> run.number(0)));
      System.out.printf(
          "  %-10s %8.3f s (%d runs), %6.1f times ours; printed: %s%n",
          peer, peerSeconds, theirs.size(), peerSeconds / seconds, theirs.get(0).out());
      if (peer != Peer.PLAIN_LOOP) {
        checkAgreement(exported, ours.get(0), peer, theirs.get(0));
      }
    }
  }

  private static double seconds(List<Outcome> runs) {
    return median(runs.stream().mapToDouble(Outcome::seconds));
  }

  /** Other values of α on Kdl. They take turns, so that a drift in speed affects all alike. */
  static void alphas(String[] args) {
    Problem problem = Problem.zoo("Kdl", "512m");
    if (!problem.found()) {
      return;
    }
    double[] alphas = {1, 0, 0.5, 1.5, 2};
    double[][] times = new double[alphas.length][OUR_RUNS];
    for (int run = 0; run < OUR_RUNS; run++) {
      for (int k = 0; k < alphas.length; k++) {
        times[k][run] = seconds(problem.measure(1, "solve", "--alpha", alphas[k]));
      }
    }
    double log = median(Arrays.stream(times[0]));
    for (int k = 0; k < alphas.length; k++) {
      double own = median(Arrays.stream(times[k]));
      System.out.printf(
          "Kdl at alpha %.1f: %.3f s, %.2f times alpha 1%n", alphas[k], own, own / log);
    }
  }

  private static void checkAgreement(PeerProblem exported, Outcome ours, Peer peer, Child theirs) {
    double utility = ours.json().get("utility").asDouble();
    double lead =
        peer == Peer.HIGHS
            ? exported.linearLead(utility, theirs.number(1))
            : exported.lead(utility, theirs.number(1));
    System.out.printf("             our objective less theirs, relative: %.1e%n", lead);
    boolean rough = theirs.out().contains("Close to optimal");
    if (!(Math.abs(lead) <= (rough ? ROUGH_AGREEMENT : AGREEMENT))) {
      throw new IllegalStateException("the objectives of numsim and " + peer + " disagree");
    }
  }

  /** Four paths and any route, finding them included, beside ECOS when it is given the four. */
  static void multipath(String[] args) {
    Problem problem = Problem.zoo("Cogentco", "1g");
    if (!problem.found()) {
      return;
    }
    List<Outcome> four = problem.measure(OUR_RUNS, "solve", "--paths", 4);
    List<Outcome> any = problem.measure(SLOW_RUNS, "solve", "--paths", "any");
    double fourSeconds = seconds(four);
    double anySeconds = seconds(any);
    System.out.printf(
        "%n%s, heap %s: --paths 4 %.2f s (%d runs) in %d rounds; --paths any %.2f s (%d runs) in %d rounds%n",
        problem.name(),
        problem.heap(),
        fourSeconds,
        four.size(),
        four.get(0).rounds(),
        anySeconds,
        any.size(),
        any.get(0).rounds());
    if (Peer.ECOS_PATHS.found()) {
      PeerProblem exported = PeerProblem.write(problem.read().withDefaultPaths(4));
      Child theirs = Peer.ECOS_PATHS.solve(exported).succeeded();
      System.out.printf(
          "  ECOS on four paths %.1f s (one run), %.1f times --paths 4 and %.1f times --paths any; printed: %s%n",
          theirs.number(0),
          theirs.number(0) / fourSeconds,
          theirs.number(0) / anySeconds,
          theirs.out());
      checkAgreement(exported, four.get(0), Peer.ECOS_PATHS, theirs);
    }
  }

  /** The agents beside the solver. Their time includes the set-up and the reference optimum. */
  static void agents(String[] args) {
    for (Problem problem : List.of(Problem.zoo("Cogentco", "2g"), Problem.zoo("Kdl", "2g"))) {
      if (problem.found()) {
        List<Outcome> runs = problem.measure(SLOW_RUNS, "run");
        System.out.printf(
            "run on %s: %.2f s (%d runs) in %d rounds, %.1f times solve%n",
            problem.name(),
            seconds(runs),
            runs.size(),
            runs.get(0).rounds(),
            seconds(runs) / seconds(problem.measure(SLOW_RUNS, "solve")));
      }
    }
  }
}
