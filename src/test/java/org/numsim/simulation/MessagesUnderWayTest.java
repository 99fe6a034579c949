package org.numsim.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An edit or an event must not disturb the messages, or the rates, that it does not concern. */
class MessagesUnderWayTest {
  private static final String NETWORK =
      """
      links:
        - {id: a, capacity: 10}
        - {id: b, capacity: 4}
        - {id: apart, capacity: 3}
      flows:
        - {id: other, path: [apart]}
        - {id: long, path: [a, b], weight: 2}
        - {id: left, path: [a]}
        - {id: right, path: [b]}
      """;
  private static final String TWO_PATHS = NETWORK.replace("path: [a]", "paths: [[a], [b]]");
  private static final String GRADIENT = "method gradient step 0.02 start-price 1 ";
  private static final String LOSSY = " delay 2 loss 0.2 update-probability 0.7 noise 0.02";

  private static Simulation after(int rounds, String scenario, String words) {
    Simulation run = new Simulation(Runs.yaml(scenario), Runs.settings(words));
    play(run, rounds);
    return run;
  }

  private static void play(Simulation run, int rounds) {
    IntStream.range(0, rounds).forEach(round -> run.step());
  }

  private static double[] onAAndB(Simulation run) {
    Snapshot now = run.snapshot();
    return Stream.of("long", "left", "right")
        .mapToDouble(id -> now.rates()[now.network().flowNumber(id)])
        .toArray();
  }

  @Test
  void aNewStepChangesNoRateUntilARoundIsPlayed() {
    for (String method :
        List.of(
            "gradient",
            "scaled",
            "adaptive",
            "fista",
            "tseng",
            "primal",
            "custom",
            "custom rate-rule rate*marginal/price")) {
      for (String signalling : List.of("", " delay 3", LOSSY)) {
        checkNewStep(NETWORK, "start-price 1 method " + method + signalling);
        if (List.of("gradient", "adaptive").contains(method)) {
          checkNewStep(TWO_PATHS, "start-price 1 method " + method + signalling);
        }
      }
    }
  }

  private static void checkNewStep(String scenario, String words) {
    Simulation run = after(8, scenario, words + " step 0.01");
    Snapshot before = run.snapshot();
    for (String step : List.of(" step 0.02", " step 0.005")) {
      run.change(Runs.yaml(scenario), Runs.settings(words + step), "step");
      assertArrayEquals(
          before.pathRates().rates(), run.snapshot().pathRates().rates(), 1e-12, words);
      assertArrayEquals(before.prices(), run.snapshot().prices(), words);
    }
  }

  @Test
  void anEditThatChangesNothingLeavesTheRunAsItWouldHaveBeen() {
    for (String scenario : List.of(NETWORK, TWO_PATHS)) {
      Simulation edited = after(8, scenario, GRADIENT + LOSSY);
      edited.change(Runs.yaml(scenario), Runs.settings(GRADIENT + LOSSY), "nothing");
      play(edited, 20);
      assertArrayEquals(
          after(28, scenario, GRADIENT + LOSSY).snapshot().prices(), edited.snapshot().prices());
    }
  }

  @Test
  void editsOfAnotherPartOfTheNetworkLeaveThisPartAlone() {
    String words = GRADIENT + "delay 3";
    String other = "  - {id: other, path: [apart]}\n";
    for (String changed :
        List.of(
            NETWORK.replace("capacity: 3", "capacity: 2"),
            NETWORK.replace("[apart]", "[apart], weight: 3"),
            NETWORK.replace("[apart]", "[apart], alpha: 2"),
            NETWORK.replace(other, ""),
            NETWORK.replace(other, other + other.replace("other", "added")))) {
      Simulation edited = after(8, NETWORK, words);
      edited.change(Runs.yaml(changed), Runs.settings(words), "edit");
      for (int rounds = 8; rounds < 20; rounds++, edited.step()) {
        assertArrayEquals(onAAndB(after(rounds, NETWORK, words)), onAAndB(edited), changed);
      }
    }
  }

  @Test
  void soDoEvents() {
    String words = GRADIENT + "delay 3";
    for (String events :
        List.of(
            NETWORK.replace("[apart]", "[apart], start: 8"),
            NETWORK.replace("[apart]", "[apart], stop: 8"),
            NETWORK + "events: [{at: 8, link: apart, capacity: 1}]\n")) {
      assertArrayEquals(
          onAAndB(after(15, NETWORK, words)), onAAndB(after(15, events, words)), events);
    }
  }

  @Test
  void otherSignallingChangesNoRateUntilARoundIsPlayed() {
    for (String signalling : List.of("delay 3 loss 0.5", "delay 1", "delay 9", "loss 0.1")) {
      Simulation run = after(8, NETWORK, GRADIENT + "delay 3");
      double[] before = run.snapshot().rates();
      run.change(Runs.yaml(NETWORK), Runs.settings(GRADIENT + signalling), "signalling");
      assertArrayEquals(before, run.snapshot().rates(), signalling);
    }
  }

  @Test
  void aFlowWithANewWeightAnswersThePriceThatItHasHeard() {
    Simulation run = after(8, NETWORK, GRADIENT + "delay 3");
    double[] expected = onAAndB(run);
    expected[0] *= 1.5;
    run.change(
        Runs.yaml(NETWORK.replace("weight: 2", "weight: 3")),
        Runs.settings(GRADIENT + "delay 3"),
        "weight");
    assertArrayEquals(expected, onAAndB(run), 1e-12);
  }
}
