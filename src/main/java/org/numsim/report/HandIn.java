package org.numsim.report;

import java.util.List;
import org.apiguardian.api.API;
import org.numsim.chart.View;
import org.numsim.grade.Attempt;

/**
 * A student's own work, for the report that they hand in.
 *
 * @param attempts every try at a question or a check, in order
 * @param optimumHidden whether a lesson still hides the optimum, so that the report must too
 */
@API(status = API.Status.INTERNAL)
public record HandIn(List<Attempt> attempts, List<View.Pinned> pins, boolean optimumHidden) {
  /** Copies the lists. */
  public HandIn {
    attempts = List.copyOf(attempts);
    pins = List.copyOf(pins);
  }
}
