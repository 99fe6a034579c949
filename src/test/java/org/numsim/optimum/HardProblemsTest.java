package org.numsim.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.optimum.relaxation.Relaxation;
import org.numsim.optimum.search.DualProblem;

class HardProblemsTest {
  @Property(seed = "71", tries = 600)
  void meetsTheOptimalityConditionsToTenDigits(@ForAll long seed) {
    Network network = HardNetworks.curved(seed, 30);

    Optimum optimum = new Solver(1e-10).solve(network);

    assertThat(optimum.certificate().within(1e-10)).isTrue();
    assertThat(Kkt.violation(network, optimum.rates(), optimum.prices())).isLessThan(1e-9);
  }

  @Property(seed = "72", tries = 100)
  void theFallbackGetsThereAloneFromPricesOfZero(@ForAll long seed) {
    Network network = HardNetworks.curved(seed, 12);
    DualProblem problem = new DualProblem(network);
    Relaxation search = new Relaxation(problem, new double[network.linkCount()], Progress.NONE);

    assertThat(search.reach(1e-10)).isTrue();
    assertThat(Kkt.violation(network, problem.answers(search.prices()), search.prices()))
        .isLessThan(1e-9);
  }

  @Property(seed = "78", tries = 100)
  void warmPricesOnAnotherScaleDoNoHarm(@ForAll long seed) {
    Network network = HardNetworks.curved(seed, 12);
    Solver solver = new Solver(1e-10);

    Optimum optimum = solver.solve(network, solver.solve(network.withAlpha(3)).prices());

    assertThat(Kkt.violation(network, optimum.rates(), optimum.prices())).isLessThan(1e-9);
  }

  @Property(seed = "73", tries = 150)
  void throughputMatchesTheSimplexMethod(@ForAll long seed) {
    Network network = HardNetworks.at(0, seed, 12, 2);

    Optimum optimum = new Solver(1e-9).solve(network);

    assertThat(optimum.certificate().within(1e-9)).isTrue();
    assertThat(optimum.certificate().utility())
        .isCloseTo(MultipathNetworks.simplex(network).orElseThrow(), withinPercentage(1e-5));
  }

  @Property(seed = "74", tries = 100)
  void throughputIsCertifiedOverTwelveDecades(@ForAll long seed) {
    Optimum optimum = new Solver(1e-10).solve(HardNetworks.at(0, seed, 30, 12));

    assertThat(optimum.certificate().within(1e-10)).isTrue();
  }
}
