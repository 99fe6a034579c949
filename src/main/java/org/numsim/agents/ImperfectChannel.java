package org.numsim.agents;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numsim.agents.MessagesUnderWay.PathMessages;
import org.numsim.network.PathSet;

/**
 * Delays and loses messages, lets agents skip rounds and misreads loads. Each agent keeps the last
 * message from each peer. The very first messages are never lost, and are used in place of those
 * that were not yet sent. Memory is O(hops + delay · flows).
 */
final class ImperfectChannel implements Channel {
  /** What a link has heard from a path whose first report is still under way. */
  private static final Report SILENCE = new Report(0, 0, Double.POSITIVE_INFINITY);

  /** Holds the place of a path's first report after a change, until that report is made. */
  private static final Report FIRST = new Report(Double.NaN, 0, 0);

  private final Signalling signalling;
  private final BitSet skipped = new BitSet();
  private final Deque<double[]> pricesUnderWay = new ArrayDeque<>();
  private final Deque<Report[]> reportsUnderWay = new ArrayDeque<>();
  private int[][] paths;
  private double[][] heardPrices;
  private Report[][] heardReports;
  private double[] advertised = new double[0];
  private double[] arrived = new double[0];
  private ResumableRandom random;
  private boolean firstRound = true;
  private boolean resumed;

  ImperfectChannel(Wiring wires, Signalling signalling) {
    this.paths = new int[wires.hops().length][];
    Arrays.setAll(paths, wires.path());
    this.signalling = signalling;
    this.random = new ResumableRandom(signalling.seed(), 0);
    this.heardPrices = new double[paths.length][];
    this.heardReports = new Report[paths.length][];
    Arrays.setAll(heardPrices, flow -> new double[paths[flow].length]);
    Arrays.setAll(heardReports, flow -> new Report[paths[flow].length]);
  }

  @Override
  public void sendPrices(double[] posted, PathEndpoint[] flows) {
    arrived = delayed(pricesUnderWay, posted);
    skipped.clear();
    for (int flow = 0; flow < flows.length; flow++) {
      double pathPrice = 0;
      for (int hop = 0; hop < paths[flow].length; hop++) {
        if (arrives()) {
          heardPrices[flow][hop] = arrived[paths[flow][hop]];
        }
        pathPrice += heardPrices[flow][hop];
      }
      if (firstRound || flows[flow].passive() || awake()) {
        flows[flow].act(pathPrice, paths[flow].length);
      } else {
        skipped.set(flow);
      }
    }
  }

  @Override
  public Supplier<HeardReports> sendReports(PathEndpoint[] flows, LinkAgent[] links) {
    Report[] sent = new Report[flows.length];
    Arrays.setAll(sent, flow -> flows[flow].report());
    if (resumed) {
      fillInFirstReports(sent);
    }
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
    int[][] along = paths;
    Report[][] heard = heardReports;
    return () -> heard(along, Arrays.stream(heard).map(Report[]::clone).toArray(Report[][]::new));
  }

  private static HeardReports heard(int[][] paths, Report[][] heard) {
    return link -> {
      SortedMap<Integer, Report> reports = new TreeMap<>();
      for (int path = 0; path < paths.length; path++) {
        for (int hop = 0; hop < paths[path].length; hop++) {
          if (paths[path][hop] == link) {
            reports.merge(
                path,
                heard[path][hop],
                (a, b) ->
                    new Report(
                        a.rate() + b.rate(), a.sensitivity() + b.sensitivity(), a.marginal()));
          }
        }
      }
      return reports;
    };
  }

  @Override
  public HeardPrices heardPrices() {
    int[][] along = paths;
    double[][] heard = Arrays.stream(heardPrices).map(double[]::clone).toArray(double[][]::new);
    return new HeardPrices(
        path -> along[path], path -> heard[path], ((BitSet) skipped.clone())::get);
  }

  @Override
  public @Nullable MessagesUnderWay messages(
      int[] flowNumbers, PathSet owners, PathEndpoint[] flows) {
    if (firstRound) {
      return null;
    }
    return new MessagesUnderWay(
        flowNumbers,
        owners,
        path ->
            new PathMessages(
                paths[path],
                flows[path].answered(),
                heardPrices[path].clone(),
                heardReports[path].clone(),
                reportsUnderWay.stream().map(sent -> sent[path]).toList()),
        Stream.concat(Stream.of(arrived), pricesUnderWay.stream()).toList(),
        reportsUnderWay.size(),
        random.draws());
  }

  /**
   * Each flow answers the price that it answered before, so only a change of its own moves its
   * rate. A new path hears the prices that arrived last. A shorter delay drops the oldest messages.
   */
  @Override
  public void resume(
      MessagesUnderWay earlier, PathSet owners, double[] posted, PathEndpoint[] flows) {
    firstRound = false;
    resumed = true;
    random = new ResumableRandom(signalling.seed(), earlier.draws);
    List<double[]> prices = earlier.prices;
    arrived = prices.get(0);
    pricesUnderWay.addAll(newest(prices.subList(1, prices.size())));
    Report[][] travelling = new Report[earlier.travellingReports][paths.length];
    for (int flow = 0; flow < owners.flowCount(); flow++) {
      for (int path = owners.start(flow); path < owners.end(flow); path++) {
        PathMessages kept = earlier.on(flow, paths[path]);
        PathMessages own = kept != null ? kept : onNewPath(paths[path], travelling.length);
        heardPrices[path] = own.heardPrices().clone();
        heardReports[path] = own.heardReports().clone();
        for (int age = 0; age < travelling.length; age++) {
          travelling[age][path] = own.travelling().get(age);
        }
        flows[path].act(own.answered(), paths[path].length);
        skipped.set(path, own.answered() != total(own.heardPrices()));
      }
    }
    reportsUnderWay.addAll(newest(List.of(travelling)));
  }

  private PathMessages onNewPath(int[] links, int travelling) {
    double[] prices = Arrays.stream(links).mapToDouble(link -> arrived[link]).toArray();
    return new PathMessages(
        links,
        total(prices),
        prices,
        Collections.nCopies(links.length, FIRST).toArray(Report[]::new),
        Collections.nCopies(travelling, FIRST));
  }

  /** Adds in the order of the hops, as a flow does. */
  private static double total(double[] prices) {
    return Arrays.stream(prices).reduce(0, Double::sum);
  }

  private <T> List<T> newest(List<T> messages) {
    return messages.subList(Math.max(0, messages.size() - signalling.delay()), messages.size());
  }

  private void fillInFirstReports(Report[] sent) {
    resumed = false;
    for (int path = 0; path < sent.length; path++) {
      for (Report[] travelling : reportsUnderWay) {
        travelling[path] = travelling[path].equals(FIRST) ? sent[path] : travelling[path];
      }
      if (Arrays.asList(heardReports[path]).contains(FIRST)) {
        Arrays.fill(heardReports[path], sent[path]);
      }
    }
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
