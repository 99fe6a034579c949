package org.numsim.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.numsim.method.Networks.threeFlows;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.math3.util.MathArrays;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numsim.dual.Bound;
import org.numsim.dual.Program;
import org.numsim.method.bounds.DualGrowth;
import org.numsim.method.program.RateBox;
import org.numsim.network.AlphaFair;
import org.numsim.network.Arctangent;
import org.numsim.network.Event;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Scenario;
import org.numsim.optimum.Certificate;
import org.numsim.optimum.Optimum;
import org.numsim.simulation.Runs;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Trace;

class GuaranteeTest {
  private static final String THEOREM_2 = "Lu & Johansson, Theorem 2";
  private static final String COROLLARY_3 = "Lu & Johansson, Theorem 3 (Corollary 3)";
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

  private static List<String> warnings(Network network, String method, Object... more) {
    Settings settings = Networks.settings(method, more).with("bounds", true).with("max-rounds", 50);
    return new Simulation(new Scenario("test", network), settings).run().warnings();
  }

  private static double limit(List<Bound> bounds, String theorem, String error, long steps) {
    return bounds.stream()
        .filter(bound -> bound.theorem().endsWith(theorem) && bound.error().contains(error))
        .findFirst()
        .orElseThrow()
        .at(steps, new double[1]);
  }

  /**
   * Asserts that no error lies above its bound, and gives the theorems that had something to say.
   */
  private static Set<String> kept(Scenario scenario, Settings settings) {
    Set<String> tested = new HashSet<>();
    for (Trace.Sample sample : new Simulation(scenario, settings).run().trace().samples()) {
      sample
          .bounded()
          .forEach(
              (theorem, pair) -> {
                if (!Double.isNaN(pair.bound())) {
                  tested.add(theorem.theorem());
                  if (!(pair.measured() <= pair.bound())) {
                    fail("%s at round %s with %s: %s", theorem, sample.round(), settings, pair);
                  }
                }
              });
    }
    return tested;
  }

  /** The capacity change makes the second half start from prices that are not 0. */
  @Property(seed = "3", tries = 12)
  void noErrorLiesAboveItsBound(@ForAll long seed) {
    Random random = new Random(seed);
    double unit = Math.pow(10, random.nextDouble(-3, 3));
    Network network =
        Networks.random(seed, 1 + random.nextInt(4), 3 + random.nextInt(6))
            .withUtilities(
                flow -> new AlphaFair(unit * random.nextDouble(0.5, 2), random.nextDouble(0.3, 2)));
    Scenario scenario =
        new Scenario("test", network)
            .withEvents(List.of(new Event(600, "l0", random.nextDouble(1, 4))));
    for (String method : List.of("gradient", "drift-plus-penalty", "tseng", "fista")) {
      for (String average : List.of("none", "running", "sliding")) {
        int rounds =
            method.equals("drift-plus-penalty") && average.equals("sliding") ? 10_000 : 1200;
        Settings settings =
            Networks.settings(method, "average", average, "bounds", true, "rounds", rounds);
        Set<String> tested = kept(scenario, settings);
        assertThat(tested).isNotEmpty();
        tested.forEach(Statistics::collect);
      }
    }
    double longStep = 1.98 * RateBox.of(network).safeStep();
    kept(
        new Scenario("test", network),
        Networks.settings("gradient", "step", longStep, "bounds", true, "rounds", 600));
    // The theorems that begin late must have been reached.
    Statistics.coverage(
        seen ->
            List.of(
                    "Yu & Neely, Theorem 4",
                    "Drift-Plus-Penalty, Theorem 5",
                    "Lu & Johansson, Proposition 7")
                .forEach(theorem -> seen.check(theorem).count(count -> count >= 3)));
  }

  /** The event leaves the optimum alone, so the bounds after it are below rounding. */
  @ParameterizedTest
  @CsvSource({"gradient, none", "gradient, running", "drift-plus-penalty, sliding", "fista, none"})
  void theRoundingOfTheOptimumBreaksNoBound(String method, String average) {
    Settings settings =
        Networks.settings(method, "average", average, "bounds", true, "rounds", 4000);
    assertThat(kept(Runs.verdictCase("bound"), settings)).isNotEmpty();
  }

  @Property(seed = "5", tries = 40)
  void theDualGapGrowsAtLeastAsFastAsItsConstantSays(@ForAll long seed) {
    Random random = new Random(seed);
    Network network =
        Networks.random(seed, 3, 9)
            .withUtilities(flow -> new AlphaFair(1, random.nextDouble(0.3, 3)));
    double[] best = Networks.simulate(network, "gradient").snapshot().optimum().prices();
    double reach = Math.pow(10, random.nextDouble(-2, 1)) * MathArrays.safeNorm(best);
    double growth = DualGrowth.of(network, best, reach);
    Assume.that(growth > 0);
    Program program = NetworkProgram.of(network);
    for (int trial = 0; trial < 200; trial++) {
      double[] move = random.doubles(3, -1, 1).toArray();
      double length = reach * random.nextDouble(0.1, 1) / MathArrays.safeNorm(move);
      double[] prices = new double[3];
      Arrays.setAll(prices, link -> Math.max(best[link] + length * move[link], 0));
      assertThat(program.at(best).dualValue() - program.at(prices).dualValue())
          .isGreaterThanOrEqualTo(growth * Math.pow(MathArrays.distance(prices, best), 2));
    }
  }

  /**
   * One log flow on a link of capacity 1 has x* = λ* = 1, a cap of 1.1, θ = 1/1.21 and β = 1. At a
   * price of 0 it gains 0.1, so with D = 1 its least mean slope is 0.1 and L_q is 0.05.
   */
  @Test
  void theLaterBoundsHaveThePapersValues() {
    Network network = Networks.oneLink(1, Flow.over("f", "a"));
    Optimum optimum =
        new Optimum(new double[] {1}, new double[] {1}, new Certificate(0, 0, 0), 0, "exact", null);
    double v = 1.21;
    double growth = 0.05;
    Percentage close = withinPercentage(1e-6);
    List<Bound> sliding =
        Networks.start(network, "drift-plus-penalty", "average", "sliding").guarantees(optimum);
    double base = 1 + 2 * growth / v;
    double scale = Math.pow(base, 13 / 2.0); // T_q = 12.1
    double decay = Math.pow(base, -50 / 2.0);
    assertThat(limit(sliding, "Lemma 10", "prices", 12)).isNaN();
    assertThat(limit(sliding, "Lemma 10", "prices", 50)).isCloseTo(decay * scale, close);
    assertThat(limit(sliding, "Neely, Theorem 4", "violation", 25)).isNaN();
    assertThat(limit(sliding, "Neely, Theorem 4", "violation", 101))
        .isCloseTo(2 * scale * v / 50 * decay, close);
    assertThat(limit(sliding, "Neely, Theorem 3", "objective", 100))
        .isCloseTo(decay / 50 * (2 * scale * scale + 2 * scale * 2) * v, close);

    double theta = 4 * v;
    double root = Math.sqrt(theta / growth);
    assertThat(limit(sliding, "Penalty, Theorem 3", "gap", 10)).isCloseTo(theta / 10, close);
    assertThat(limit(sliding, "Lemma 12", "prices", 96)).isNaN();
    assertThat(limit(sliding, "Lemma 12", "prices", 100)).isCloseTo(root / 10, close);
    assertThat(limit(sliding, "Theorem 5", "violation", 200)).isCloseTo(2 * v * root / 1000, close);
    assertThat(limit(sliding, "Penalty, Theorem 4", "objective", 200))
        .isCloseTo((2 * v * theta / (10 * growth) + 2 * root * 2 * v) / 1000, close);

    double first = Math.log(1.1);
    List<Bound> last = Networks.start(network, "gradient").guarantees(optimum);
    assertThat(limit(last, "(Corollary 3)", "gap", 10))
        .isCloseTo(first / (1 + 10 * first * (v / 2) / (4 * v * v)), close);
    assertThat(limit(last, "Theorem 2", "infeasibility", 0))
        .isCloseTo(Math.sqrt(2 * v * first), close);
    // With x̃ = 1/2 and ū = 0, (d(ū) − f(x̃)) / g(x̃) is 2 log 2.2. Q(u*, w₀) is 1/2.
    List<Bound> fast = Networks.start(network, "tseng").guarantees(optimum);
    assertThat(limit(fast, "Proposition 7", "objective", 5)).isNaN();
    assertThat(limit(fast, "Proposition 7", "objective", 9))
        .isCloseTo(2 * v * 2 * Math.log(2.2) / 10 + 4 * v / 100, close);
  }

  @Test
  void boundsHaveThePapersValues() {
    double inverseStep = 121 * (3 + 2 * Math.sqrt(2));
    double norm = Math.hypot(0.5, 0.125);
    List<Bound> running = offered(threeFlows(), "gradient", "average", "running");
    assertThat(running)
        .map(Bound::theorem)
        .containsExactly(
            "Yu & Neely, Theorem 2", "Yu & Neely, Lemma 7", "Yu & Neely, Theorem 1", COROLLARY_3);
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
    assertThat(offered(threeFlows(), "gradient", "step", "1/705.3"))
        .map(Bound::theorem)
        .contains("Yu & Neely, Lemma 7", "Yu & Neely, Lemma 10", THEOREM_2, COROLLARY_3);
    for (String step : List.of("1/705.2", "1/352.7")) {
      assertThat(offered(threeFlows(), "gradient", "step", step))
          .map(Bound::theorem)
          .containsOnly(THEOREM_2, COROLLARY_3);
    }
    assertThat(offered(threeFlows(), "gradient", "step", "1/352.6"))
        .map(Bound::theorem)
        .containsOnly(THEOREM_2);
    assertThat(offered(threeFlows(), "drift-plus-penalty", "v", 422))
        .map(Bound::theorem)
        .containsOnly(THEOREM_2, COROLLARY_3);
    assertThat(offered(threeFlows(), "fista", "step", "1/363"))
        .map(Bound::theorem)
        .containsOnly(THEOREM_2);
    assertThat(offered(threeFlows(), "gradient", "delay", 1)).isEmpty();
    assertThat(offered(threeFlows().withAlpha(0), "gradient")).isEmpty();
    assertThat(offered(threeFlows().withUtilities(flow -> new Arctangent(1)), "gradient"))
        .isEmpty();
    assertThat(Networks.start(threeFlows(), "gradient").guarantees(optimum(1e-6))).isEmpty();
  }

  @Test
  void anAverageThatNoTheoremCoversLeavesOnlyTheDualGap() {
    assertThat(offered(threeFlows(), "fista", "average", "weighted"))
        .map(Bound::error)
        .containsExactly("dual gap");
  }

  @Test
  void aRunSaysWhyABoundIsMissing() {
    assertThat(warnings(threeFlows(), "adaptive"))
        .singleElement(STRING)
        .contains("nothing to draw", "--method gradient");
    assertThat(warnings(threeFlows(), "gradient", "delay", 1))
        .singleElement(STRING)
        .contains("nothing to draw", "--delay");
    assertThat(warnings(threeFlows(), "gradient", "alpha", 0))
        .singleElement(STRING)
        .contains("nothing to draw", "--alpha 1");
    assertThat(warnings(threeFlows(), "drift-plus-penalty", "v", 422))
        .singleElement(STRING)
        .contains("at least 705.24", "--v");
    assertThat(warnings(threeFlows(), "fista", "average", "weighted"))
        .singleElement(STRING)
        .contains("--average none");
    Network twins =
        Network.of(List.of(new Link("a", 1), new Link("b", 1)), List.of(Flow.over("f", "a", "b")));
    assertThat(warnings(twins, "gradient", "average", "sliding"))
        .singleElement(STRING)
        .contains("L_q", "not unique");
    assertThat(warnings(twins, "gradient", "average", "running")).isEmpty();
    assertThat(warnings(threeFlows(), "fista")).isEmpty();
  }

  @Test
  void theAdvisedRoundsReachTheBoundsThatBeginLate() {
    String warning = warnings(threeFlows(), "gradient", "average", "sliding").get(0);
    assertThat(warning).contains("Theorem 4", "Try --rounds ");
    String rounds = warning.substring(warning.lastIndexOf(' ') + 1);
    Settings advised =
        Networks.settings("gradient", "average", "sliding", "bounds", true, "rounds", rounds);
    assertThat(kept(new Scenario("test", threeFlows()), advised)).contains("Yu & Neely, Theorem 4");
  }
}
