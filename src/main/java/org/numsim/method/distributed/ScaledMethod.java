package org.numsim.method.distributed;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.numsim.agents.Agents;
import org.numsim.agents.ScaledPricing;
import org.numsim.agents.Signalling;
import org.numsim.agents.WindowedPricing;
import org.numsim.method.Common;
import org.numsim.method.Dynamics;
import org.numsim.method.Method;
import org.numsim.method.Setting;
import org.numsim.method.Setup;
import org.numsim.method.State;
import org.numsim.method.program.Requirements;
import org.numsim.network.Network;
import org.numsim.network.Subproblem;
import org.numsim.optimum.OpeningPrices;
import org.numsim.optimum.Optimum;

/** The untuned methods, in which each link scales its step by its flows' own sensitivity. */
@API(status = API.Status.INTERNAL)
public record ScaledMethod(String name, String summary, boolean momentum) implements Method {
  public static final Method ADAPTIVE =
      new ScaledMethod("adaptive", "Scaled price steps with momentum; needs no tuning.", true);
  public static final Method SCALED =
      new ScaledMethod("scaled", "Price steps scaled by the flows' sensitivity.", false);

  @Override
  public boolean scalesItsStep() {
    return true;
  }

  @Override
  public boolean choosesPaths() {
    return momentum;
  }

  @Override
  public boolean seesDraws() {
    return true;
  }

  @Override
  public List<Setting<?>> settings() {
    return Common.withSignalling(Common.STEP);
  }

  @Override
  public Dynamics start(Setup setup) {
    Network network = setup.network();
    Requirements.curved(name, network);
    Signalling signalling = setup.settings().signalling();
    double gain = setup.settings().find(Common.STEP).orElse(signalling.stableGain());
    double[] prices = setup.pricesOr(() -> OpeningPrices.of(network));
    if (network.multipath()) {
      return new ProximalRun(setup, prices, gain);
    }
    boolean accelerated = momentum && signalling.perfect();
    // Momentum would amplify noise, and it could make a step above the default unstable.
    boolean windowed =
        momentum && !accelerated && signalling.noise() == 0 && withinDefault(gain, signalling);
    Agents agents =
        new Agents(
            network,
            link ->
                windowed
                    ? new WindowedPricing(prices[link], gain, signalling)
                    : new ScaledPricing(prices[link], gain, accelerated),
            Agents.Sources.responding(network.ceilings()),
            signalling);
    return new ScaledRun(
        agents, network, signalling, gain, accelerated, new PriceableDraws(network));
  }

  /** Whether a gain is at most the default one, which advice gives rounded to three digits. */
  static boolean withinDefault(double gain, Signalling signalling) {
    return gain <= 1.005 * signalling.stableGain();
  }

  private record ScaledRun(
      Agents agents,
      Network network,
      Signalling signalling,
      double gain,
      boolean accelerated,
      PriceableDraws draws)
      implements Dynamics {
    @Override
    public void setCapacities(double[] drawn) {
      agents.setCapacities(draws.of(drawn));
    }

    @Override
    public void step() {
      agents.round();
    }

    @Override
    public State state() {
      return new State(agents.rates(), agents.posted());
    }

    @Override
    public Map<String, Double> parameters() {
      return Map.of(Common.STEP.name(), gain);
    }

    @Override
    public Optional<String> diagnosis(Optimum optimum) {
      if (withinDefault(gain, signalling)) {
        return Optional.empty();
      }
      double limit =
          StableStep.limit(network, optimum, scales(optimum), signalling)
              * (accelerated ? StableStep.WITH_MOMENTUM : 1);
      return Optional.of(
          gain > limit ? StableStep.exceeded(gain, limit) : StableStep.aboveDefault(signalling));
    }

    /** For each link, the step that a gain of 1 amounts to at the optimum. */
    private double[] scales(Optimum optimum) {
      double[] ceilings = network.ceilings();
      double[] pathPrices = network.routes().sumOverPaths(optimum.prices());
      double[] reported = network.routes().hops();
      for (int flow = 0; flow < reported.length; flow++) {
        Subproblem own = network.subproblem(flow, ceilings[flow]);
        reported[flow] *= own.sensitivity(optimum.rates()[flow], pathPrices[flow]);
      }
      double[] scales = network.routes().sumOverLinks(reported);
      for (int link = 0; link < scales.length; link++) {
        scales[link] = 1 / scales[link];
      }
      return scales;
    }
  }
}
