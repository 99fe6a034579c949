package org.numsim.ui.presenter.playback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.numsim.ui.presenter.playback.RunFixtures.LINE;
import static org.numsim.ui.presenter.playback.RunFixtures.PAIR;
import static org.numsim.ui.presenter.playback.RunFixtures.finish;
import static org.numsim.ui.presenter.playback.RunFixtures.runState;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.numsim.network.Event;
import org.numsim.network.Flow;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;
import org.numsim.simulation.Epoch;
import org.numsim.simulation.Status;
import org.numsim.ui.presenter.edit.Draft;
import org.numsim.ui.presenter.edit.Edit;

class EditableRunTest {
  private static Network network(EditableRun run) {
    return runState(run).now().network();
  }

  private static void steps(EditableRun run, int count) {
    for (int k = 0; k < count; k++) {
      run.simulation().step();
    }
  }

  private static void settlesAt(EditableRun run, double... rates) {
    RunState last = finish(run);
    assertThat(last.status()).isEqualTo(Status.CONVERGED);
    assertThat(last.now().rates()).containsExactly(rates, within(1e-3));
  }

  @Test
  void aNewRuleOrStartPriceRestartsTheRun() {
    EditableRun run = RunFixtures.run(PAIR);
    run.apply(Edit.method("custom"));
    for (Edit edit : List.of(Edit.setting("rule", "t"), Edit.setting("start-price", "7"))) {
      steps(run, 3);
      run.apply(edit);
      assertThat(runState(run).now().round()).isZero();
    }
    assertThat(runState(run).now().prices()).containsOnly(7);
  }

  @Test
  void followsEachKindOfEditToItsNewOptimum() {
    EditableRun run = RunFixtures.run(PAIR);
    steps(run, 3);
    run.apply(Edit.capacity(network(run), 0, 24));
    settlesAt(run, 6, 18);
    run.apply(Edit.weight(network(run), 0, 3));
    settlesAt(run, 12, 12);
    run.apply(Edit.add(Flow.between("new", "A", "B").withWeight(6)));
    settlesAt(run, 6, 6, 12);
    run.apply(Edit.remove(network(run), 0));
    settlesAt(run, 8, 16);
    assertThat(runState(run).trace().epochs())
        .extracting(Epoch::change)
        .containsExactly("start", "L becomes 24", "light weighs 3", "new added", "light removed");
  }

  @Test
  void followsEditsOfFlowsWithSeveralPaths() {
    EditableRun run =
        RunFixtures.run(
            """
            paths: 2
            links: [{id: a, from: A, to: B, capacity: 2}, {id: b, from: A, to: B, capacity: 4}]
            flows: [{id: f, from: A, to: B}]
            """);
    settlesAt(run, 6);
    run.apply(Edit.add(Flow.between("new", "A", "B")));
    settlesAt(run, 3, 3);
    run.apply(Edit.capacity(network(run), 0, 0));
    settlesAt(run, 2, 2);
    run.undoOrRedo(-1);
    settlesAt(run, 3, 3);
    run.apply(Edit.setting("paths", "1"));
    settlesAt(run, 1, 1);
    run.apply(Edit.setting("paths", "any"));
    settlesAt(run, 3, 3);
    run.undoOrRedo(-1);
    settlesAt(run, 1, 1);
  }

  @Test
  void editsTheEventThatIsInForceAndKeepsLaterOnes() {
    EditableRun run =
        RunFixtures.run(
            PAIR + "events: [{at: 5, link: L, capacity: 4}, {at: 500, link: L, capacity: 8}]");
    steps(run, 10);
    run.apply(Edit.capacity(network(run), 0, 20));
    assertThat(network(run).capacity(0)).isEqualTo(20);
    Draft draft = run.history().present();
    assertThat(draft.scenario().events())
        .containsExactly(new Event(5, "L", 20), new Event(500, "L", 8));
    assertThat(draft.scenario().network().capacity(0)).isEqualTo(12);
    settlesAt(run, 2, 6);
  }

  @Test
  void editsTheDeclaredCapacityBeforeAnyEvent() {
    EditableRun run = RunFixtures.run(PAIR + "events: [{at: 50, link: L, capacity: 4}]");
    steps(run, 10);
    run.apply(Edit.capacity(network(run), 0, 20));
    assertThat(network(run).capacity(0)).isEqualTo(20);
    settlesAt(run, 1, 3);
  }

  @Test
  void aDragMakesOneMarkAndOneStepToUndo() {
    EditableRun run = RunFixtures.run(LINE);
    Object drag = new Object();
    for (String alpha : List.of("1.5", "2", "3")) {
      steps(run, 2);
      run.apply(Edit.setting("alpha", alpha).during(drag));
    }
    steps(run, 2);
    run.apply(Edit.setting("alpha", "4").during(new Object()));
    assertThat(runState(run).trace().epochs())
        .extracting(Epoch::at, Epoch::change)
        .containsExactly(tuple(0.0, "start"), tuple(2.0, "α 3"), tuple(8.0, "α 4"));
    run.undoOrRedo(-1);
    run.undoOrRedo(-1);
    assertThat(run.history().present().settings().given()).isEmpty();
    assertThat(run.history().unsaved()).isFalse();
    assertThat(run.undoOrRedo(-1)).isFalse();
  }

  @Test
  void aRefusedEditChangesNothing() {
    EditableRun run = RunFixtures.run(LINE);
    steps(run, 4);
    RunState before = runState(run);
    assertThatThrownBy(() -> run.apply(Edit.setting("alpha", "0")))
        .isInstanceOf(RefusedException.class);
    assertThatThrownBy(() -> run.apply(Edit.add(Flow.between("back", "C", "A"))))
        .hasMessageContaining("no route");
    assertThat(runState(run).now()).isSameAs(before.now());
    assertThat(runState(run).undo()).isNull();
    settlesAt(run, 2, 4, 4);
  }

  @Test
  void theLastFlowCanBeRemovedAndBroughtBack() {
    EditableRun run = RunFixtures.run(PAIR);
    run.apply(Edit.remove(network(run), 0));
    run.apply(Edit.remove(network(run), 0));
    assertThat(network(run).flowCount()).isZero();
    run.undoOrRedo(-1);
    settlesAt(run, 12);
  }

  @Test
  void anotherMethodStartsAgainWithoutTheOldOnesStep() {
    EditableRun run = RunFixtures.run(LINE + "settings: {method: gradient, step: 0.01, delay: 1}");
    steps(run, 7);
    run.apply(Edit.method("adaptive"));
    assertThat(runState(run).now().round()).isZero();
    assertThat(run.history().present().settings().given())
        .isEqualTo(Map.of("method", "adaptive", "delay", "1"));
  }

  @Test
  void anEditRestartsTheTimeLimitButTheSavedLimitStays() {
    EditableRun rounds = RunFixtures.run(LINE + "settings: {rounds: 40}");
    finish(rounds);
    rounds.apply(Edit.capacity(network(rounds), 0, 9));
    assertThat(finish(rounds).now().round()).isEqualTo(80);
    assertThat(rounds.history().present().stored().settings()).isEqualTo(Map.of("rounds", "40"));

    EditableRun seconds = RunFixtures.run(PAIR + "settings: {method: tcp, duration: 2}");
    finish(seconds);
    seconds.apply(Edit.capacity(network(seconds), 0, 24));
    assertThat(finish(seconds).now().time()).isCloseTo(4, within(1e-9));
  }

  @Test
  void saysThatARunOscillatesLongBeforeItsLimit() {
    // The load 4/p has slope −36 at the optimum, so steps above 2/36 are unstable.
    EditableRun run = RunFixtures.run(PAIR + "settings: {method: gradient, step: 0.07}");
    steps(run, 300);
    assertThat(run.simulation().finished()).isFalse();
    assertThat(runState(run).headline()).isEqualTo("Oscillating");
    assertThat(runState(run).advice()).contains("stable limit").doesNotContain("--");
    run.apply(Edit.setting("step", "0.02"));
    assertThat(runState(run).status()).isNull();
    settlesAt(run, 3, 9);
  }

  /** 0 stands for undo, 1 for redo, and any other number for a new capacity. */
  @Property(seed = "61", tries = 40)
  void undoAndRedoWalkTheListOfEdits(
      @ForAll @Size(max = 25) List<@IntRange(max = 4) Integer> moves) {
    EditableRun run = RunFixtures.run(PAIR);
    List<Double> capacities = new ArrayList<>(List.of(12.0));
    int place = 0;
    for (int move : moves) {
      run.simulation().step();
      if (move < 2) {
        run.undoOrRedo(2 * move - 1);
        place = Math.max(0, Math.min(capacities.size() - 1, place + 2 * move - 1));
      } else if (capacities.get(place) != move) {
        run.apply(Edit.capacity(network(run), 0, move));
        capacities.subList(++place, capacities.size()).clear();
        capacities.add((double) move);
      }
      assertThat(network(run).capacity(0)).isEqualTo(capacities.get(place));
      assertThat(run.history().unsaved()).isEqualTo(place > 0);
    }
  }
}
