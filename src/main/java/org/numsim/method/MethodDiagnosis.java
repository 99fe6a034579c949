package org.numsim.method;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * A method's own explanation of a run that has not converged.
 *
 * @param cause whole sentences that recommend nothing; empty if the method cannot tell
 * @param changes values of its own settings that may help, the most promising first. The run loop
 *     tries each one before it recommends it
 * @param approximate whether the changes only bring the run nearer, and cannot make it converge
 */
@API(status = API.Status.INTERNAL)
public record MethodDiagnosis(
    String cause, List<Map.Entry<String, Double>> changes, boolean approximate) {
  /** Under noise, a step this many times smaller has about a third of the error floor. */
  public static final double SMALLER_STEP = 10;

  public MethodDiagnosis(String cause, List<Map.Entry<String, Double>> changes) {
    this(cause, changes, false);
  }
}
