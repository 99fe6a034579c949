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
  private final int[][] paths;
  private final Signalling signalling;
  private final SplittableRandom random;
  private final Deque<double[]> pricesUnderWay = new ArrayDeque<>();
  private final Deque<Report[]> reportsUnderWay = new ArrayDeque<>();
  private final double[][] heardPrices;
  private final Report[][] heardReports;
  private boolean firstRound = true;

  ImperfectChannel(int[][] paths, Signalling signalling) {
    this.paths = paths;
    this.signalling = signalling;
    this.random = new SplittableRandom(signalling.seed());
    this.heardPrices = new double[paths.length][];
    this.heardReports = new Report[paths.length][];
    Arrays.setAll(heardPrices, flow -> new double[paths[flow].length]);
    Arrays.setAll(heardReports, flow -> new Report[paths[flow].length]);
  }

  @Override
  public void sendPrices(double[] posted, FlowAgent[] flows) {
    double[] arriving = delayed(pricesUnderWay, posted);
    for (int flow = 0; flow < flows.length; flow++) {
      double pathPrice = 0;
      for (int hop = 0; hop < paths[flow].length; hop++) {
        if (arrives()) {
          heardPrices[flow][hop] = arriving[paths[flow][hop]];
        }
        pathPrice += heardPrices[flow][hop];
      }
      if (firstRound || awake()) {
        flows[flow].act(pathPrice, paths[flow].length);
      }
    }
  }

  @Override
  public void sendReports(FlowAgent[] flows, LinkAgent[] links) {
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

  private <T> T delayed(Deque<T> underWay, T sent) {
    underWay.addLast(sent);
    return underWay.size() > signalling.delay() ? underWay.removeFirst() : underWay.getFirst();
  }

  private boolean arrives() {
    return firstRound || signalling.loss() == 0 || random.nextDouble() >= signalling.loss();
  }

  private boolean awake() {
    return random.nextDouble() < signalling.updateProbability();
  }
}
