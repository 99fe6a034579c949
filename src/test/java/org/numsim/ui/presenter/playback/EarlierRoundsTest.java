package org.numsim.ui.presenter.playback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.numsim.ui.presenter.playback.RunFixtures.LINE;
import static org.numsim.ui.presenter.playback.RunFixtures.PAIR;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.network.RefusedException;
import org.numsim.simulation.Snapshot;
import org.numsim.ui.presenter.edit.Edit;

class EarlierRoundsTest {
  private static final String TEXTBOOK =
      "settings: {method: gradient, step: 0.01, start-price: 1, rounds: 1e9}";

  private static void steps(EditableRun run, int count) {
    for (int k = 0; k < count; k++) {
      run.simulation().step();
    }
  }

  private static RunState state(EditableRun run) {
    return RunFixtures.runState(run);
  }

  @Test
  void showsTheValuesOfAnEarlierRoundAndOfTheRoundBeforeIt() {
    EditableRun run = RunFixtures.run(PAIR + TEXTBOOK);
    steps(run, 10);

    run.simulation().showRound(2.2);
    run.simulation().stepBack();

    // At price 1 the load is 1 + 3, so the next price is 1 + 0.01 · (4 − 12).
    RunState shown = state(run);
    assertThat(shown.now().prices()).containsExactly(new double[] {0.92}, within(1e-12));
    assertThat(shown.now().rates())
        .containsExactly(new double[] {1 / 0.92, 3 / 0.92}, within(1e-12));
    assertThat(shown.previous().prices()).containsExactly(1);
    assertThat(shown.clock()).isEqualTo("Round 1 of 10");
    assertThat(shown.advice()).isEmpty();
    assertThat(shown.trace().samples()).hasSize(11);
  }

  @Test
  void anEarlierRoundKeepsTheSettingsThatItRanWith() {
    EditableRun run = RunFixtures.run(PAIR + TEXTBOOK);
    steps(run, 3);
    run.apply(Edit.setting("step", "0.02"));
    steps(run, 3);

    run.simulation().showRound(2);

    assertThat(state(run).parameters()).containsEntry("step", 0.01);
    assertThat(state(run).shown().draft().settings().given()).containsEntry("step", "0.01");
    assertThat(state(run).draft().settings().given()).containsEntry("step", "0.02");
  }

  @Test
  void playsThroughTheKeptRoundsAndThenOn() {
    EditableRun run = RunFixtures.run(PAIR + TEXTBOOK);
    steps(run, 3);
    run.simulation().showRound(-5);
    run.simulation().stepBack();

    List<String> clocks = new ArrayList<>();
    for (int k = 0; k < 5; k++) {
      clocks.add(state(run).clock());
      steps(run, 1);
    }

    assertThat(clocks)
        .containsExactly("Round 0 of 3", "Round 1 of 3", "Round 2 of 3", "Round 3", "Round 4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "method: adaptive",
        "method: fista",
        "method: gradient, average: sliding",
        "method: gradient, delay: 2, loss: 0.3, noise: 0.05",
        "method: tcp, protocol: reno",
        "method: tcp, protocol: reno, packets: true"
      })
  void anEditAtAnEarlierRoundGivesTheRunThatItWouldHaveGivenThen(String settings) {
    List<RunState> ends = new ArrayList<>();
    for (int extra : List.of(0, 200)) {
      EditableRun run = RunFixtures.run(LINE + "settings: {" + settings + "}");
      steps(run, 3);
      run.apply(Edit.capacity(state(run).now().network(), 0, 8));
      steps(run, 4);
      double time = run.simulation().time();
      steps(run, extra);
      run.simulation().showRound(time);
      run.apply(Edit.capacity(state(run).now().network(), 1, 5));
      steps(run, 6);
      ends.add(state(run));
    }

    assertThat(ends.get(1).latest().round()).isEqualTo(13);
    assertThat(ends.get(1).now().rates()).isEqualTo(ends.get(0).now().rates());
    assertThat(ends.get(1).now().prices()).isEqualTo(ends.get(0).now().prices());
    assertThat(ends.get(1).trace().epochs()).isEqualTo(ends.get(0).trace().epochs());
  }

  @Test
  void aRefusedEditAtAnEarlierRoundKeepsTheLaterRounds() {
    EditableRun run = RunFixtures.run(LINE);
    steps(run, 4);
    run.simulation().showRound(2);

    assertThatThrownBy(() -> run.apply(Edit.setting("alpha", "0")))
        .isInstanceOf(RefusedException.class);

    assertThat(state(run).clock()).isEqualTo("Round 2 of 4");
    steps(run, 3);
    assertThat(state(run).clock()).isEqualTo("Round 5");
  }

  @Test
  void aLongRunKeepsBoundedRoundsAndSaysWhereSomeAreMissing() {
    EditableRun run = RunFixtures.run(PAIR + TEXTBOOK);
    int capacity = RoundHistory.capacity(state(run).now());
    steps(run, 3 * capacity);

    run.simulation().showRound(1.5 * capacity);
    assertThat(state(run).advice()).contains("only some rounds");
    assertThat(state(run).now().time()).isCloseTo(1.5 * capacity, within(16.0));
    assertThat(state(run).previous().round()).isEqualTo(state(run).now().round() - 1);
    for (int round : List.of(100, 3 * capacity - 100)) {
      run.simulation().showRound(round);
      assertThat(state(run).now().round()).isEqualTo(round);
      assertThat(state(run).advice()).isEmpty();
    }
    run.simulation().showRound(0);
    steps(run, capacity);
    assertThat(run.simulation().time())
        .as("the time after all kept rounds")
        .isGreaterThanOrEqualTo(3 * capacity);
  }

  @Test
  void aLargeNetworkKeepsFewRounds() {
    Snapshot small = state(RunFixtures.run(PAIR)).now();
    Snapshot large =
        new Snapshot(
            0,
            0,
            small.network(),
            new double[500_000],
            small.prices(),
            small.loads(),
            Map.of(),
            small.certificate(),
            null,
            null);

    assertThat(RoundHistory.capacity(large) * 500_000L * Double.BYTES)
        .isLessThanOrEqualTo(32L << 20);
  }

  @Test
  void aChangeThatNeedsNoRoundsIsFollowedByEnoughToSeeIt() {
    EditableRun run =
        RunFixtures.run(
            "links: [{id: L, capacity: 6}, {id: M, capacity: 4}]\n"
                + "flows: [{id: f, path: [L]}, {id: g, path: [M]}]\n"
                + "events: [{at: 100, link: L, capacity: 5}]");
    long converged = RunFixtures.finish(run).now().round();

    run.apply(Edit.capacity(state(run).now().network(), 1, 0));
    RunState after = RunFixtures.finish(run);

    assertThat(after.now().round()).isEqualTo(converged + converged / 5);
    assertThat(after.now().rates()).containsExactly(new double[] {5, 0}, within(1e-4));
    assertThat(after.headline()).isEqualTo("Converged");
  }
}
