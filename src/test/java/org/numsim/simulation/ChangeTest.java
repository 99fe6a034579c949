package org.numsim.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.numsim.simulation.Runs.line;
import static org.numsim.simulation.Runs.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.method.Quantity;
import org.numsim.method.Settings;
import org.numsim.network.Flow;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.simulation.Trace.Subject;

class ChangeTest {
  private static final Scenario LINE = line(2, 3);

  private static Simulation settled(Scenario scenario, String words) {
    Simulation simulation = new Simulation(scenario, settings(words));
    simulation.run();
    return simulation;
  }

  private static Scenario withFlows(Scenario scenario, List<Flow> flows) {
    return scenario.withNetwork(scenario.network().withFlows(flows));
  }

  @Property(tries = 25, seed = "21")
  void anySeriesOfEditsEndsAtTheEditedOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    Scenario scenario = Runs.random(seed, 1, 1);
    Settings settings = Settings.DEFAULTS;
    Simulation simulation = new Simulation(scenario, settings);
    for (int edit = 0; edit < 15; edit++) {
      Network network = scenario.network();
      List<Flow> flows = new ArrayList<>(network.flows());
      int flow = random.nextInt(flows.size());
      switch (random.nextInt(8)) {
        case 0 -> network = network.withCapacity(random.nextInt(6), 5 * random.nextInt(4));
        case 1 -> flows.set(flow, flows.get(flow).withWeight(0.1 + 9 * random.nextDouble()));
        case 2 -> flows.add(flow, Flow.between("new" + edit, "n0", "n2"));
        case 3 -> flows.subList(flow, flows.size() > 1 ? flow + 1 : flow).clear();
        case 4 -> settings = settings.with("alpha", 0.5 + random.nextInt(10));
        case 5 -> settings = settings.with("delay", random.nextInt(3));
        case 6 -> settings = settings.with("method", random.nextBoolean() ? "scaled" : "adaptive");
        default -> settings = settings.with("step", 0.05 + 0.1 * random.nextDouble());
      }
      scenario = scenario.withNetwork(network.withFlows(flows));
      simulation.change(scenario, settings, "edit");
      for (int round = random.nextInt(20); round > 0; round--) {
        simulation.step();
      }
    }
    Result result = simulation.run();

    assertThat(result.status()).as(result.advice()).isEqualTo(Status.CONVERGED);
    Optimality.assertHolds(result.last());
  }

  @Test
  void anotherMethodGoesOnFromThePresentPrices() {
    Simulation simulation = settled(LINE, "");
    double[] prices = simulation.snapshot().prices();
    simulation.change(LINE, settings("method gradient"), "gradient");

    assertThat(simulation.snapshot().prices()).containsExactly(prices);
  }

  @Test
  void pricesOfAnotherScaleAreNotCarriedOver() {
    Scenario gigabit = line(2, 1e9);
    Simulation simulation = settled(gigabit, "");
    long before = simulation.snapshot().round();
    simulation.change(gigabit, settings("alpha 10"), "alpha 10");
    Result result = simulation.run();

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.last().round() - before).isLessThan(50);
  }

  @Test
  void aRunRecoversFromAnInfeasibleEditAndFromARunaway() {
    Simulation simulation = settled(LINE, "");
    Flow greedy = Flow.over("greedy", "L0").withBounds(5, 9);
    simulation.change(withFlows(LINE, List.of(greedy)), Settings.DEFAULTS, "greedy");
    assertThat(simulation.run().status()).isEqualTo(Status.INFEASIBLE);
    simulation.change(LINE, settings("method gradient step 1e14"), "step");
    assertThat(simulation.run().status()).isEqualTo(Status.DIVERGED);
    simulation.change(LINE, Settings.DEFAULTS, "back");

    assertThat(simulation.run().last().rates())
        .containsExactly(new double[] {1, 2, 2}, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"alpha 0", "alpha max-min", "method tcp"})
  void aRefusedEditLeavesTheRunAsItWas(String words) {
    Simulation simulation = settled(LINE, "");
    Snapshot before = simulation.snapshot();

    assertThatThrownBy(() -> simulation.change(LINE, settings(words), "bad"))
        .isInstanceOf(RefusedException.class);
    assertThat(simulation.snapshot()).isSameAs(before);
    assertThat(simulation.trace().epochs()).hasSize(1);
    assertThat(simulation.finished()).isTrue();
  }

  @Test
  void aFlowKeepsItsHistoryWhenAnEarlierOneIsRemoved() {
    Simulation simulation = settled(LINE, "");
    simulation.change(withFlows(LINE, LINE.network().flows().subList(1, 3)), settings(""), "gone");
    Trace trace = simulation.run().trace();
    Trace.Sample last = trace.samples().get(trace.samples().size() - 1);

    assertThat(trace.flows()).extracting(Subject::id).containsExactly("long", "short0", "short1");
    assertThat(last.value(Quantity.RATE, trace.flows().get(0))).isNaN();
    assertThat(last.value(Quantity.RATE, trace.flows().get(2))).isCloseTo(3, within(1e-5));
  }

  @Test
  void endlessEditsKeepTheTraceBounded() {
    Simulation simulation = settled(LINE, "");
    for (int edit = 0; edit < 1500; edit++) {
      List<Flow> flows = List.of(LINE.network().flow(0), Flow.over("guest" + edit, "L1"));
      simulation.change(withFlows(LINE, flows), Settings.DEFAULTS, "guest" + edit);
      simulation.step();
      simulation.step();
      simulation.step();
    }
    Trace trace = simulation.trace();
    Subject guest = trace.flows().stream().filter(s -> s.id().equals("guest1499")).findAny().get();

    assertThat(trace.samples()).hasSizeLessThan(2000);
    assertThat(trace.epochs())
        .hasSizeLessThan(210)
        .last()
        .extracting(Epoch::change)
        .isEqualTo("guest1499");
    assertThat(trace.flows()).hasSizeLessThanOrEqualTo(256);
    assertThat(Arrays.stream(trace.column(Quantity.RATE, guest)).filter(Double::isFinite))
        .hasSizeBetween(1, 3);
  }
}
