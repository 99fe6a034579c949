package org.numsim.method.distributed;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apiguardian.api.API;
import org.numsim.agents.BestResponse;
import org.numsim.agents.Equation;
import org.numsim.agents.MessageSums;
import org.numsim.agents.Pricing;
import org.numsim.agents.Workings;
import org.numsim.dual.FistaRule;
import org.numsim.dual.PriceRule;
import org.numsim.dual.TsengRule;
import org.numsim.method.Common;
import org.numsim.method.Dynamics;
import org.numsim.method.Method;
import org.numsim.method.MethodDiagnosis;
import org.numsim.method.NetworkProgram;
import org.numsim.method.Setting;
import org.numsim.method.Settings;
import org.numsim.method.Setup;
import org.numsim.method.State;
import org.numsim.method.program.Requirements;
import org.numsim.network.Network;
import org.numsim.optimum.Optimum;

/**
 * The fast dual gradient methods of Lu and Johansson, which differ only in their price rule.
 *
 * @param rule makes the rule for a step
 */
@API(status = API.Status.INTERNAL)
public record FastGradientMethod(String name, String summary, DoubleFunction<PriceRule> rule)
    implements Method {
  public static final Method TSENG =
      new FastGradientMethod(
          "tseng", "Tseng's fast gradient method; never posts a negative price.", TsengRule::new);
  public static final Method FISTA =
      new FastGradientMethod(
          "fista", "The dual gradient method with Nesterov's momentum.", FistaRule::new);

  @Override
  public List<Equation> equations(Settings settings, Network network) {
    return AgentRun.round(MultiplierPricing.equations(rule.apply(1)), "v", network);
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
    Requirements.curved(name, setup.network());
    double step = PriceRuleRun.step(setup);
    return new FastGradientRun(setup, rule.apply(step), step);
  }

  private static final class FastGradientRun extends PriceRuleRun {
    private static final Equation AT_ITERATE =
        new Equation(
            "That is the rate that it sends. The theorems are about its answer to the prices λ, so the run reports that rate instead.",
            "q",
            "");

    private final NetworkProgram program;

    FastGradientRun(Setup setup, PriceRule rule, double size) {
      super(setup, rule, size);
      this.program = NetworkProgram.unscaled(box);
    }

    /**
     * The links post prices ahead of their iterates, but the theorems are about the answer to the
     * iterates themselves, so that is reported. No agent uses it. With imperfect signalling there
     * is no one answer, and the rates are those that the flows hold.
     */
    @Override
    public State state() {
      double[] prices = agents.read(Pricing::price);
      return new State(signalling.perfect() ? program.minimiser(prices) : agents.rates(), prices);
    }

    @Override
    public Workings workings() {
      Workings sent = agents.workings("v");
      if (!signalling.perfect()) {
        return sent;
      }
      double[] prices = agents.read(Pricing::price);
      return sent.andForFlows(
          flow ->
              sheet -> {
                int[] path = network.routes().path(flow);
                double[] onPath = Arrays.stream(path).mapToDouble(link -> prices[link]).toArray();
                double total = Arrays.stream(onPath).sum();
                MessageSums.writePrices(sheet, AT_ITERATE, "λ", path, onPath, total);
                BestResponse.write(
                    sheet, box.subproblem(flow), "x_{reported}", box.subproblem(flow).rate(total));
              });
    }

    @Override
    double stableLimit(Optimum optimum) {
      return super.stableLimit(optimum) * StableStep.WITH_MOMENTUM;
    }

    @Override
    public MethodDiagnosis diagnose(Optimum optimum, boolean swinging) {
      MethodDiagnosis usual = super.diagnose(optimum, swinging);
      return signalling.perfect()
          ? usual
          : new MethodDiagnosis(
              "Momentum amplifies late or noisy messages, so it may never settle.",
              usual.changes());
    }
  }
}
