package org.numsim.ui.presenter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numsim.ui.presenter.Fixtures.LINE;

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
import org.numsim.ui.presenter.Rows.Query;

class ControlsTest {
  private static List<String> column(Rows rows, int column) {
    return IntStream.range(0, rows.size()).mapToObj(row -> rows.cell(row, column)).toList();
  }

  @Test
  void sortsFiltersAndFindsTheSelection() {
    Frame frame = Fixtures.finish(Fixtures.run(LINE));
    View view = View.PLAIN.selecting(Item.flow("long"));
    Scene scene =
        new Scene(frame, view, MapLayout.of(frame.now().network()), Viewport.WHOLE, List.of());
    Query plain = new Query(true, -1, false, "");
    Rows fastest = new Rows(scene, plain.clicked(1));
    assertThat(column(fastest, 1)).containsExactly("4", "4", "2");
    assertThat(column(fastest, 3)).containsExactly("0.25", "0.25", "0.5");
    assertThat(fastest.selectedRow()).isEqualTo(2);
    assertThat(column(new Rows(scene, plain.clicked(1).clicked(1)), 1)).startsWith("2");
    assertThat(plain.clicked(1).clicked(1).clicked(1).column()).isEqualTo(-1);
    assertThat(column(new Rows(scene, plain.clicked(0).finding(" L")), 0))
        .containsExactly("left", "long");
    assertThat(new Rows(scene, new Query(false, -1, false, "")).selectedRow()).isEqualTo(-1);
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
    assertThat(Rows.byNumber(rows, row -> values[row], descending))
        .containsExactly(
            Arrays.stream(rows)
                .boxed()
                .sorted(descending ? ascending.reversed() : ascending)
                .mapToInt(row -> row)
                .toArray());
  }

  @Test
  void theStepSliderCentresOnTheStepInForceAndThenHoldsItsScale() {
    Run run = Fixtures.run(LINE + "settings: {method: gradient, step: 0.001}");
    Dial step = Dial.of(Fixtures.frame(run)).get(0);
    int middle = step.notch(Fixtures.frame(run));
    assertThat(step.text(middle)).isEqualTo("0.001");
    assertThat(middle).isEqualTo(step.lastNotch() / 2);
    run.apply(Edit.setting("step", step.text(step.lastNotch())));
    assertThat(step.notch(Fixtures.frame(run))).isEqualTo(step.lastNotch());
    run.apply(Edit.setting("step", "250"));
    assertThat(step.text(step.notch(Fixtures.frame(run)))).isEqualTo("250");
  }

  @Test
  void slidersFollowWhatTheMethodReads() {
    Frame queues = Fixtures.frame(Fixtures.run(LINE + "settings: {method: drift-plus-penalty}"));
    assertThat(Dial.of(queues)).extracting(Dial::title).containsExactly("V", "α", "Delay", "Loss");
    Frame newton = Fixtures.frame(Fixtures.run(LINE + "settings: {method: newton}"));
    assertThat(Dial.of(newton).get(1).enabled(newton)).isTrue();
    assertThat(Dial.of(newton).get(2).enabled(newton)).isFalse();
  }
}
