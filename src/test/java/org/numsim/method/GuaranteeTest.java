package org.numsim.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.numsim.method.Networks.threeFlows;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.numsim.dual.Bound;
import org.numsim.network.AlphaFair;
import org.numsim.network.Arctangent;
import org.numsim.network.Event;
import org.numsim.network.Network;
import org.numsim.network.Scenario;
import org.numsim.optimum.Certificate;
import org.numsim.optimum.Optimum;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Trace;

class GuaranteeTest {
  private static final Optimum OPTIMUM = optimum(0);

  private static Optimum optimum(double error) {
    return new Optimum(
        new double[] {2, 3.2, 4.8},
        new double[] {0.5, 0, 0.125},
        new Certificate(7.7253, error, error),
        0,
        "exact",
        null);
  }

  private static List<Bound> offered(Network network, String method, Object... more) {
    return Networks.start(network, method, more).guarantees(OPTIMUM);
  }

  /** The capacity change makes the second half start from prices that are not 0. */
  @Property(seed = "3", tries = 12)
  void everyBoundHoldsAtEveryRound(@ForAll long seed) {
    Random random = new Random(seed);
    Network network =
        Networks.random(seed, 5, 8)
            .withUtilities(flow -> new AlphaFair(1 + flow % 3, random.nextDouble(0.5, 2)));
    Scenario scenario = new Scenario("test", network).withEvents(List.of(new Event(300, "l0", 4)));
    for (String method : List.of("gradient", "drift-plus-penalty", "tseng", "fista")) {
      for (String average : List.of("none", "running")) {
        Settings settings =
            Networks.settings(method, "average", average, "bounds", true, "rounds", 600);
        Simulation run = new Simulation(scenario, settings);
        run.run();
        Trace trace = run.trace();
        assertThat(trace.samples()).hasSize(601).allMatch(sample -> !sample.bounded().isEmpty());
        assertThat(trace.samples())
            .filteredOn(sample -> sample.round() % 300 != 0)
            .flatMap(sample -> sample.bounded().entrySet())
            .allMatch(
                pair -> pair.getValue().measured() <= pair.getValue().bound(),
                method + ", " + average);
      }
    }
  }

  @Test
  void boundsHaveThePapersValues() {
    double inverseStep = 121 * (3 + 2 * Math.sqrt(2));
    double norm = Math.hypot(0.5, 0.125);
    List<Bound> running = offered(threeFlows(), "gradient", "average", "running");
    assertThat(running)
        .map(Bound::theorem)
        .containsExactly("Yu & Neely, Theorem 2", "Yu & Neely, Lemma 7", "Yu & Neely, Theorem 1");
    assertThat(running.get(0).limit().applyAsDouble(10))
        .isCloseTo(2 * norm * inverseStep / 10, withinPercentage(1e-8));
    assertThat(running.get(1).limit().applyAsDouble(10))
        .isCloseTo(norm * norm * inverseStep / 20, withinPercentage(1e-8));
    assertThat(running.get(2).limit().applyAsDouble(10)).isZero();
    assertThat(offered(threeFlows(), "tseng").get(0).limit().applyAsDouble(9))
        .isCloseTo(4 * inverseStep * norm * norm / 2 / 100, withinPercentage(1e-8));
  }

  @Test
  void noBoundIsOfferedWithoutItsHypotheses() {
    assertThat(offered(threeFlows(), "gradient")).hasSize(4);
    assertThat(offered(threeFlows(), "gradient", "step", "1/705.3")).hasSize(4);
    assertThat(offered(threeFlows(), "gradient", "step", "1/705.2")).isEmpty();
    assertThat(offered(threeFlows(), "drift-plus-penalty", "v", 422)).isEmpty();
    assertThat(offered(threeFlows(), "fista", "step", "1/363")).isEmpty();
    assertThat(offered(threeFlows(), "gradient", "delay", 1)).isEmpty();
    assertThat(offered(threeFlows().withAlpha(0), "gradient")).isEmpty();
    assertThat(offered(threeFlows().withUtilities(flow -> new Arctangent(1)), "gradient"))
        .isEmpty();
    assertThat(Networks.start(threeFlows(), "gradient").guarantees(optimum(1e-6))).isEmpty();
  }

  @Test
  void anAverageThatNoTheoremCoversLeavesOnlyTheDualGap() {
    assertThat(offered(threeFlows(), "gradient", "average", "sliding"))
        .map(Bound::error)
        .containsExactly("dual gap");
    assertThat(offered(threeFlows(), "fista", "average", "weighted"))
        .map(Bound::error)
        .containsExactly("dual gap");
  }
}
