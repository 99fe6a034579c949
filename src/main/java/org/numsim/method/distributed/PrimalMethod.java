package org.numsim.method.distributed;

import java.util.List;
import org.apiguardian.api.API;
import org.numsim.agents.Equation;
import org.numsim.method.Common;
import org.numsim.method.Dynamics;
import org.numsim.method.Method;
import org.numsim.method.Setting;
import org.numsim.method.Settings;
import org.numsim.method.Setup;
import org.numsim.network.Network;

/**
 * The primal algorithm of Kelly, Maulloo and Tan (1998). A flow changes its rate in the direction
 * of U′(x) − q, and a link charges a penalty that depends only on its present load, here p₀ · (load
 * / capacity)^B with p₀ its initial price. It settles at the optimum of a penalised problem, O(1 /
 * B) from the true one.
 */
@API(status = API.Status.INTERNAL)
public record PrimalMethod() implements Method {
  private static final double DEFAULT_STIFFNESS = 50;

  static final Setting<Double> STIFFNESS =
      Setting.number(
          "stiffness",
          "For primal, the power B in a link's charge, (load / capacity)^B (default 50).",
          "1 or more",
          stiffness -> stiffness >= 1);

  @Override
  public String name() {
    return "primal";
  }

  @Override
  public String summary() {
    return "Flows adjust their rates gradually and links charge a penalty; settles near the optimum.";
  }

  @Override
  public List<Equation> equations(Settings settings, Network network) {
    return PrimalRun.EQUATIONS;
  }

  @Override
  public boolean seesDraws() {
    return true;
  }

  @Override
  public List<Setting<?>> settings() {
    return Common.withSignalling(Common.STEP, STIFFNESS);
  }

  @Override
  public Dynamics start(Setup setup) {
    Settings settings = setup.settings();
    double gain = settings.find(Common.STEP).orElse(settings.signalling().stableGain());
    return new PrimalRun(setup, gain, settings.find(STIFFNESS).orElse(DEFAULT_STIFFNESS));
  }
}
