package org.numsim.method.distributed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.numsim.agents.Agents;
import org.numsim.agents.BestResponse;
import org.numsim.agents.Equation;
import org.numsim.agents.MessageSums;
import org.numsim.agents.RateLaw;
import org.numsim.agents.ScaledPricing;
import org.numsim.agents.Signalling;
import org.numsim.agents.SplitLaw;
import org.numsim.agents.WindowedPricing;
import org.numsim.method.Common;
import org.numsim.method.Dynamics;
import org.numsim.method.Method;
import org.numsim.method.Setting;
import org.numsim.method.Settings;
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
  public List<Equation> equations(Settings settings, Network network) {
    List<Equation> all = new ArrayList<>(List.of(MessageSums.LOAD, MessageSums.SENSITIVITY));
    if (network.multipath()) {
      all.addAll(ScaledPricing.equations(false));
      all.add(MessageSums.PATH_PRICES);
      all.addAll(SplitLaw.proximal(settings.signalling()).equations());
    } else {
      all.addAll(
          windowed(settings)
              ? List.of(WindowedPricing.RULE)
              : ScaledPricing.equations(momentum && settings.signalling().perfect()));
      all.addAll(
          List.of(
              MessageSums.pathPrice("λ"),
              AgentRun.bestResponse(network),
              BestResponse.SENSITIVITY));
    }
    return all;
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
    boolean windowed = windowed(setup.settings());
    RateLaw law = new BestResponse(true);
    Agents agents =
        AgentRun.onePathEach(
            setup,
            link ->
                windowed
                    ? new WindowedPricing(prices[link], gain, signalling)
                    : new ScaledPricing(prices[link], gain, accelerated),
            flow -> law,
            network.ceilings(),
            new double[network.flowCount()]);
    return new ScaledRun(
        agents, network, signalling, gain, accelerated, new PriceableDraws(network));
  }

  /** Momentum would amplify noise, and it could make a step above the default unstable. */
  private boolean windowed(Settings settings) {
    Signalling signalling = settings.signalling();
    return momentum
        && !signalling.perfect()
        && signalling.noise() == 0
        && withinDefault(settings.find(Common.STEP).orElse(0.0), signalling);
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
      implements AgentRun {
    @Override
    public void setCapacities(double[] drawn) {
      agents.setCapacities(draws.of(drawn));
    }

    @Override
    public State state() {
      return new State(agents.sharedRates(), agents.posted());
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
