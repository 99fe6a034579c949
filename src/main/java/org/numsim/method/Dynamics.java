package org.numsim.method;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.agents.Workings;
import org.numsim.dual.Bound;
import org.numsim.method.bounds.Guarantees;
import org.numsim.optimum.Optimum;

/** A running method. Stopping, averaging, recording and printing belong to the run loop. */
public interface Dynamics {
  /** Takes one round. */
  void step();

  /**
   * Takes the capacities for the next round, where some are random. The run loop calls it before
   * each step of a method that {@link Method#seesDraws() sees the draws}.
   */
  default void setCapacities(double[] drawn) {}

  /** The present rates and prices, in arrays that later steps do not change. */
  State state();

  /**
   * What this round adds to the averages.
   *
   * @param weight its weight in {@link Average#WEIGHTED}
   */
  record Term(double[] rates, double weight) {}

  /** This round's term, given its {@link #state()}. */
  default Term term(State state) {
    return new Term(state.rates(), 1);
  }

  /**
   * One round of a method whose prices are queues.
   *
   * @param backlog all queues together
   * @param admitted what each source sends in this round
   */
  @API(status = API.Status.INTERNAL)
  record Queues(double backlog, double[] admitted) {}

  /** This round's queues, given its {@link #state()}, if it keeps any. */
  @API(status = API.Status.INTERNAL)
  default Optional<Queues> queues(State state) {
    return Optional.empty();
  }

  /** The present lengths of at most so many queues at nodes, by name and in a fixed order. */
  @API(status = API.Status.INTERNAL)
  default Map<String, Double> nodeQueues(int most) {
    return Map.of();
  }

  /** How many times it has found the flows' answer to some prices, after so many steps. */
  default long evaluations(long steps) {
    return steps + 1;
  }

  /** What a method keeps besides rates and prices when the network or the settings change. */
  @API(status = API.Status.INTERNAL)
  interface Memory {}

  /**
   * What the run after a change gets as {@link Setup#memory()}. Later steps do not change it.
   *
   * @param flowNumbers for each flow, its number after the change or −1
   */
  @API(status = API.Status.INTERNAL)
  default @Nullable Memory memory(int[] flowNumbers) {
    return null;
  }

  /** A copy of what its agents calculated in the last round; null if it has no agents. */
  @API(status = API.Status.INTERNAL)
  default @Nullable Workings workings() {
    return null;
  }

  /**
   * Why it cannot go on, if a user's own rule has failed: whole sentences with the cause and a
   * remedy. The run then ends as diverged.
   */
  @API(status = API.Status.INTERNAL)
  default Optional<String> fault() {
    return Optional.empty();
  }

  /** Whether further steps would bring it no closer, though the optimum may not be reached. */
  default boolean exhausted() {
    return false;
  }

  /** Whether traffic keeps jumping between paths, so that only its average can be near optimal. */
  @API(status = API.Status.INTERNAL)
  default boolean flaps() {
    return false;
  }

  /** The numbers that it runs with, given or worked out, by the names of their settings. */
  default Map<String, Double> parameters() {
    return Map.of();
  }

  /** Why it has not converged, when it can tell: a sentence on the cause. */
  default Optional<String> diagnosis(Optimum optimum) {
    return Optional.empty();
  }

  /**
   * The cause, and the changes that are worth trying.
   *
   * @param swinging whether the run oscillates or has diverged, and is not merely slow
   */
  @API(status = API.Status.INTERNAL)
  default MethodDiagnosis diagnose(Optimum optimum, boolean swinging) {
    return new MethodDiagnosis(diagnosis(optimum).orElse(""), List.of());
  }

  /** What makes its prices move less in a round, as the subject of a sentence of advice. */
  default String gentler() {
    return "A smaller --step";
  }

  /** The change that makes prices move much less in a round, if there is one. */
  @API(status = API.Status.INTERNAL)
  default List<Map.Entry<String, Double>> smallerStep() {
    String name = Common.STEP.name();
    Double step = parameters().get(name);
    return step == null ? List.of() : List.of(Map.entry(name, step / MethodDiagnosis.SMALLER_STEP));
  }

  /** What to tell the user before the run starts, if it will take a very long time. */
  @API(status = API.Status.INTERNAL)
  default Optional<String> costWarning() {
    return Optional.empty();
  }

  /** The theorems whose hypotheses this run meets. */
  default List<Bound> guarantees(Optimum optimum) {
    return List.of();
  }

  /** Why bounds are left out of {@link #guarantees}: warnings with the cause and what to try. */
  default List<String> missingGuarantees(Optimum optimum) {
    return guarantees(optimum).isEmpty() ? List.of(Guarantees.OTHER_METHOD) : List.of();
  }
}
