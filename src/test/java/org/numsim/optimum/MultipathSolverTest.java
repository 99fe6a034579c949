package org.numsim.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.Shared;
import org.numsim.io.ImportOptions;
import org.numsim.io.Scenarios;
import org.numsim.method.RankCondition;
import org.numsim.network.AlphaFair;
import org.numsim.network.Arctangent;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.network.RefusedException;
import org.numsim.network.Route;
import org.numsim.network.Scenario;
import org.numsim.network.Timeline;

/** Flows with several paths, against closed forms, the simplex method and the plain conditions. */
class MultipathSolverTest {
  private static final double TOLERANCE = 1e-11;
  private static final double NO_MAX = Double.POSITIVE_INFINITY;

  /** A flow that may use each of these links alone. */
  private static Flow either(String id, String... links) {
    return new Flow(id, new Route.Listed(Arrays.stream(links).map(List::of).toList()));
  }

  private static Network twoLinks(double first, double second, Flow... flows) {
    return Network.of(List.of(new Link("A", first), new Link("B", second)), List.of(flows));
  }

  private static Optimum solved(Network network) {
    Optimum optimum = new Solver(TOLERANCE).solve(network);
    assertThat(optimum.conflict()).isNull();
    assertThat(optimum.certificate().error()).isLessThan(TOLERANCE);
    return optimum;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 1, 2, 10})
  void oneFlowOnBothLinksPoolsThem(double alpha) {
    Network network =
        twoLinks(5, 4, Flow.over("a", "A"), either("both", "A", "B"), Flow.over("b", "B"));

    Optimum optimum = solved(network.withAlpha(alpha));

    assertThat(optimum.split().rates()).containsExactly(new double[] {3, 2, 1, 3}, within(1e-9));
    assertThat(optimum.prices()[0]).isCloseTo(Math.pow(3, -alpha), withinPercentage(1e-7));
    assertThat(optimum.prices()[1]).isCloseTo(Math.pow(3, -alpha), withinPercentage(1e-7));
    assertThat(RankCondition.of(network.withAlpha(alpha), optimum)).isEmpty();
  }

  /** At a capacity of 5, link B costs exactly as much as A and still gets nothing. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 4.999, 5})
  void anExpensivePathGetsNothing(double capacity) {
    Optimum optimum =
        solved(
            twoLinks(
                10, capacity, Flow.over("a", "A"), either("both", "A", "B"), Flow.over("b", "B")));

    assertThat(optimum.rates()).containsExactly(new double[] {5, 5, capacity}, within(1e-10));
    assertThat(optimum.split().rates()[2]).isLessThanOrEqualTo(capacity < 5 ? 0 : 1e-10);
  }

  @Test
  void slackLinksAreFree() {
    Optimum optimum = solved(twoLinks(5, 4, either("both", "A", "B").withBounds(0, 7)));

    assertThat(optimum.rates()[0]).isCloseTo(7, within(1e-10));
    assertThat(optimum.prices()).containsExactly(0, 0);
  }

  @Test
  void takesAnyConcaveUtility() {
    // The marginals k² / (k² + x²) are equal where the rates are in proportion to the knees.
    Optimum optimum =
        solved(
            twoLinks(
                5,
                4,
                either("both", "A", "B").withUtility(new Arctangent(2)),
                Flow.over("b", "B").withUtility(new Arctangent(1))));

    assertThat(optimum.rates()).containsExactly(new double[] {6, 3}, within(1e-9));
  }

  @Test
  void leavesOutFailedLinksAndInactiveFlows() {
    Network network =
        twoLinks(
            6,
            4,
            Flow.over("a", "A"),
            either("both", "A", "B"),
            Flow.over("b", "B"),
            either("late", "A", "B").withLifetime(5, 9));
    Network running = new Timeline(new Scenario("late", network.withCapacity(1, 0))).at(0);

    assertThat(solved(running).rates()).containsExactly(new double[] {3, 3, 0, 0}, within(1e-10));
    assertThat(solved(network.withCapacities(new double[2])).rates()).containsOnly(0);
  }

  @Test
  void aMinimumMayNeedBothPaths() {
    Flow both = either("both", "A", "B");
    Flow other = Flow.over("b", "B");

    assertThat(solved(twoLinks(5, 4, both.withBounds(8, NO_MAX), other)).rates())
        .containsExactly(new double[] {8, 1}, within(1e-10));
    assertThat(solved(twoLinks(5, 4, both.withBounds(8.5, 8.5), other)).rates())
        .containsExactly(new double[] {8.5, 0.5}, within(1e-10));
    assertThat(solved(twoLinks(5, 4, both.withBounds(9, NO_MAX), other).withAlpha(0)).rates())
        .containsExactly(new double[] {9, 0}, within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 2, 4})
  void minimumsMayLeaveLittleRoom(double alpha) {
    Network network =
        twoLinks(
            5,
            4,
            Flow.over("a", "A"),
            either("both", "A", "B").withBounds(8.99, NO_MAX),
            Flow.over("b", "B"));

    assertThat(solved(network.withAlpha(alpha)).rates())
        .containsExactly(new double[] {0.005, 8.99, 0.005}, within(1e-10));
  }

  @Test
  void saysWhyMinimumsDoNotFit() {
    Flow both = either("both", "A", "B");
    Solver solver = new Solver(1e-6);

    assertThat(solver.solve(twoLinks(5, 4, both.withBounds(9.5, NO_MAX))).conflict())
        .contains("flow 'both' need 9.5", "more than 9 through links 'A', 'B'");
    assertThat(
            solver
                .solve(twoLinks(5, 4, both.withBounds(9, NO_MAX), Flow.over("b", "B")))
                .conflict())
        .contains("leaves nothing for flow 'b'");
  }

  @Test
  void aLightFlowIsRightOrNamed() {
    // Only the light flow is held back by link B alone, so it gets what the other leaves there.
    for (double left : new double[] {1e-3, 1e-6, 1e-9, 1e-12, 1e-14}) {
      Flow heavy = new Flow("heavy", new Route.Listed(List.of(List.of("A", "B"))));
      Flow light = either("light", "B", "C").withWeight(left / 2);
      List<Link> links =
          List.of(new Link("A", 1), new Link("B", 1 + left), new Link("C", left / 1024));

      Optimum optimum = new Solver(1e-6).solve(Network.of(links, List.of(heavy, light)));

      assertThat(optimum.certificate().within(1e-6)).isTrue();
      if (left >= 1e-6 || optimum.uncertainFlows().length == 0) {
        assertThat(optimum.uncertainFlows()).isEmpty();
        assertThat(optimum.rates()[1])
            .isCloseTo((1 + left) - 1 + left / 1024, withinPercentage(0.1));
      }
    }
  }

  @Test
  void nearestStaysAtAnOptimumOfMany() {
    Network network =
        twoLinks(5, 4, either("both", "A", "B").withBounds(0, 8), Flow.over("b", "B")).withAlpha(0);

    Optimum near =
        new Solver(1e-6).nearest(network, new double[] {5.5, 3.5001}, new double[] {1, 1});

    assertThat(near.certificate().within(1e-9)).isTrue();
    assertThat(near.rates()).containsExactly(new double[] {5.5, 3.5}, within(1e-4));
  }

  @Property(seed = "14", tries = 60)
  void agreesWithTheSimplexMethodAtAlphaZero(@ForAll long seed) {
    Network network = MultipathNetworks.random(seed, (int) (seed & 2), (seed & 1) * 2, 0);

    OptionalDouble best = MultipathNetworks.simplex(network);

    if (best.isPresent()) {
      assertThat(solved(network).certificate().utility())
          .isCloseTo(best.getAsDouble(), withinPercentage(1e-6));
    } else {
      assertThat(new Solver(1e-6).solve(network).conflict()).contains("no split carries");
    }
  }

  @Property(seed = "15", tries = 100)
  void meetsTheConditionsWithMixedAlphaAndBounds(@ForAll long seed) {
    Network network =
        MultipathNetworks.random(seed, (int) (seed & 6), (seed & 1) * 0.1, 0.25, 1, 2, 4);

    assertThat(Kkt.violation(network, solved(network))).isLessThan(1e-9);
  }

  @Test
  void abileneGainsLittleFromAnyRoute() {
    Network network =
        Scenarios.read(Path.of("topologies", "abilene.yaml"), ImportOptions.DEFAULTS, Progress.NONE)
            .network()
            .withDefaultPaths(Route.Among.ANY);

    assertThat(solved(network).certificate().utility()).isCloseTo(768.6788, within(5e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Geant2009", "Renater2010", "Sprint"})
  void solvesZooNetworks(String name) {
    Network network =
        Scenarios.read(
                Shared.path("corpus/zoo-graphml/" + name + ".graphml"),
                ImportOptions.DEFAULTS,
                Progress.NONE)
            .network();
    for (int paths : new int[] {4, Route.Among.ANY}) {
      for (double alpha : new double[] {0.5, 1, 2}) {
        Network posed = network.withDefaultPaths(paths).withAlpha(alpha);

        Optimum optimum = new Solver(1e-6).solve(posed);

        assertThat(Kkt.violation(posed, optimum)).isLessThan(1e-6);
        assertThat(optimum.uncertainFlows()).isEmpty();
      }
    }
  }

  @Test
  void refusesMaxMinAndTooManyLinks() {
    Solver solver = new Solver(1e-6);
    List<Link> links = IntStream.range(0, 2501).mapToObj(l -> new Link("L" + l, 1)).toList();
    Flow wide = either("wide", links.stream().map(Link::id).toArray(String[]::new));

    assertThatThrownBy(
            () ->
                solver.solve(twoLinks(5, 4, either("both", "A", "B")).withAlpha(AlphaFair.MAX_MIN)))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("--paths 1");
    assertThatThrownBy(() -> solver.solve(Network.of(links, List.of(wide))))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("2,500 links");
  }

  @Test
  void reportsProgressAndCanBeCancelled() {
    List<Double> fractions = new ArrayList<>();
    Progress stopping =
        (stage, fraction) -> {
          fractions.add(fraction);
          if (fraction > 0.3) {
            throw new CancellationException();
          }
        };
    Network network = twoLinks(5, 4, either("both", "A", "B"), Flow.over("b", "B"));

    assertThatThrownBy(() -> new Solver(1e-6, 1, stopping).solve(network))
        .isInstanceOf(CancellationException.class);
    assertThat(fractions).hasSizeGreaterThan(2).isSorted();
  }
}
