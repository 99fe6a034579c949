package org.numsim.ui.panel;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.explain.MathLine;
import org.numsim.chart.explain.ProblemStatement;
import org.numsim.ui.presenter.display.DisplayState;
import org.numsim.ui.presenter.task.LatestValueQueue;
import org.numsim.ui.widget.VerticalStack;
import org.numsim.ui.widget.Widgets;

/** Shows the problem that the run solves, its dual, and the method's rule. */
public final class ProblemPanel extends VerticalStack {
  private final MathView math = new MathView("Problem statement");
  private final LatestValueQueue<Supplier<List<MathLine>>> worker =
      ViewContext.workQueue(lines -> math.show(lines, false));
  private @Nullable DisplayState latest;

  /** What the lines on show depend on. They stay the same from round to round. */
  private List<Object> stated = List.of();

  public ProblemPanel() {
    super(0);
    setBorder(Widgets.padding(4, 12));
    add(math);
    addHierarchyListener(event -> refresh());
  }

  public void show(DisplayState state) {
    latest = state;
    refresh();
  }

  private void refresh() {
    DisplayState state = latest;
    if (state == null || !isShowing()) {
      return;
    }
    Map<String, Double> parameters = state.runState().parameters();
    List<Object> inputs = List.of(state.network(), state.settings(), parameters);
    if (!inputs.equals(stated)) {
      stated = inputs;
      worker.post(
          () ->
              ProblemStatement.of(
                  state.scenario(), state.settings(), state.runState().now(), parameters));
    }
  }
}
