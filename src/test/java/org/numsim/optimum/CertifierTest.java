package org.numsim.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.numsim.network.Flow;
import org.numsim.network.Network;

class CertifierTest {
  private final Network two = Textbook.oneLink(2, Flow.over("a", "L"), Flow.over("b", "L"));

  @Test
  void theGapIsDualLessPrimalOverTheTotalWorth() {
    // d(2) = 2 (log ½ − 1) + 2 · 2, and each flow's x · U′(x) is 1.
    double gap = (2 * (Math.log(0.5) - 1) + 4 - Math.log(0.5) - Math.log(1.5)) / 2;

    Certificate proof = new Certifier(two).certify(new double[] {0.5, 1.5}, new double[] {2});

    assertThat(proof.gap()).isCloseTo(gap, within(1e-15));
  }

  @Test
  void aRateThatIsNotItsFlowsAnswerCountsInTheResidual() {
    // At a price of 1 each flow answers with a rate of 1. The link is exactly full.
    double[] rates = {0.75, 1.25};

    assertThat(new Certifier(two).certify(rates, new double[] {1}).residual()).isEqualTo(0.25);
    assertThat(new Certifier(two.withAlpha(5)).certify(rates, new double[] {1}).residual())
        .isEqualTo(0.25);
  }

  @Test
  void aLightFlowCountsAsMuchAsAHeavyOne() {
    Network network =
        Textbook.oneLink(1e9 + 1, Flow.over("a", "L").withWeight(1e9), Flow.over("b", "L"));

    Certificate proof = new Certifier(network).certify(new double[] {1e9 - 1, 2}, new double[] {1});

    assertThat(proof.gap()).isLessThan(1e-9);
    assertThat(proof.residual()).isEqualTo(1);
  }

  @Test
  void aLinearFlowMaySendAnythingAtItsWeightAndNothingAboveIt() {
    Network network =
        Textbook.oneLink(2, Flow.over("a", "L").withWeight(2), Flow.over("b", "L")).withAlpha(0);
    Certifier certifier = new Certifier(network);

    assertThat(certifier.certify(new double[] {2, 0}, new double[] {2}).error()).isZero();
    // The flow that should be silent sends an eighth of its cap, which is twice the capacity.
    assertThat(certifier.certify(new double[] {1.5, 0.5}, new double[] {2}).residual())
        .isEqualTo(0.125);
  }

  @Test
  void theResidualIsTheOverloadOrTheLesserOfSlackAndRelativePrice() {
    // The flows are held at their bounds, so these rates are their answers to all three prices.
    Certifier high =
        new Certifier(
            Textbook.oneLink(
                2, Flow.over("a", "L").withBounds(0, 1), Flow.over("b", "L").withBounds(0, 2)));
    Certifier certifier =
        new Certifier(
            Textbook.oneLink(
                2,
                Flow.over("a", "L").withBounds(0.5, 0.5),
                Flow.over("b", "L").withBounds(0.25, 0.25)));
    double[] low = {0.5, 0.25};

    assertThat(high.certify(new double[] {1, 2}, new double[] {0.5}).residual()).isEqualTo(0.5);
    assertThat(certifier.certify(low, new double[] {0.2}).residual()).isEqualTo(0.1);
    assertThat(certifier.certify(low, new double[] {5}).residual()).isEqualTo(0.625);
  }

  @Property(seed = "77", tries = 100)
  void theLoopsForLogUtilitiesAgreeWithTheGeneralOnes(@ForAll long seed) {
    Network plain = LargeNetworksTest.random(seed, 20, 15);
    Network bounded =
        plain.withFlows(plain.flows().stream().map(flow -> flow.withBounds(0, 99)).toList());
    Random random = new Random(seed);
    double[] rates = random.doubles(15, 0.001, 0.3).toArray();
    double[] prices = random.doubles(20, -3, 3).toArray();

    Certificate tuned = new Certifier(plain).certify(rates, prices);
    Certificate general = new Certifier(bounded).certify(rates, prices);

    assertThat(tuned.utility()).isCloseTo(general.utility(), within(1e-12));
    assertThat(tuned.gap()).isCloseTo(general.gap(), within(1e-12));
    assertThat(tuned.residual()).isCloseTo(general.residual(), within(1e-12));
  }

  @Test
  void shrinksOnlyWhatIsAboveAMinimum() {
    Network floored =
        Textbook.oneLink(6, Flow.over("a", "L").withBounds(4, 99), Flow.over("b", "L"));

    assertThat(new Certifier(floored).feasible(new double[] {5, 3})).containsExactly(4.5, 1.5);
  }

  @Test
  void aRateOutsideItsBoundsCountsInTheResidual() {
    Flow bounded = Flow.over("a", "L").withBounds(4, 5);
    Certifier atMin =
        new Certifier(Textbook.oneLink(10, bounded.withWeight(0.1), Flow.over("b", "L")));
    Certifier atMax =
        new Certifier(Textbook.oneLink(10, bounded.withWeight(10), Flow.over("b", "L")));

    assertThat(atMin.certify(new double[] {3, 7}, new double[] {1 / 7.0}).residual())
        .isEqualTo(0.25);
    assertThat(atMax.certify(new double[] {7.5, 2.5}, new double[] {0.4}).residual())
        .isEqualTo(0.5);
  }

  @Test
  void neverCertifiesNothingAtAll() {
    Certifier certifier = new Certifier(two);

    assertThat(certifier.certify(new double[2], new double[1]).within(0.5)).isFalse();
    assertThat(certifier.certify(new double[] {1, 1}, new double[] {Double.NaN}).within(0.5))
        .isFalse();
  }

  @Test
  void convergedMeansBothNumbersAreWithinTheTolerance() {
    double over = Math.nextUp(1e-6);

    assertThat(new Certificate(0, 1e-6, 1e-6).within(1e-6)).isTrue();
    assertThat(new Certificate(0, over, 0).within(1e-6)).isFalse();
    assertThat(new Certificate(0, 0, over).within(1e-6)).isFalse();
  }

  @Test
  void theSpectrumMatchesClosedForms() {
    Network line = Textbook.line(5, 1);
    double[] equalSteps = {1, 1, 1, 1, 1};

    assertThat(Spectrum.squaredNorm(Textbook.threeFlows()))
        .isCloseTo(3 + 2 * Math.sqrt(2), within(1e-11));
    // The Hessian is (25 I + 11ᵀ) / 36.
    assertThat(Spectrum.atOptimum(line, new Solver(1e-12).solve(line), equalSteps))
        .isCloseTo(30 / 36.0, within(1e-9));
  }
}
