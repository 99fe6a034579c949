package org.numsim.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numsim.network.Arctangent;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.network.RefusedException;

class SolverTest {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;
  private final Solver solver = new Solver(1e-10);

  @Test
  void findsThePapersOptimumWithASlackLinkAtExactlyZero() {
    Optimum optimum = solver.solve(Textbook.threeFlows());

    assertThat(optimum.rates()).containsExactly(new double[] {2, 3.2, 4.8}, within(1e-8));
    assertThat(optimum.prices()).containsExactly(new double[] {0.5, 0, 0.125}, within(1e-8));
    assertThat(optimum.prices()[1]).isZero();
    assertThat(optimum.certificate().utility()).isCloseTo(7.7252966, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"0.1, 1", "0.999999, 1", "1, 1", "2, 1", "10, 1", "10, 1e9", "20, 1e12", "20, 1e-9"})
  void sharesALineByItsClosedForm(double alpha, double capacity) {
    Optimum optimum = solver.solve(Textbook.line(5, capacity).withAlpha(alpha));

    assertThat(optimum.certificate().within(1e-10)).isTrue();
    assertThat(optimum.rates()[0])
        .isCloseTo(capacity / (1 + Math.pow(5, 1 / alpha)), withinPercentage(1e-5));
  }

  @Test
  void holdsFlowsAtTheirBounds() {
    Optimum optimum =
        solver.solve(
            Textbook.oneLink(
                12,
                Flow.over("floor", "L").withBounds(5, UNLIMITED),
                Flow.over("ceiling", "L").withWeight(9).withBounds(0, 1),
                Flow.over("light", "L"),
                Flow.over("heavy", "L").withWeight(2)));

    assertThat(optimum.rates()).containsExactly(new double[] {5, 1, 2, 4}, within(1e-8));
  }

  @Test
  void givesArctangentFlowsRatesInProportionToTheirKnees() {
    Optimum optimum =
        solver.solve(
            Textbook.oneLink(
                40,
                Flow.over("near", "L").withUtility(new Arctangent(3)),
                Flow.over("far", "L").withUtility(new Arctangent(1))));

    assertThat(optimum.rates()).containsExactly(new double[] {30, 10}, within(1e-7));
    assertThat(optimum.prices()[0]).isCloseTo(1 / 101.0, within(1e-10));
  }

  @Test
  void namesTheLinkWhoseMinimumsDoNotFit() {
    Flow needy = Flow.over("a", "L").withBounds(3, UNLIMITED);
    Optimum optimum =
        solver.solve(Textbook.oneLink(5, needy, Flow.over("b", "L").withBounds(3, 4)));

    assertThat(optimum.conflict()).contains("'L' need 6 and it has 5");
    assertThat(optimum.certificate().within(1)).isFalse();
    assertThat(solver.solve(Textbook.oneLink(3, needy, Flow.over("b", "L"))).conflict())
        .contains("leaves nothing for flow 'b'");
  }

  @Test
  void acceptsMinimumsThatExactlyFillALink() {
    Optimum optimum =
        solver.solve(
            Textbook.oneLink(
                0.3,
                Flow.over("a", "L").withBounds(0.1, UNLIMITED),
                Flow.over("b", "L").withBounds(0.2, UNLIMITED)));

    assertThat(optimum.certificate().within(1e-10)).isTrue();
    assertThat(optimum.rates()).containsExactly(0.1, 0.2);
  }

  @Test
  void leavesIdleAndFailedLinksFree() {
    Network network =
        Network.of(
            List.of(new Link("used", 4), new Link("idle", 1), new Link("down", 0)),
            List.of(Flow.over("runs", "used"), Flow.over("waits", "used", "down")));

    Optimum optimum = solver.solve(network, new double[] {9, 9, 9});
    assertThat(OpeningPrices.of(network.withAlpha(2))).containsExactly(1 / 16.0, 0, 0);

    assertThat(optimum.rates()).containsExactly(new double[] {4, 0}, within(1e-8));
    assertThat(optimum.prices()).containsExactly(new double[] {0.25, 0, 0}, within(1e-8));
    assertThat(solver.solve(Textbook.oneLink(1)).certificate().within(0)).isTrue();
  }

  @Test
  void needsFewerRoundsFromWarmPrices() {
    Network before = Textbook.line(8, 1);
    Network after = before.withCapacity(3, 1.000001);

    Optimum warm = solver.solve(after, solver.solve(before).prices());

    assertThat(Kkt.violation(after, warm.rates(), warm.prices())).isLessThan(1e-9);
    assertThat(warm.rounds()).isLessThan(solver.solve(after).rounds());
  }

  @Test
  void refusesPricesThatNoDoubleHolds() {
    assertThatThrownBy(() -> solver.solve(Textbook.line(2, 1e9).withAlpha(50)))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("alpha 50");
  }

  @Test
  void stopsWhenItsListenerCancels() {
    Progress impatient =
        (stage, fraction) -> {
          throw new CancellationException();
        };

    assertThatThrownBy(() -> new Solver(1e-6, 1, impatient).solve(Textbook.threeFlows()))
        .isInstanceOf(CancellationException.class);
  }
}
