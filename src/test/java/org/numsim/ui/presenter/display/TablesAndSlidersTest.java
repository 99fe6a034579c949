package org.numsim.ui.presenter.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numsim.ui.presenter.playback.RunFixtures.LINE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.numsim.chart.Item;
import org.numsim.chart.MapLayout;
import org.numsim.chart.View;
import org.numsim.chart.Viewport;
import org.numsim.ui.presenter.display.TableContents.TableQuery;
import org.numsim.ui.presenter.edit.Edit;
import org.numsim.ui.presenter.playback.EditableRun;
import org.numsim.ui.presenter.playback.RunFixtures;
import org.numsim.ui.presenter.playback.RunState;

class TablesAndSlidersTest {
  private static List<String> column(TableContents rows, int column) {
    return IntStream.range(0, rows.size()).mapToObj(row -> rows.cell(row, column)).toList();
  }

  @Test
  void sortsFiltersAndFindsTheSelection() {
    RunState runState = RunFixtures.finish(RunFixtures.run(LINE));
    View view = View.PLAIN.selecting(Item.flow("long"));
    DisplayState state =
        new DisplayState(
            runState, view, MapLayout.of(runState.now().network()), Viewport.WHOLE, List.of());
    TableQuery plain = new TableQuery(true, -1, false, "");
    TableContents fastest = new TableContents(state, plain.clicked(2));
    assertThat(column(fastest, 2)).containsExactly("4", "4", "2");
    assertThat(column(fastest, 4)).containsExactly("0.25", "0.25", "0.5");
    assertThat(fastest.selectedRow()).isEqualTo(2);
    assertThat(column(new TableContents(state, plain.clicked(2).clicked(2)), 2)).startsWith("2");
    assertThat(plain.clicked(2).clicked(2).clicked(2).column()).isEqualTo(-1);
    assertThat(column(new TableContents(state, plain.clicked(0).finding(" L")), 0))
        .containsExactly("left", "long");
    assertThat(new TableContents(state, new TableQuery(false, -1, false, "")).selectedRow())
        .isEqualTo(-1);
  }

  @Property(seed = "62", tries = 200)
  void sortsNumbersOfAnySizeAsAStableSortDoes(
      @ForAll List<@IntRange(min = -300, max = 300) Integer> codes, @ForAll boolean descending) {
    double[] values =
        codes.stream()
            .mapToDouble(c -> Math.signum(c) * Math.pow(10, 2.0 * Math.abs(c) - 300))
            .toArray();
    Comparator<Integer> ascending = Comparator.comparing(codes::get);
    int[] rows = IntStream.range(0, values.length).toArray();
    assertThat(TableContents.byNumber(rows, row -> values[row], descending))
        .containsExactly(
            Arrays.stream(rows)
                .boxed()
                .sorted(descending ? ascending.reversed() : ascending)
                .mapToInt(row -> row)
                .toArray());
  }

  @Test
  void theStepSliderCentresOnTheStepInForceAndThenHoldsItsScale() {
    EditableRun run = RunFixtures.run(LINE + "settings: {method: gradient, step: 0.001}");
    SliderModel step = SliderModel.of(RunFixtures.runState(run)).get(0);
    int middle = step.position(RunFixtures.runState(run));
    assertThat(step.text(middle)).isEqualTo("0.001");
    assertThat(middle).isEqualTo(step.lastPosition() / 2);
    run.apply(Edit.setting("step", step.text(step.lastPosition())));
    assertThat(step.position(RunFixtures.runState(run))).isEqualTo(step.lastPosition());
    run.apply(Edit.setting("step", "250"));
    assertThat(step.text(step.position(RunFixtures.runState(run)))).isEqualTo("250");
  }

  @Test
  void slidersFollowWhatTheMethodReads() {
    RunState queues =
        RunFixtures.runState(RunFixtures.run(LINE + "settings: {method: drift-plus-penalty}"));
    assertThat(SliderModel.of(queues))
        .extracting(SliderModel::title)
        .containsExactly("V", "α", "Delay", "Loss");
    RunState newton = RunFixtures.runState(RunFixtures.run(LINE + "settings: {method: newton}"));
    assertThat(SliderModel.of(newton).get(1).enabled(newton)).isTrue();
    assertThat(SliderModel.of(newton).get(2).enabled(newton)).isFalse();
  }
}
