package org.numsim.method;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.numsim.agents.Agents;
import org.numsim.agents.Pricing;
import org.numsim.agents.Signalling;
import org.numsim.dual.GradientRule;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.optimum.Optimum;
import org.numsim.optimum.Spectrum;

/** The dual gradient method with one constant step, from prices of 0, as the papers state it. */
record GradientMethod() implements Method {
  @Override
  public String name() {
    return "gradient";
  }

  @Override
  public String summary() {
    return "The textbook dual gradient method, with one constant step.";
  }

  @Override
  public List<Setting<?>> settings() {
    return Common.withSignalling(Common.STEP);
  }

  @Override
  public Dynamics start(Setup setup) {
    Network network = setup.network();
    Signalling signalling = setup.settings().signalling();
    double step =
        setup
            .settings()
            .find(Common.STEP)
            .orElseGet(
                () ->
                    signalling.stableGain() * Box.modulus(network) / Spectrum.squaredNorm(network));
    double[] prices = setup.pricesOrZero();
    GradientRule rule = new GradientRule(step);
    Agents agents =
        new Agents(
            network,
            link -> Pricing.of(rule.start(prices[link], 0)),
            Agents.Sources.responding(Box.ceilings(network)),
            signalling);
    return new Run(agents, network, signalling, step);
  }

  private record Run(Agents agents, Network network, Signalling signalling, double size)
      implements Dynamics {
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
      return Map.of(Common.STEP.name(), size);
    }

    @Override
    public Optional<String> diagnosis(Optimum optimum) {
      double[] equal = new double[network.linkCount()];
      Arrays.fill(equal, 1);
      double limit = StableStep.limit(network, optimum, equal, signalling);
      if (size > limit) {
        return Optional.of(StableStep.exceeded(size, limit));
      }
      return size > limit / 4 || Double.isInfinite(limit)
          ? Optional.empty()
          : Optional.of(
              "The step %s is far below the stable limit of about %s; try a larger one, or --method adaptive."
                  .formatted(Figures.brief(size), Figures.rounded(limit, 3)));
    }
  }
}
