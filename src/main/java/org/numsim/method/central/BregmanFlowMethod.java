package org.numsim.method.central;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.numsim.dual.BregmanFlow;
import org.numsim.dual.Iteration;
import org.numsim.dual.Scaling;
import org.numsim.method.Dynamics;
import org.numsim.method.Method;
import org.numsim.method.NetworkProgram;
import org.numsim.method.Setting;
import org.numsim.method.Setup;
import org.numsim.method.program.Requirements;
import org.numsim.network.Figures;
import org.numsim.network.Network;

/** The continuous-time accelerated flow on the conditioned program, sampled once a round. */
@API(status = API.Status.INTERNAL)
public record BregmanFlowMethod() implements Method {
  /** The flow's time that one round covers. */
  private static final double INTERVAL = 0.2;

  /** The integrator may spend this many evaluations of one flow or link in all. */
  private static final long WORK = 500_000_000;

  private static final long LEAST_BUDGET = 100_000;

  private static final Setting<Scaling> ORDER =
      new Setting<>(
          "order",
          "For bregman-flow, the p of its 1/t^p rate (default 3), or exponential.",
          "a number from 1 to 10, or exponential",
          BregmanFlowMethod::scaling);

  @Override
  public String name() {
    return "bregman-flow";
  }

  @Override
  public String summary() {
    return "The accelerated price flow in continuous time, by an adaptive integrator.";
  }

  @Override
  public boolean centralised() {
    return true;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(ORDER);
  }

  @Override
  public Dynamics start(Setup setup) {
    Network network = setup.network();
    Requirements.curved(name(), network);
    Scaling scaling = setup.settings().find(ORDER).orElse(new Scaling.Polynomial(3));
    NetworkProgram program = NetworkProgram.conditioned(network);
    long size = 100L + network.flowCount() + network.linkCount();
    long budget = Math.max(WORK / size, LEAST_BUDGET);
    // The conditioned prices and capacities are alike in size, so this makes the tolerance
    // relative.
    double precision = setup.settings().tolerance() * Math.min(program.leastCapacity(), 1) / 100;
    Iteration iteration =
        new BregmanFlow(scaling, INTERVAL, precision, budget)
            .start(program, CentralRun.firstPrices(setup, program));
    return new CentralRun(
        program,
        iteration,
        setup.settings().average(),
        scaling instanceof Scaling.Polynomial polynomial
            ? Map.of(ORDER.name(), polynomial.order())
            : Map.of(),
        "The flow oscillates faster and faster, and the integrator has used its %s."
            .formatted(Figures.count(budget, "evaluation")),
        "",
        List.of());
  }

  private static Optional<Scaling> scaling(String text) {
    return text.equalsIgnoreCase("exponential")
        ? Optional.of(new Scaling.Exponential(1))
        : Setting.fraction(text).filter(p -> p >= 1 && p <= 10).map(Scaling.Polynomial::new);
  }
}
