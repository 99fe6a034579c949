package org.numsim.ui.presenter.playback;

import java.util.List;
import org.numsim.chart.Item;
import org.numsim.network.Progress;
import org.numsim.network.Timeline;
import org.numsim.simulation.Epoch;
import org.numsim.simulation.Result;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Solving;
import org.numsim.simulation.Trace;
import org.numsim.simulation.recording.TraceRecorder;
import org.numsim.ui.presenter.edit.Draft;

/** The max-min fair rates as a single round. There are no prices, so no method can run. */
final class MaxMinAnswer implements RoundSource {
  private static final String NO_ROUNDS =
      "These are the exact max-min fair rates: all rates grow together, and each stops when a link"
          + " on its path is full. Max-min fairness has no prices, so there are no rounds to play.";

  private final Result solved;
  private final Snapshot answer;
  private final TraceRecorder recorder;

  MaxMinAnswer(Draft draft, Progress progress) {
    solved = Solving.solve(draft.scenario(), draft.settings(), progress);
    Snapshot last = solved.last();
    answer =
        new Snapshot(
            0,
            0,
            last.network(),
            last.rates(),
            last.prices(),
            last.loads(),
            last.extras(),
            last.certificate(),
            last.optimum(),
            last.tcp());
    recorder = new TraceRecorder(answer);
  }

  @Override
  public Snapshot snapshot() {
    return answer;
  }

  @Override
  public Trace trace() {
    return recorder.trace(answer, List.of(new Epoch(0, "start", 0)), false);
  }

  @Override
  public Result result() {
    String limits =
        new Timeline(solved.scenario()).lastChange() > 0
            ? " Changes after time 0 are not applied."
            : "";
    return new Result(
        solved.status(),
        solved.advice() == null ? NO_ROUNDS + limits : solved.advice(),
        solved.scenario(),
        solved.settings(),
        solved.method(),
        solved.parameters(),
        answer,
        solved.evaluations(),
        solved.seconds(),
        trace(),
        solved.warnings());
  }

  @Override
  public boolean finished() {
    return true;
  }

  @Override
  public void follow(Item item) {
    int number = item.numberIn(answer.network());
    if (number >= 0 && item.isFlow()) {
      recorder.followFlow(answer.network(), number);
    } else if (number >= 0) {
      recorder.followLink(answer.network(), number);
    }
  }
}
