package org.numsim.agents;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;

/**
 * Delays and loses messages, lets agents skip rounds and misreads loads. Each agent keeps the last
 * message from each peer. The very first messages are never lost, and are used in place of those
 * that were not yet sent. Memory is O(hops + delay · flows).
 */
final class ImperfectChannel implements Channel {
  /** What a link has heard from a path whose first report is still under way. */
  private static final Report SILENCE = new Report(0, 0, Double.POSITIVE_INFINITY);

  private final Signalling signalling;
  private final SplittableRandom random;
  private final Deque<double[]> pricesUnderWay = new ArrayDeque<>();
  private final Deque<Report[]> reportsUnderWay = new ArrayDeque<>();
  private int[][] paths;
  private double[][] heardPrices;
  private Report[][] heardReports;
  private double[] advertised = new double[0];
  private boolean firstRound = true;

  ImperfectChannel(Wiring wires, Signalling signalling) {
    this.paths = new int[wires.hops().length][];
    Arrays.setAll(paths, wires.path());
    this.signalling = signalling;
    this.random = new SplittableRandom(signalling.seed());
    this.heardPrices = new double[paths.length][];
    this.heardReports = new Report[paths.length][];
    Arrays.setAll(heardPrices, flow -> new double[paths[flow].length]);
    Arrays.setAll(heardReports, flow -> new Report[paths[flow].length]);
  }

  @Override
  public void sendPrices(double[] posted, PathEndpoint[] flows) {
    double[] arriving = delayed(pricesUnderWay, posted);
    for (int flow = 0; flow < flows.length; flow++) {
      double pathPrice = 0;
      for (int hop = 0; hop < paths[flow].length; hop++) {
        if (arrives()) {
          heardPrices[flow][hop] = arriving[paths[flow][hop]];
        }
        pathPrice += heardPrices[flow][hop];
      }
      if (firstRound || flows[flow].passive() || awake()) {
        flows[flow].act(pathPrice, paths[flow].length);
      }
    }
  }

  @Override
  public void sendReports(PathEndpoint[] flows, LinkAgent[] links) {
    Report[] sent = new Report[flows.length];
    Arrays.setAll(sent, flow -> flows[flow].report());
    Report[] arriving = delayed(reportsUnderWay, sent);
    for (int flow = 0; flow < flows.length; flow++) {
      for (int hop = 0; hop < paths[flow].length; hop++) {
        if (arrives()) {
          heardReports[flow][hop] = arriving[flow];
        }
        links[paths[flow][hop]].hear(heardReports[flow][hop]);
      }
    }
    for (LinkAgent link : links) {
      if (awake()) {
        link.act(Math.max(0, 1 + signalling.noise() * random.nextGaussian()));
      } else {
        link.rest();
      }
    }
    firstRound = false;
  }

  /** An advertisement is as late as any message. If it is lost, no source gets it. */
  @Override
  public double[] advertised(double[] posted) {
    double[] arriving = pricesUnderWay.isEmpty() ? posted : pricesUnderWay.getFirst();
    double[] known = advertised;
    advertised = new double[posted.length];
    Arrays.setAll(
        advertised, link -> known.length == 0 || arrives() ? arriving[link] : known[link]);
    return advertised;
  }

  /** A new path starts from the advertised prices. Messages on the other paths stay under way. */
  @Override
  public Channel rewired(Wiring wires, int[] oldNumbers) {
    double[][] oldPrices = heardPrices;
    Report[][] oldReports = heardReports;
    paths = new int[oldNumbers.length][];
    heardPrices = new double[paths.length][];
    heardReports = new Report[paths.length][];
    for (int path = 0; path < paths.length; path++) {
      paths[path] = wires.path().apply(path);
      if (oldNumbers[path] >= 0) {
        heardPrices[path] = oldPrices[oldNumbers[path]];
        heardReports[path] = oldReports[oldNumbers[path]];
      } else {
        heardPrices[path] =
            Arrays.stream(paths[path]).mapToDouble(link -> advertised[link]).toArray();
        heardReports[path] = new Report[paths[path].length];
        Arrays.fill(heardReports[path], SILENCE);
      }
    }
    for (int left = reportsUnderWay.size(); left > 0; left--) {
      Report[] sent = reportsUnderWay.removeFirst();
      reportsUnderWay.addLast(
          Arrays.stream(oldNumbers)
              .mapToObj(old -> old < 0 ? SILENCE : sent[old])
              .toArray(Report[]::new));
    }
    return this;
  }

  private <T> T delayed(Deque<T> underWay, T sent) {
    underWay.addLast(sent);
    return underWay.size() > signalling.delay() ? underWay.removeFirst() : underWay.getFirst();
  }

  private boolean arrives() {
    return firstRound || signalling.loss() == 0 || random.nextDouble() >= signalling.loss();
  }

  @Override
  public boolean awake() {
    return random.nextDouble() < signalling.updateProbability();
  }
}
