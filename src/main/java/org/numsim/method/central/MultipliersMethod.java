package org.numsim.method.central;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.numsim.dual.AcceleratedMultipliers;
import org.numsim.dual.Iteration;
import org.numsim.method.Dynamics;
import org.numsim.method.Method;
import org.numsim.method.NetworkProgram;
import org.numsim.method.Setting;
import org.numsim.method.Setup;

/** The accelerated method of multipliers on the conditioned program. It takes linear utilities. */
@API(status = API.Status.INTERNAL)
public record MultipliersMethod() implements Method {
  private static final double DEFAULT_PENALTY = 10;

  /** Hard problems need the fewest rounds near this penalty. Far above it, the sweeps stall. */
  private static final double STRONG_PENALTY = 1000;

  private static final Setting<Double> PENALTY =
      Setting.positive(
          "penalty",
          "For multipliers, the penalty on overload, relative to each link's own scale (default 10).");

  @Override
  public String name() {
    return "multipliers";
  }

  @Override
  public String summary() {
    return "The accelerated method of multipliers; also converges at alpha 0.";
  }

  @Override
  public boolean centralised() {
    return true;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(PENALTY);
  }

  @Override
  public Dynamics start(Setup setup) {
    double penalty = setup.settings().find(PENALTY).orElse(DEFAULT_PENALTY);
    NetworkProgram program = NetworkProgram.conditioned(setup.network());
    Iteration iteration =
        new RescaledMultipliers(
            new AcceleratedMultipliers(penalty), program, CentralRun.firstPrices(setup, program));
    return new CentralRun(
        program,
        iteration,
        setup.settings().average(),
        Map.of(PENALTY.name(), penalty),
        "",
        "",
        penalty == STRONG_PENALTY ? List.of() : List.of(Map.entry(PENALTY.name(), STRONG_PENALTY)));
  }
}
