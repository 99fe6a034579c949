package org.numsim.simulation.recording;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Dynamics;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.optimum.Certifier;
import org.numsim.optimum.Optimum;
import org.numsim.optimum.Solver;
import org.numsim.simulation.SampleDetails;
import org.numsim.simulation.SampleDetails.RecordedPath;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.segment.RunSegment;
import org.numsim.tcp.TcpModel;

/** Measures the {@link SampleDetails} of one segment. */
final class DetailRecorder {
  /** The dual function and the fair rates cost more than a round, so larger networks go without. */
  private static final int MOST_FLOWS = 200;

  private static final int MOST_QUEUES = 8;
  private static final int MOST_PATHS = 16;

  private record WeakDuality(DualFunction dual, Certifier certifier, double bestUtility) {}

  private final RunSegment segment;
  private final @Nullable WeakDuality duality;

  /** So that all samples share one copy of each path. */
  private final Map<RecordedPath, RecordedPath> knownPaths = new HashMap<>();

  private final Map<String, Double> fairRates;

  private double backlog = Double.NaN;
  private Map<String, Double> queues = Map.of();

  DetailRecorder(RunSegment segment) {
    this.segment = segment;
    Network network = segment.snapshot().network();
    Optimum optimum = segment.snapshot().optimum();
    boolean small = network.flowCount() <= MOST_FLOWS;
    boolean inSeconds = segment.settings().method().inSeconds();
    duality =
        small && !inSeconds && optimum != null && optimum.conflict() == null
            ? new WeakDuality(
                new DualFunction(network), new Certifier(network), optimum.certificate().utility())
            : null;
    fairRates = small && inSeconds ? fairRates(segment.snapshot().tcp()) : Map.of();
    readQueues();
  }

  /**
   * Reads the method's present queues. They are not in a snapshot, and a round is recorded only
   * after the next one has been played, so they must be kept until then.
   */
  void readQueues() {
    if (segment.queues().isPresent()) {
      Dynamics dynamics = segment.dynamics();
      backlog = dynamics.queues(dynamics.state()).orElseThrow().backlog();
      queues = dynamics.nodeQueues(MOST_QUEUES);
    }
  }

  /** Forgets the queues, in place of reading those of a round that will not be recorded. */
  void skipQueues() {
    backlog = Double.NaN;
    queues = Map.of();
  }

  /**
   * The details of the moment at which the queues were last read.
   *
   * @param flows the flows whose paths to record
   */
  SampleDetails measure(Snapshot moment, IntStream flows) {
    return new SampleDetails(
        duality == null ? Double.NaN : duality.dual().at(moment.prices()),
        duality == null ? Double.NaN : duality.certifier().feasibleUtility(moment.pathRates()),
        duality == null ? Double.NaN : duality.bestUtility(),
        backlog,
        queues,
        moment.network().multipath() ? pathRates(moment, flows) : Map.of(),
        fairRates);
  }

  private Map<RecordedPath, Double> pathRates(Snapshot moment, IntStream flows) {
    Network network = moment.network();
    PathRates split = moment.pathRates();
    Map<RecordedPath, Double> rates = new LinkedHashMap<>();
    for (int flow : flows.filter(f -> network.pathLimit(f) > 1).toArray()) {
      IntStream.range(split.paths().start(flow), split.paths().end(flow))
          .filter(path -> split.rates()[path] > 0 || !network.anyRoute(flow))
          .limit(MOST_PATHS)
          .forEach(
              path ->
                  rates.merge(
                      named(network, flow, split.paths().routes().path(path)),
                      split.rates()[path],
                      Double::sum));
    }
    return Collections.unmodifiableMap(rates);
  }

  private RecordedPath named(Network network, int flow, int[] links) {
    RecordedPath path =
        new RecordedPath(
            network.flowId(flow),
            Arrays.stream(links).mapToObj(link -> network.links().get(link).id()).toList());
    return knownPaths.computeIfAbsent(path, same -> same);
  }

  /** Only a source that reads the queueing delay can measure its price wrongly. */
  private static Map<String, Double> fairRates(@Nullable TcpModel tcp) {
    return tcp != null && IntStream.range(0, tcp.network().linkCount()).anyMatch(tcp::pricedByDelay)
        ? tcp.implied().map(DetailRecorder::optimalRates).orElse(Map.of())
        : Map.of();
  }

  private static Map<String, Double> optimalRates(Network network) {
    double[] rates = new Solver(Solver.DEFAULT_TOLERANCE).solve(network).rates();
    Map<String, Double> byId = new HashMap<>();
    IntStream.range(0, rates.length)
        .filter(network::active)
        .forEach(flow -> byId.put(network.flowId(flow), rates[flow]));
    return Map.copyOf(byId);
  }
}
