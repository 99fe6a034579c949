package org.numsim.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.numsim.network.AlphaFair;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;

class WaterFillingTest {
  private final Solver solver = new Solver(1e-10);

  @Test
  void givesWhatOneBottleneckLeavesToTheNext() {
    Network network =
        Network.of(
                List.of(new Link("thin", 2), new Link("wide", 20)),
                List.of(
                    Flow.over("both", "thin", "wide").withWeight(5),
                    Flow.over("thin", "thin"),
                    Flow.over("capped", "wide").withBounds(0, 3),
                    Flow.over("floored", "wide").withBounds(10, 99),
                    Flow.over("free", "wide")))
            .withAlpha(AlphaFair.MAX_MIN);

    Optimum optimum = solver.solve(network);

    assertThat(optimum.rates()).containsExactly(new double[] {1, 1, 3, 10, 6}, within(1e-12));
    assertThat(optimum.certificate().utility()).isEqualTo(1);
    assertThat(optimum.certificate().within(1e-12)).isTrue();
  }

  @Test
  void theCertificateRejectsUnfairWastefulAndOverloadedRates() {
    Network network = Textbook.line(2, 1).withAlpha(AlphaFair.MAX_MIN);

    assertThat(MaxMinCertifier.certify(network, new double[] {0.25, 0.75, 0.75}).gap())
        .isCloseTo(2 / 3.0, within(1e-12));
    assertThat(MaxMinCertifier.certify(network, new double[] {0.4, 0.4, 0.4}).gap())
        .isCloseTo(0.2, within(1e-12));
    assertThat(MaxMinCertifier.certify(network, new double[] {0.6, 0.6, 0.6}).residual())
        .isCloseTo(0.2, within(1e-12));
  }

  @Property(seed = "75", tries = 300)
  void everyFlowHasABottleneck(@ForAll long seed) {
    Optimum optimum = solver.solve(HardNetworks.at(AlphaFair.MAX_MIN, seed, 30, 12));

    assertThat(optimum.certificate().within(1e-10)).isTrue();
  }

  @Test
  void refusesToMixWithOtherAlphas() {
    Flow fair = Flow.over("a", "L").withUtility(new AlphaFair(1, AlphaFair.MAX_MIN));

    assertThatThrownBy(() -> solver.solve(Textbook.oneLink(1, fair, Flow.over("b", "L"))))
        .isInstanceOf(RefusedException.class);
  }
}
