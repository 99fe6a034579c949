package org.numsim.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.numsim.method.Networks.simulate;
import static org.numsim.method.Networks.threeFlows;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.numsim.network.Flow;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;
import org.numsim.simulation.Result;
import org.numsim.simulation.Status;

/** Each method inherits the contract, and adds what is its own. */
class EveryMethodTest {
  /** The long flow is worth less than the two short ones, so the optimum is (0, 2, 1). */
  private static final Network LINEAR = Networks.twoLinks(2, 1).withAlpha(0);

  @Test
  void noMethodLacksTheContract() {
    Stream<String> tested =
        Arrays.stream(getClass().getDeclaredClasses())
            .filter(type -> type.isAnnotationPresent(Nested.class))
            .map(type -> type.getSimpleName().toLowerCase(Locale.ROOT));
    assertThat(tested)
        .containsExactlyInAnyOrderElementsOf(
            Networks.methods().stream().map(name -> name.replace("-", "")).toList());
  }

  /** The methods with one constant step and no momentum. */
  abstract static class Subgradient extends MethodContract {
    Subgradient(String method) {
      super(method);
    }

    @Test
    @Override
    void meetsLinearUtilities() {
      Result last = simulate(LINEAR, method, "rounds", 5000).run();
      assertThat(last.status()).isEqualTo(Status.OSCILLATING);
      assertThat(last.advice()).contains("--average running");
      Result mean = simulate(LINEAR, method, "rounds", 20_000, "average", "running").run();
      assertThat(mean.last().rates()).containsExactly(new double[] {0, 2, 1}, within(0.02));
    }
  }

  @Nested
  class Adaptive extends MethodContract {
    Adaptive() {
      super("adaptive");
    }
  }

  @Nested
  class Scaled extends MethodContract {
    Scaled() {
      super("scaled");
    }
  }

  @Nested
  class Gradient extends Subgradient {
    Gradient() {
      super("gradient");
    }

    @Test
    void namesAStableStepThatWorks() {
      String advice = simulate(threeFlows(), method, "step", 0.1, "rounds", 500).run().advice();
      assertThat(advice).contains("above the stable limit");
      String step = advice.replaceAll(".*Try --step ([^,]*),.*", "$1");
      assertThat(simulate(threeFlows(), method, "step", step).run().status())
          .isEqualTo(Status.CONVERGED);
    }

    @Test
    void convergesUnderDelayAndLoss() {
      assertThat(simulate(Networks.twoLinks(2, 1), method, "delay", 4, "loss", 0.2).run().status())
          .isEqualTo(Status.CONVERGED);
    }

    @Test
    void refusesCurvatureThatOverflows() {
      assertThatThrownBy(() -> Networks.start(Networks.twoLinks(2e9, 1e9).withAlpha(50), method))
          .isInstanceOf(RefusedException.class)
          .hasMessageContaining("Lower alpha");
    }
  }

  @Nested
  class DriftPlusPenalty extends Subgradient {
    DriftPlusPenalty() {
      super("drift-plus-penalty");
    }

    @Test
    void queuesTheFirstOverload() {
      Dynamics run = Networks.start(threeFlows(), method, "v", 363);
      run.step();
      assertThat(run.state().extras().get(Quantity.VIRTUAL_QUEUE)).containsExactly(23, 14, 14);
    }

    @Test
    void advisesInTermsOfV() {
      assertThat(simulate(threeFlows(), method, "v", 10, "rounds", 500).run().advice())
          .contains("Try --v");
    }
  }

  @Nested
  class Custom extends Subgradient {
    Custom() {
      super("custom");
    }
  }

  @Nested
  class Tseng extends MethodContract {
    Tseng() {
      super("tseng");
    }
  }

  @Nested
  class Fista extends MethodContract {
    Fista() {
      super("fista");
    }
  }

  @Nested
  class DoubleSmoothing extends MethodContract {
    DoubleSmoothing() {
      super("double-smoothing");
    }

    @Test
    void reachesItsAccuracyAndNoMore() {
      Result result = simulate(threeFlows(), method, "accuracy", 0.01).run();
      assertThat(result.last().certificate().error()).isBetween(1e-4, 0.01);
      assertThat(result.last().round()).isLessThan(10_000);
      assertThat(result.advice()).contains("--accuracy");
    }
  }

  @Nested
  class Multipliers extends MethodContract {
    Multipliers() {
      super("multipliers");
    }

    @Test
    @Override
    void meetsLinearUtilities() {
      Result result = simulate(LINEAR, method).run();
      assertThat(result.status()).isEqualTo(Status.CONVERGED);
      assertThat(result.last().rates()).containsExactly(new double[] {0, 2, 1}, within(1e-5));
    }
  }

  @Nested
  class Newton extends MethodContract {
    Newton() {
      super("newton");
    }

    @Test
    void isFarSlowerWithThePapersConstant() {
      Result paper = simulate(threeFlows(), method, "cubic", "paper").run();
      assertThat(paper.status()).isEqualTo(Status.CONVERGED);
      assertThat(paper.last().round())
          .isGreaterThan(10 * simulate(threeFlows(), method).run().last().round());
    }

    @Test
    void stopsAtRoundingAndBlamesALaggingAverage() {
      Result result = simulate(threeFlows(), method, "average", "running").run();
      assertThat(result.last().round()).isLessThan(100);
      assertThat(result.advice()).contains("--average none");
    }

    @Test
    void takesASingularHessian() {
      Network twins =
          Networks.twoLinks(2, 2)
              .withFlows(
                  List.of(
                      Flow.over("free", "a", "b"), Flow.over("held", "a", "b").withBounds(0, 0.5)));
      assertThat(simulate(twins, method, "tolerance", 1e-10).run().status())
          .isEqualTo(Status.CONVERGED);
    }

    @Test
    void refusesANetworkTooLargeForItsHessian() {
      assertThatThrownBy(() -> Networks.start(Networks.random(1, 700, 2000), method))
          .isInstanceOf(RefusedException.class)
          .hasMessageContainingAll("600 links", "adaptive");
    }
  }

  @Nested
  class BregmanFlow extends MethodContract {
    BregmanFlow() {
      super("bregman-flow");
    }

    @Test
    void takesFewerRoundsOnAQuickerClock() {
      Stream<Long> rounds =
          Stream.of("exponential", "4", "2")
              .map(order -> simulate(threeFlows(), method, "order", order).run())
              .map(result -> result.status() == Status.CONVERGED ? result.last().round() : -1);
      assertThat(rounds).isSorted().doesNotHaveDuplicates().doesNotContain(-1L);
    }
  }

  @Nested
  class Primal extends MethodContract {
    Primal() {
      super("primal");
    }

    @Override
    double percent() {
      return 10;
    }

    @Override
    List<Status> outcomes() {
      // On one link the opening price can be the optimal one, and then the penalty is exact.
      return List.of(Status.SLOW, Status.CONVERGED);
    }

    @Test
    void settlesAtThePenalisedOptimum() {
      // The opening price is 2/4, so at B = 1 the free flow solves 1/x = (1 + x)/8.
      Network network =
          Networks.oneLink(4, Flow.over("held", "a").withBounds(0, 1), Flow.over("free", "a"));
      Result result = simulate(network, method, "stiffness", 1).run();
      assertThat(result.last().rates()[1]).isCloseTo((Math.sqrt(33) - 1) / 2, within(1e-8));
      assertThat(result.advice()).contains("has settled", "20% from the true optimum");
    }

    @Test
    void comesCloserAsThePenaltyStiffens() {
      double soft =
          simulate(threeFlows(), method, "stiffness", 200).run().last().certificate().error();
      double hard =
          simulate(threeFlows(), method, "stiffness", 2000).run().last().certificate().error();
      assertThat(soft / hard).isCloseTo(10, within(1.0));
    }

    @Test
    @Override
    void meetsLinearUtilities() {
      assertThat(simulate(LINEAR, method).run().last().rates())
          .containsExactly(new double[] {0, 2, 1}, within(0.05));
    }
  }
}
