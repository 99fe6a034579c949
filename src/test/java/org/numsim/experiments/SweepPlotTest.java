package org.numsim.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.numsim.chart.ChartFixtures;
import org.numsim.experiments.Sweep.Point;
import org.numsim.network.Scenario;
import org.numsim.simulation.QueueAverages;
import org.numsim.simulation.Result;
import org.numsim.simulation.Runs;

class SweepPlotTest {
  private final Result run =
      ChartFixtures.run("three-flows", "method", "backpressure", "rounds", 5);

  private Point point(int v, double gap) {
    Result result =
        new Result(
            run.status(),
            null,
            run.scenario(),
            run.settings(),
            run.method(),
            run.parameters(),
            run.last(),
            0,
            0,
            null,
            List.of(),
            new QueueAverages(v, gap));
    return new Point(Integer.toString(v), v, result);
  }

  private String note(double lastGap) {
    SweepParameter v = new SweepParameter("v", run.scenario(), run.settings());
    return new SweepPlot(v, List.of(point(10, 0.1), point(100, 0.01), point(1000, lastGap)))
        .tradeOff()
        .note();
  }

  @Test
  void theTradeOffSaysWhenARunWasTooShortForItsV() {
    assertThat(note(0.001)).isEqualTo("time averages");
    assertThat(note(0.02)).contains("rises at V = 1000", "--rounds");
    assertThat(note(-0.02)).contains("0 or less", "--rounds");
  }

  @Test
  void aSweepOfAnInfeasibleProblemShowsItsVerdict() {
    Scenario greedy = Runs.yaml("{links: [{id: L, capacity: 1}], flows: [{path: [L], min: 2}]}");
    Sweep sweep =
        Sweep.run(greedy, Runs.settings("method backpressure"), "v", List.of("10"), Runner.QUIET);

    assertThat(sweep.plot().series()).map(line -> line.name()).containsExactly("infeasible");
  }
}
