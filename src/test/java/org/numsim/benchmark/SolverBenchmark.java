package org.numsim.benchmark;

import static org.numsim.benchmark.Child.median;
import static org.numsim.benchmark.Problem.corpus;

import java.util.List;
import java.util.stream.Stream;
import org.numsim.benchmark.Problem.Outcome;

/** {@code solve} and {@code run} beside the peers, every run in a fresh process. */
public final class SolverBenchmark {
  private static final int OUR_RUNS = 11;
  private static final int PEER_RUNS = 3;

  /** Both sides stop at 1e-6, so objectives further apart than this mean that one is wrong. */
  private static final double AGREEMENT = 1e-5;

  /** What ECOS allows itself when it reports that it only came close to optimal. */
  private static final double ROUGH_AGREEMENT = 1e-4;

  private SolverBenchmark() {}

  public static void main(String[] args) {
    System.out.printf(
        "solve three-flows, whole process: %.2f s%n",
        median(OUR_RUNS, () -> Child.numsim("512m", List.of("solve", "three-flows")).seconds()));
    String rocketfuel = "repetita/2016RocketFuelUCL/rf1239_real_hard";
    race(
        new Problem(
            "rf1239", corpus(rocketfuel + ".graph"), corpus(rocketfuel + ".0000.demands"), "2g"),
        Peer.IPOPT,
        Peer.ECOS,
        Peer.PLAIN_LOOP);
    Problem cogentco = new Problem("Cogentco", corpus("zoo-graphml/Cogentco.graphml"), null, "2g");
    race(cogentco, Peer.IPOPT, Peer.ECOS, Peer.PLAIN_LOOP);
    agents(cogentco);
    multipath(new Problem("Cogentco", cogentco.file(), null, "1g"));
    race(new Problem("Kdl", corpus("zoo-graphml/Kdl.graphml"), null, "512m"), Peer.PLAIN_LOOP);
    race(Problem.generated("Random", "2g", "random", 2_000_000, 1_000_000), Peer.PLAIN_LOOP);
  }

  private static void race(Problem problem, Peer... peers) {
    if (!problem.found()) {
      return;
    }
    PeerProblem exported = PeerProblem.write(problem.read());
    List<Outcome> ours = problem.measure(OUR_RUNS, "solve");
    double seconds = median(ours.stream().mapToDouble(Outcome::seconds));
    System.out.printf(
        "%n%s, %,d flows, heap %s: %.3f s (%d runs) in %d rounds; whole process %.2f s; on one thread %.3f s%n",
        problem.name(),
        exported.flows(),
        problem.heap(),
        seconds,
        ours.size(),
        ours.get(0).rounds(),
        median(ours.stream().mapToDouble(Outcome::processSeconds)),
        median(
            problem.measure(seconds < 5 ? OUR_RUNS : 1, "solve", "--threads", 1).stream()
                .mapToDouble(Outcome::seconds)));
    for (Peer peer : Stream.of(peers).filter(Peer::found).toList()) {
      List<Child> theirs = Child.repeat(PEER_RUNS, () -> peer.solve(exported));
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

  private static void checkAgreement(PeerProblem exported, Outcome ours, Peer peer, Child theirs) {
    double lead = exported.lead(ours.json().get("utility").asDouble(), theirs.number(1));
    System.out.printf("             our objective less theirs, relative: %.1e%n", lead);
    boolean rough = theirs.out().contains("Close to optimal");
    if (!(Math.abs(lead) <= (rough ? ROUGH_AGREEMENT : AGREEMENT))) {
      throw new IllegalStateException("the objectives of numsim and " + peer + " disagree");
    }
  }

  /** Four paths and any route, finding them included, beside ECOS when it is given the four. */
  private static void multipath(Problem problem) {
    if (!problem.found()) {
      return;
    }
    List<Outcome> four = problem.measure(OUR_RUNS, "solve", "--paths", 4);
    List<Outcome> any = problem.measure(PEER_RUNS, "solve", "--paths", "any");
    double fourSeconds = median(four.stream().mapToDouble(Outcome::seconds));
    double anySeconds = median(any.stream().mapToDouble(Outcome::seconds));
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

  /** A round of the agents, charged with its share of the set-up and the reference optimum. */
  private static void agents(Problem problem) {
    if (!problem.found() || !Peer.PLAIN_LOOP.found()) {
      return;
    }
    PeerProblem exported = PeerProblem.write(problem.read());
    double ours =
        median(
            problem.measure(OUR_RUNS, "run").stream().mapToDouble(r -> r.seconds() / r.rounds()));
    double plain =
        median(
            Stream.generate(() -> Peer.PLAIN_LOOP.solve(exported))
                .limit(OUR_RUNS)
                .mapToDouble(run -> run.number(0) / run.number(1)));
    System.out.printf(
        "  a round of run: %.2f ms, %.1f times PLAIN_LOOP's %.2f ms%n",
        1e3 * ours, ours / plain, 1e3 * plain);
  }
}
