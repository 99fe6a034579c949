package org.numsim.ui.presenter.playback;

import org.numsim.io.Scenarios;
import org.numsim.method.Settings;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;
import org.numsim.ui.presenter.edit.Draft;

/**
 * Scenarios with known answers: flows with log utility share a link in proportion to their weights.
 */
public final class RunFixtures {
  /** Rates 3 and 9. */
  public static final String PAIR =
      """
      links:
        - {id: L, from: A, to: B, capacity: 12}
      flows:
        - {id: light, from: A, to: B, weight: 1}
        - {id: heavy, from: A, to: B, weight: 3}
      """;

  /** Two hops, which the agents take some rounds to settle: rates 2, 4 and 4. */
  public static final String LINE =
      """
      links:
        - {id: L, from: A, to: B, capacity: 6}
        - {id: M, from: B, to: C, capacity: 6}
      flows:
        - {id: long, from: A, to: C}
        - {id: left, from: A, to: B}
        - {id: right, from: B, to: C}
      """;

  /** A file in another format, with one duplex edge. */
  public static final String GRAPHML =
      """
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <graph edgedefault="undirected">
          <node id="a"/><node id="b"/><edge source="a" target="b"/>
        </graph>
      </graphml>
      """;

  private RunFixtures() {}

  public static EditableRun run(String text) {
    Scenario scenario = Scenarios.parse("test.yaml", text);
    return new EditableRun(new Draft(scenario, Settings.of(scenario.settings())), Progress.NONE);
  }

  public static RunState runState(EditableRun run) {
    return run.runState(RunState.PlaybackPhase.PAUSED);
  }

  public static RunState finish(EditableRun run) {
    while (!run.simulation().finished()) {
      run.simulation().step();
    }
    run.simulation().updateVerdict();
    return run.runState(RunState.PlaybackPhase.FINISHED);
  }
}
