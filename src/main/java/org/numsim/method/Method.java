package org.numsim.method;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.numsim.agents.Equation;
import org.numsim.network.Network;

/**
 * A way to move rates and prices towards the optimum. It holds no state; the {@link Dynamics} of
 * each run do.
 */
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
   * Starts a run. The same setup must give the same run, bit for bit.
   *
   * @throws org.numsim.network.RefusedException if it cannot take this problem
   */
  Dynamics start(Setup setup);

  /** Whether it can split a flow among several paths. Its states then have a {@code split}. */
  default boolean choosesPaths() {
    return false;
  }

  /** Whether it runs on the draws of random capacities. If not, it runs on their means. */
  default boolean seesDraws() {
    return false;
  }

  /** Whether its states are time averages already, which only come near the optimum. */
  @API(status = API.Status.INTERNAL)
  default boolean reportsAverages() {
    return false;
  }

  /** Whether flows between two nodes take any route under it, unless they are told otherwise. */
  @API(status = API.Status.INTERNAL)
  default boolean routesFreely() {
    return false;
  }

  /** Whether its {@code step} is a factor near 1 on a step that it scales by itself. */
  @API(status = API.Status.INTERNAL)
  default boolean scalesItsStep() {
    return false;
  }

  /** How a link changes its price, as an instruction in a few words, if that is simple to say. */
  @API(status = API.Status.INTERNAL)
  default Optional<String> ruleInWords() {
    return Optional.empty();
  }

  /** The same, for a method whose rule depends on the settings. */
  @API(status = API.Status.INTERNAL)
  default Optional<String> ruleInWords(Settings settings) {
    return ruleInWords();
  }

  /** The equations of one round on this network, in order; none if they are not simple to state. */
  @API(status = API.Status.INTERNAL)
  default List<Equation> equations(Settings settings, Network network) {
    return List.of();
  }

  /** Whether one of its settings has no effect, because of the values of the others. */
  @API(status = API.Status.INTERNAL)
  default boolean ignores(Setting<?> setting, Settings settings) {
    return false;
  }

  /** For a method that runs in seconds, the setting that fixes the length of a run. */
  @API(status = API.Status.INTERNAL)
  default Optional<Setting<Double>> duration() {
    return Optional.empty();
  }

  /** The name, with a mark if the method is centralised. */
  default String label() {
    return centralised() ? name() + " (centralised)" : name();
  }
}
