package org.numsim.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;

class LightFlowsTest {
  private static final Solver SOLVER = new Solver(Solver.DEFAULT_TOLERANCE);

  /** Copies of two equal links that a heavy flow nearly fills, with a light flow on each. */
  private static Network pairs(int copies, double heavyWeight, double alpha) {
    List<Link> links = new ArrayList<>();
    List<Flow> flows = new ArrayList<>();
    for (int k = 0; k < copies; k++) {
      links.addAll(List.of(new Link("a" + k, 100), new Link("b" + k, 100)));
      flows.add(Flow.over("big" + k, "a" + k, "b" + k).withWeight(heavyWeight));
      flows.add(Flow.over("left" + k, "a" + k));
      flows.add(Flow.over("right" + k, "b" + k).withWeight(3));
    }
    return Network.of(links, flows).withAlpha(alpha);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 100, 0.25",
    "1, 100, 0.2",
    "1, 100, 0.05",
    "1, 1e8, 1",
    "1, 1e30, 2",
    "200, 100, 0.1",
    "3000, 1e7, 1"
  })
  void twoLightFlowsShareWhatAHeavyOneLeaves(int copies, double heavyWeight, double alpha) {
    // The light flows get equal rates, so together they act as one flow of weight 1 + 3.
    double light = 100 / (1 + Math.pow(heavyWeight / 4, 1 / alpha));

    Optimum optimum = SOLVER.solve(pairs(copies, heavyWeight, alpha));

    assertThat(optimum.certificate().within(SOLVER.tolerance())).isTrue();
    assertThat(optimum.uncertainFlows()).isEmpty();
    assertThat(optimum.rates()[1]).isCloseTo(light, withinPercentage(0.1));
    assertThat(optimum.rates()[2]).isCloseTo(light, withinPercentage(0.1));
  }

  @Test
  void namesTheFlowsThatItCannotConfirmInANetworkTooLargeForNewtonSteps() {
    assertThat(SOLVER.solve(pairs(3000, 100, 0.05)).uncertainFlows())
        .contains(1, 2)
        .doesNotContain(0);
  }

  @Property(seed = "101", tries = 60)
  void everyRateMatchesAnInteriorPointMethodIn150Digits(@ForAll long seed) {
    Network network = WideNetworks.of(seed, 6);
    double[] exact = ExactOptimum.rates(network);

    Optimum optimum = SOLVER.solve(network);

    assertThat(optimum.uncertainFlows()).isEmpty();
    for (int flow = 0; flow < exact.length; flow++) {
      assertThat(optimum.rates()[flow]).isCloseTo(exact[flow], withinPercentage(0.1));
    }
  }

  @Property(seed = "102", tries = 300)
  void confirmsEveryRateWithBoundsAndDependentLinks(@ForAll long seed) {
    Optimum optimum = SOLVER.solve(HardNetworks.curved(seed, 30));

    assertThat(optimum.certificate().within(SOLVER.tolerance())).isTrue();
    assertThat(optimum.uncertainFlows()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-5, 1e-7, 1e-9})
  void atAlphaZeroTheSlightlyHeavierFlowTakesAll(double more) {
    Network network =
        Textbook.oneLink(10, Flow.over("a", "L"), Flow.over("b", "L").withWeight(1 + more));

    double[] rates = SOLVER.solve(network.withAlpha(0)).rates();

    assertThat(rates[0]).isLessThan(1e-9);
    assertThat(rates[1]).isCloseTo(10, withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-5})
  void atAlphaZeroALightFlowGetsExactlyWhatIsLeft(double left) {
    Network network =
        Network.of(
            List.of(new Link("a", 100), new Link("b", 100 + left)),
            List.of(Flow.over("big", "a", "b").withWeight(5), Flow.over("small", "b")));

    assertThat(SOLVER.solve(network.withAlpha(0)).rates()[1])
        .isCloseTo(left, withinPercentage(0.1));
  }
}
