package org.numsim.method.distributed;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.numsim.agents.Equation;
import org.numsim.method.Dynamics;
import org.numsim.method.Method;
import org.numsim.method.Setting;
import org.numsim.method.Settings;
import org.numsim.method.Setup;
import org.numsim.network.EvenShares;
import org.numsim.network.Figures;
import org.numsim.network.Network;

/**
 * Backpressure routing (Tassiulas and Ephremides, 1992) with the flow control of Neely, Modiano and
 * Li (2005). Sources admit the rate x at which V · U′(x) equals their queue, and each link serves
 * the largest difference of queues across it. The time average of the utility is within O(1/V) of
 * the optimum, and the queues are O(V). A round costs O(links · destinations + flows).
 */
@API(status = API.Status.INTERNAL)
public record BackpressureMethod() implements Method {
  /** By default a typical source's queue holds what the largest link sends in so many rounds. */
  private static final double QUEUED_ROUNDS = 200;

  @Override
  public String name() {
    return "backpressure";
  }

  @Override
  public String summary() {
    return "Links serve the largest difference of queues, which also finds the routes.";
  }

  @Override
  public Optional<String> ruleInWords() {
    return Optional.of("serve the largest difference of queues, whose mean over V is the price");
  }

  @Override
  public boolean choosesPaths() {
    return true;
  }

  @Override
  public boolean routesFreely() {
    return true;
  }

  @Override
  public List<Equation> equations(Settings settings, Network network) {
    return BackpressureRound.equations(network);
  }

  @Override
  public boolean seesDraws() {
    return true;
  }

  @Override
  public boolean reportsAverages() {
    return true;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(DriftPlusPenaltyMethod.V);
  }

  @Override
  public Dynamics start(Setup setup) {
    double v =
        setup.settings().find(DriftPlusPenaltyMethod.V).orElseGet(() -> defaultV(setup.network()));
    return new BackpressureRun(setup, v);
  }

  /** One round moves a queue by up to a capacity, which must be little beside V · U′. */
  private static double defaultV(Network network) {
    double[] shares = EvenShares.of(network);
    double logMarginal =
        IntStream.range(0, shares.length)
            .filter(network::active)
            .mapToDouble(flow -> Math.log(network.utility(flow).marginal(shares[flow])))
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    double largest = Arrays.stream(network.capacities()).filter(c -> c > 0).max().orElse(1);
    return Double.parseDouble(Figures.rounded(QUEUED_ROUNDS * largest / Math.exp(logMarginal), 2));
  }
}
