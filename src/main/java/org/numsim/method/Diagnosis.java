package org.numsim.method;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * What a method makes of a run that has not converged.
 *
 * @param cause whole sentences that recommend nothing; empty if the method cannot tell
 * @param changes values of its own settings that may help, the most promising first. The run loop
 *     tries each one before it recommends it
 */
@API(status = API.Status.INTERNAL)
public record Diagnosis(String cause, List<Map.Entry<String, Double>> changes) {
  /** Under noise, a step this many times smaller has about a third of the error floor. */
  private static final double SMALLER = 10;

  /** The change that makes prices move much less, for a method that has a step or a V. */
  public static List<Map.Entry<String, Double>> smallerStep(Dynamics dynamics) {
    Double v = dynamics.parameters().get(DriftPlusPenaltyMethod.V.name());
    if (v != null) {
      return List.of(Map.entry(DriftPlusPenaltyMethod.V.name(), v * SMALLER));
    }
    Double step = dynamics.parameters().get(Common.STEP.name());
    return step == null ? List.of() : List.of(Map.entry(Common.STEP.name(), step / SMALLER));
  }
}
