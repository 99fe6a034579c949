package org.numsim.method.central;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.numsim.dual.CubicNewton;
import org.numsim.method.Dynamics;
import org.numsim.method.Method;
import org.numsim.method.NetworkProgram;
import org.numsim.method.Setting;
import org.numsim.method.Setup;
import org.numsim.method.program.RateBox;
import org.numsim.method.program.Requirements;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;
import org.numsim.optimum.Spectrum;

/** The dual Newton method with a cubic step, for networks that fit a dense Hessian. */
@API(status = API.Status.INTERNAL)
public record NewtonMethod() implements Method {
  private static final int MOST_LINKS = 600;

  private static final Setting<CubicConstant> CUBIC =
      Setting.choice(
          "cubic",
          "For newton, where the cubic term's constant comes from: backtracking (default) or paper.",
          CubicConstant.values());

  private enum CubicConstant {
    BACKTRACKING,
    PAPER
  }

  @Override
  public String name() {
    return "newton";
  }

  @Override
  public String summary() {
    return "The cubic Newton method on the prices; few but costly rounds.";
  }

  @Override
  public boolean centralised() {
    return true;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(CUBIC);
  }

  @Override
  public Dynamics start(Setup setup) {
    Network network = setup.network();
    Requirements.curved(name(), network);
    boolean paper =
        setup.settings().find(CUBIC).orElse(CubicConstant.BACKTRACKING) == CubicConstant.PAPER;
    RateBox box = RateBox.fitted(network);
    NetworkProgram program =
        paper ? NetworkProgram.unscaled(box) : NetworkProgram.conditioned(network);
    if (program.size() > MOST_LINKS) {
      throw new RefusedException(
          "newton factors a dense Hessian, so it takes at most %s, and this network needs %s. Use --method adaptive or multipliers, or solve."
              .formatted(Figures.count(MOST_LINKS, "link"), Figures.count(program.size(), "link")));
    }
    double[] prices = CentralRun.firstPrices(setup, program);
    return new CentralRun(
        program,
        paper
            ? CubicNewton.withConstant(constant(box)).start(program, prices)
            : new NetworkNewton(program, prices),
        setup.settings().average(),
        Map.of(),
        "Its steps have become too small to change a price.",
        paper ? "The paper's constant holds for the worst case, which makes the steps tiny." : "",
        List.of());
  }

  /**
   * The paper's L₂ = C_f ‖A‖³ / m_f³. The bound C_f on |U‴| is infinite as a rate nears 0, so this
   * takes |U‴| / |U″|³ at one rate, which is all that its Lemma 4 needs. That is largest at a cap.
   */
  private static double constant(RateBox box) {
    Network network = box.network();
    if (!network.mix().alphaFair()) {
      throw new RefusedException(
          "The paper's constant needs strongly convex alpha-fair utilities. Use --cubic backtracking.");
    }
    double[] slopes = box.slopes();
    double most = 0;
    for (int flow = 0; flow < slopes.length; flow++) {
      if (network.active(flow)) {
        double bend = (network.utility(flow).alpha() + 1) / box.subproblem(flow).cap();
        most = Math.max(most, bend * slopes[flow] * slopes[flow]);
      }
    }
    return box.stronglyConvex()
        ? Requirements.representable(most * Math.pow(Spectrum.squaredNorm(network), 1.5))
        : 1;
  }
}
