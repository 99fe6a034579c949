package org.numsim.ui.presenter.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.MapLayout;
import org.numsim.chart.PricePath;
import org.numsim.chart.View;
import org.numsim.method.Common;
import org.numsim.method.Method;
import org.numsim.method.Methods;
import org.numsim.method.Quantity;
import org.numsim.method.Settings;
import org.numsim.network.Progress;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.ui.presenter.edit.Draft;
import org.numsim.ui.presenter.message.UserText;
import org.numsim.ui.presenter.message.WindowWording;
import org.numsim.ui.presenter.playback.EditableRun;
import org.numsim.ui.presenter.playback.RunState;

/**
 * A scenario that is ready to play.
 *
 * @param pair the two links that the price path shows at first
 * @param refusal why it could not start as asked, and what was done instead; or a warning that it
 *     will take very long; or null
 */
public record PreparedRun(
    EditableRun run,
    RunState first,
    MapLayout layout,
    View view,
    List<String> pair,
    @Nullable String refusal) {
  private static final double WIDE_SPREAD = 100;

  /** Does the slow work that follows reading: routing, solving and laying out the map. */
  public static PreparedRun of(Scenario scenario, Settings asked, Progress progress) {
    progress.report("Laying out the map", 0);
    MapLayout layout = MapLayout.of(scenario.network());
    RefusedException first = null;
    for (Settings settings : choices(asked)) {
      try {
        EditableRun run = new EditableRun(new Draft(scenario, settings), progress);
        String refusal =
            first == null
                ? run.costWarning()
                    .map(clause -> UserText.capitalised(WindowWording.of(clause)) + ".")
                    .orElse(null)
                : UserText.failure(first) + " " + instead(asked, settings);
        RunState runState = run.runState(RunState.PlaybackPhase.PAUSED);
        View view = View.PLAIN.withAxes(false, spansDecades(runState));
        List<String> pair = PricePath.suggested(runState.now(), runState.trace());
        return new PreparedRun(run, runState, layout, view, pair, refusal);
      } catch (RefusedException e) {
        first = first == null ? e : first;
      }
    }
    throw Objects.requireNonNull(first);
  }

  /**
   * Whether the rates need a log axis. On a real backbone, the largest rate makes all others look
   * like 0 on a linear axis.
   */
  private static boolean spansDecades(RunState first) {
    DoubleSummaryStatistics rates =
        Arrays.stream(first.now().values(Quantity.OPTIMAL_RATE).orElse(first.now().rates()))
            .filter(rate -> rate > 0)
            .summaryStatistics();
    return rates.getCount() > 1 && rates.getMax() > WIDE_SPREAD * rates.getMin();
  }

  /**
   * The settings to try, in order. The window needs a run to show, so if the requested settings are
   * refused it tries the most similar ones that may work.
   */
  private static List<Settings> choices(Settings asked) {
    List<Settings> choices = new ArrayList<>(List.of(asked));
    if (asked.method().settings().contains(Common.PACKETS)) {
      choices.add(asked.with(Common.PACKETS.name(), true));
    }
    for (Method method : List.of(Methods.DEFAULT, Methods.FALLBACK)) {
      choices.add(asked.overriddenBy(Settings.DEFAULTS.with(Methods.METHOD.name(), method.name())));
    }
    return choices;
  }

  private static String instead(Settings asked, Settings used) {
    return "This run uses "
        + (used.method().equals(asked.method()) && used.find(Common.PACKETS).orElse(false)
            ? "packets"
            : used.method().label())
        + " instead.";
  }
}
