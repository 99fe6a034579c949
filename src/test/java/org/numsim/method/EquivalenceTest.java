package org.numsim.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.numsim.dual.FistaRule;
import org.numsim.dual.GradientRule;
import org.numsim.dual.Iteration;
import org.numsim.dual.PriceRule;
import org.numsim.dual.QueueRule;
import org.numsim.dual.TsengRule;
import org.numsim.network.Network;

/** Runs that theory says are the same, compared iterate by iterate. */
class EquivalenceTest {
  private static final double STEP = 1.0 / 300;
  private static final int ROUNDS = 200;

  private static void assertSame(State state, double[] rates, double[] prices) {
    assertThat(state.rates()).containsExactly(rates, within(1e-10));
    assertThat(state.prices()).containsExactly(prices, within(1e-10));
  }

  @Property(seed = "1", tries = 6)
  void driftPlusPenaltyIsTheGradientMethod(@ForAll long seed) {
    Network network = Networks.random(seed, 6, 10);
    Dynamics queues = Networks.start(network, "drift-plus-penalty", "v", 1 / STEP);
    Dynamics gradient = Networks.start(network, "gradient", "step", STEP);
    for (int round = 0; round < ROUNDS; round++) {
      assertSame(queues.state(), gradient.state().rates(), gradient.state().prices());
      queues.step();
      gradient.step();
    }
  }

  @Property(seed = "2", tries = 6)
  void agentsDoWhatTheGeneralMethodDoes(@ForAll long seed) {
    Network network = Networks.random(seed, 6, 10);
    Map<String, PriceRule> rules =
        Map.of(
            "gradient", new GradientRule(STEP),
            "drift-plus-penalty", new QueueRule(1 / STEP),
            "tseng", new TsengRule(STEP),
            "fista", new FistaRule(STEP));
    rules.forEach(
        (method, rule) -> {
          Dynamics agents = Networks.start(network, method, "step", STEP, "v", 1 / STEP);
          Iteration general = rule.start(NetworkProgram.of(network), new double[6]);
          for (int round = 0; round < ROUNDS; round++) {
            assertSame(agents.state(), general.point().x(), general.point().prices());
            assertThat(agents.term(agents.state()).weight()).isEqualTo(general.weight());
            agents.step();
            general.step();
          }
        });
  }
}
