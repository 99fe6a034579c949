package org.numsim.method;

import java.util.List;

/** A way to move rates and prices towards the optimum. It holds no state; its dynamics do. */
public interface Method {
  /** What {@code --method} calls it. */
  String name();

  /** What it does, in one line. */
  String summary();

  /** Whether it needs information that no single link or flow has. */
  default boolean centralised() {
    return false;
  }

  /**
   * Whether its time is counted in seconds, not rounds; then its dynamics are {@link Continuous}.
   */
  default boolean inSeconds() {
    return false;
  }

  /** The settings that it reads. */
  List<Setting<?>> settings();

  /**
   * Sets it going. The same setup must give the same run, bit for bit.
   *
   * @throws org.numsim.network.RefusedException if it cannot take this problem
   */
  Dynamics start(Setup setup);

  /** The name, with a mark if the method is centralised. */
  default String label() {
    return centralised() ? name() + " (centralised)" : name();
  }
}
