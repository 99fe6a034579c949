package org.numsim.grade;

import java.util.List;
import org.apiguardian.api.API;

/**
 * Whether an answer is right.
 *
 * @param findings sentences that say what is wrong, but not what the answer is; none if it is right
 */
@API(status = API.Status.INTERNAL)
public record Grade(boolean correct, List<String> findings) {
  static final Grade RIGHT = new Grade(true, List.of());

  /** Copies the findings. */
  public Grade {
    findings = List.copyOf(findings);
  }

  static Grade wrong(List<String> findings) {
    return new Grade(false, findings);
  }

  /** The verdict as a student reads it. */
  public String verdict() {
    return correct ? "Right." : "Not right yet.";
  }
}
