package org.numsim.method.central;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;
import org.numsim.dual.DoubleSmoothing;
import org.numsim.dual.Iteration;
import org.numsim.method.Dynamics;
import org.numsim.method.Method;
import org.numsim.method.NetworkProgram;
import org.numsim.method.Setting;
import org.numsim.method.Setup;
import org.numsim.method.program.RateBox;
import org.numsim.method.program.Requirements;
import org.numsim.network.Figures;
import org.numsim.optimum.OpeningPrices;

/** Double smoothing on the conditioned program, aimed at an accuracy in the certificate's terms. */
@API(status = API.Status.INTERNAL)
public record DoubleSmoothingMethod() implements Method {
  private static final Setting<Double> ACCURACY =
      Setting.number(
          "accuracy",
          "For double-smoothing, the relative error that it aims at (default: the tolerance).",
          "above 0 and below 1",
          accuracy -> accuracy > 0 && accuracy < 1);

  @Override
  public String name() {
    return "double-smoothing";
  }

  @Override
  public String summary() {
    return "A fast gradient method on a smoothed dual; reaches a set accuracy and no more.";
  }

  @Override
  public boolean centralised() {
    return true;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(ACCURACY);
  }

  @Override
  public Dynamics start(Setup setup) {
    Requirements.curved(name(), setup.network());
    double accuracy = setup.settings().find(ACCURACY).orElse(setup.settings().tolerance());
    NetworkProgram program = NetworkProgram.conditioned(setup.network());
    double guess = MathArrays.safeNorm(program.prices(OpeningPrices.of(setup.network())));
    double radius = guess > 0 ? guess : 1;
    // It ends with a violation of at most ε / R, which is then half the accuracy on every link.
    double epsilon = accuracy / 2 * program.leastCapacity() * radius;
    double smoothness = program.smoothness(RateBox.fitted(setup.network()).slopes());
    Iteration iteration =
        new DoubleSmoothing(
                Requirements.representable(smoothness), Requirements.representable(epsilon), radius)
            .start(program, CentralRun.firstPrices(setup, program));
    return new CentralRun(
        program,
        iteration,
        setup.settings().average(),
        Map.of(ACCURACY.name(), accuracy),
        "Double smoothing reaches the accuracy that it aims at, %s, and no more."
            .formatted(Figures.brief(accuracy)),
        "Its step must be safe at every price, which makes it small here.",
        List.of());
  }
}
