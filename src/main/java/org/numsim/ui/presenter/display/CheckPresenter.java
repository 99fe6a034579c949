package org.numsim.ui.presenter.display;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numsim.grade.Answer;
import org.numsim.grade.Attempt;
import org.numsim.grade.Grade;
import org.numsim.grade.Grader;
import org.numsim.network.Figures;
import org.numsim.network.FlowMix;
import org.numsim.network.Network;
import org.numsim.network.Topology;
import org.numsim.ui.presenter.edit.Draft;
import org.numsim.ui.presenter.task.BackgroundTask;

/**
 * Checks the rates and prices that a student types for the open network, as it is in the round on
 * screen. Use it from the window's thread.
 */
public final class CheckPresenter {
  /** Nobody types more values than this into a form. */
  private static final int MOST_VALUES = 200;

  private static final int MOST_DESCRIBED = 8;

  /**
   * What a student is asked for.
   *
   * @param links none if the problem has no prices
   */
  public record CheckForm(
      String instructions, List<String> flows, List<String> links, boolean mbps) {}

  private final ScenarioPresenter scenario;
  private final Executor ui;
  private final Runnable changed;
  private @Nullable Draft draft;
  private @Nullable Network network;
  private CheckForm form = new CheckForm("", List.of(), List.of(), false);
  private @Nullable BackgroundTask task;
  private @Nullable Grade grade;
  private String message = "";

  /** {@code changed} is called when a check has ended. */
  public CheckPresenter(ScenarioPresenter scenario, Executor ui, Runnable changed) {
    this.scenario = scenario;
    this.ui = ui;
    this.changed = changed;
    follow();
  }

  /** Whether it checks answers to this scenario. */
  public boolean isFor(ScenarioPresenter presenter) {
    return scenario.equals(presenter);
  }

  /** Follows an edit or an event. Findings about the earlier network are dropped. */
  public void follow() {
    DisplayState state = scenario.displayState();
    Network now = state.network();
    if (state.runState().draft().equals(draft) && isSame(now)) {
      return;
    }
    draft = state.runState().draft();
    network = now;
    form = formFor(now, state.scenario().mbps());
    show(null, "");
  }

  /** A run may make a new network of the same links and flows. */
  private boolean isSame(Network now) {
    return network != null
        && network.topology().equals(now.topology())
        && network.routes().equals(now.routes());
  }

  private static CheckForm formFor(Network network, boolean mbps) {
    if (network.flowCount() + network.linkCount() > MOST_VALUES) {
      String advice =
          "This network is too large to type an answer here. The command numsim grade reads answers from a table.";
      return new CheckForm(advice, List.of(), List.of(), mbps);
    }
    List<String> flows = Grader.askedFlows(network);
    if (flows.isEmpty()) {
      return new CheckForm("No flow is running, so there is nothing to check.", flows, flows, mbps);
    }
    boolean priced = !network.mix().maxMin();
    return new CheckForm(
        (priced
                ? "Type the optimal rates, the optimal prices, or both."
                : "Type the max-min fair rates.")
            + " You may write fractions such as 10/3. A value is right if it is within 1%.",
        flows,
        priced ? Grader.askedLinks(network) : List.of(),
        mbps);
  }

  /** The name that the map shows for a flow of the form. */
  public String flowLabel(String id) {
    Network now = Objects.requireNonNull(network);
    return now.flowLabel(now.flowNumber(id));
  }

  public String linkLabel(String id) {
    Topology topology = Objects.requireNonNull(network).topology();
    return topology.linkLabel(topology.linkNumber(id));
  }

  public CheckForm form() {
    return form;
  }

  /** Checks in the background, and keeps the attempt. Rates or prices may all be left blank. */
  public void check(Map<String, String> rates, Map<String, String> prices) {
    follow();
    Answer answer = new Answer(unlessBlank(rates), unlessBlank(prices));
    if (answer.rates().isEmpty() && answer.prices().isEmpty()) {
      show(null, "Type your answer first.");
      return;
    }
    DisplayState state = scenario.displayState();
    show(null, "Checking…");
    task = new BackgroundTask("Checking", ui, changed);
    task.start(
        progress ->
            Grader.of(state.scenario(), state.settings(), state.runState().now().time())
                .grade(answer, Grader.DEFAULT_WITHIN),
        result -> {
          scenario.work().record(new Attempt(question(state.network()), answer.describe(), result));
          show(result, "");
        },
        refusal -> show(null, refusal));
  }

  private static Map<String, String> unlessBlank(Map<String, String> typed) {
    return typed.values().stream().allMatch(String::isBlank) ? Map.of() : typed;
  }

  private void show(@Nullable Grade result, String text) {
    BackgroundTask running = task;
    task = null;
    grade = result;
    message = text;
    if (running != null) {
      running.cancel();
    }
  }

  /** The report shows only the last network, so each check says which one it was about. */
  private static String question(Network network) {
    FlowMix mix = network.mix();
    String capacities =
        listed(
            network.linkCount(),
            link -> network.links().get(link).id() + " = " + Figures.brief(network.capacity(link)));
    String utilities =
        mix.maxMin()
            ? "max-min fairness"
            : mix.oneAlpha()
                ? "α = " + Figures.brief(mix.leastAlpha())
                : "the flows' own utilities";
    return "Check: the optimum for %s, with the capacities %s, and the flows %s."
        .formatted(utilities, capacities, listed(network.flowCount(), f -> describe(network, f)));
  }

  private static String describe(Network network, int flow) {
    if (!network.active(flow)) {
      return network.flowId(flow) + " (not running)";
    }
    return "%s (weight %s%s%s)"
        .formatted(
            network.flowId(flow),
            Figures.brief(network.utility(flow).weight()),
            network.min(flow) > 0 ? ", min " + Figures.brief(network.min(flow)) : "",
            Double.isFinite(network.max(flow)) ? ", max " + Figures.brief(network.max(flow)) : "");
  }

  private static String listed(int count, IntFunction<String> item) {
    return IntStream.range(0, Math.min(count, MOST_DESCRIBED))
        .mapToObj(item)
        .collect(Collectors.joining(", ", "", count > MOST_DESCRIBED ? ", …" : ""));
  }

  /** The latest grade, or null if there is none for the network as it is. */
  public @Nullable Grade grade() {
    return grade;
  }

  /** The verdict and its findings, a paragraph each, or else why there are none. */
  public String findings() {
    return grade == null
        ? message
        : grade.findings().stream()
            .map(finding -> "\n\n" + finding)
            .collect(Collectors.joining("", grade.verdict(), ""));
  }
}
