package org.numsim.network;

import org.apiguardian.api.API;

/** Receives the progress of slow work. To stop the work, throw a {@code CancellationException}. */
@FunctionalInterface
public interface Progress {
  /** Ignores all progress. */
  Progress NONE = (stage, fraction) -> {};

  /**
   * Called often, from the working thread.
   *
   * @param stage a word or two, such as "Routing"
   * @param fraction how much of the stage is done, from 0 to 1
   */
  void report(String stage, double fraction);

  /** Called before work that will take far longer than usual, with a clause that says how long. */
  @API(status = API.Status.INTERNAL)
  default void warn(String clause) {}
}
