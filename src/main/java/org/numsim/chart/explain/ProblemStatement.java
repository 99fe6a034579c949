package org.numsim.chart.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.numsim.agents.Equation;
import org.numsim.method.Method;
import org.numsim.method.Settings;
import org.numsim.network.Network;
import org.numsim.network.Scenario;
import org.numsim.optimum.envelope.EnvelopeSolver;
import org.numsim.simulation.Snapshot;
import org.numsim.tcp.ProtocolEquations;
import org.numsim.tcp.TcpModel;

/** The problem that a run solves, its dual, and the method's rule. It never shows the optimum. */
@API(status = API.Status.INTERNAL)
public final class ProblemStatement {
  private ProblemStatement() {}

  /** The problem and its dual at one moment of a run. O(flows). */
  public static List<MathLine> problem(Scenario scenario, Snapshot now) {
    Network network = now.network();
    List<MathLine> lines = new ArrayList<>(List.of(MathLine.heading("The problem")));
    Optional<String> conflict = Optional.ofNullable(now.tcp()).flatMap(TcpModel::conflict);
    if (conflict.isPresent() || GeneralProblem.active(network).findAny().isEmpty()) {
      lines.add(
          MathLine.sentence(
              conflict
                  .map(why -> "These protocols solve no optimisation problem: " + why + ".")
                  .orElse("No flow is running, so there are no rates to choose.")));
      return lines;
    }
    Optional<WrittenProblem> written = WrittenProblem.of(now);
    boolean maxMin = network.mix().maxMin();
    lines.add(MathLine.sentence(introduction(scenario, now)));
    lines.addAll(
        maxMin
            ? List.of(
                MathLine.formula(
                    "maximise", "the smallest rate, then the second smallest, and so on"))
            : written
                .map(WrittenProblem::objective)
                .orElseGet(() -> GeneralProblem.objective(now)));
    lines.addAll(
        written
            .map(WrittenProblem::constraints)
            .orElseGet(() -> GeneralProblem.constraints(network)));
    if (lines.stream()
        .anyMatch(line -> line.isFormula() && line.text().matches(".*\\blog[ (].*"))) {
      lines.add(MathLine.sentence("Here log is the natural logarithm."));
    }
    if (network.hasRandomCapacity()) {
      lines.add(MathLine.sentence("A random capacity counts with its mean."));
    }
    if (maxMin) {
      lines.add(
          MathLine.sentence(
              "Max-min fairness has no utility function, so it has no prices and no dual."));
      return lines;
    }
    lines.add(MathLine.heading("Its dual"));
    lines.add(
        MathLine.sentence(
            "Each link has a price λ. A flow pays q, the sum of the prices on its "
                + (network.multipath() ? "cheapest path." : "path.")));
    lines.addAll(written.map(WrittenProblem::dual).orElseGet(() -> GeneralProblem.dual(network)));
    lines.add(
        MathLine.sentence(
            (written.map(WrittenProblem::dualHasMaxima).orElse(true)
                    ? "Each max is over the rates that the flow may send. "
                    : "")
                + (EnvelopeSolver.firstNotConcave(network) < 0
                    ? "The dual's minimum equals the problem's maximum."
                    : "A utility is not concave, so the dual's minimum may be above the problem's maximum.")));
    return lines;
  }

  private static String introduction(Scenario scenario, Snapshot now) {
    String paths = now.network().multipath() ? " A flow may split its rate among its paths." : "";
    if (now.tcp() == null) {
      return "Choose a rate x for each flow" + (scenario.mbps() ? ", in Mbps." : ".") + paths;
    }
    boolean lossy = !Arrays.equals(now.network().capacities(), now.physical().capacities());
    return "Each protocol behaves as if it had the utility below. The rates x are in packets per second."
        + paths
        + (lossy
            ? " They count lost packets too, so a link that drops packets takes a little more than its capacity."
            : "");
  }

  /**
   * One round of the method.
   *
   * @param parameters the numbers that it runs with, by the names of their settings
   */
  public static List<MathLine> rule(
      Settings settings, Snapshot now, Map<String, Double> parameters) {
    Method method = settings.method();
    if (now.network().mix().maxMin()) {
      return List.of();
    }
    List<MathLine> lines =
        new ArrayList<>(List.of(MathLine.heading("The rule of " + method.name())));
    TcpModel tcp = now.tcp();
    List<Equation> equations =
        tcp != null && method.inSeconds()
            ? ProtocolEquations.of(tcp)
            : method.equations(settings, now.network());
    if (equations.isEmpty()) {
      lines.add(
          MathLine.sentence(
              method.summary()
                  + (method.centralised()
                      ? " One computer does this for the whole network, so links and flows have no rule of their own."
                      : "")));
    }
    for (Equation equation : equations) {
      lines.add(MathLine.sentence(equation.caption()));
      if (!equation.formula().isEmpty()) {
        lines.add(
            MathLine.formula(
                equation.symbol(), "= " + equation.formula().replaceAll("[\\[\\]]", "")));
      }
    }
    if (!method.inSeconds() && !parameters.isEmpty()) {
      lines.add(
          MathLine.sentence(
              "In this run, "
                  + new TreeMap<>(parameters)
                      .entrySet().stream()
                          .map(
                              entry ->
                                  (entry.getKey().equals("v") ? "V" : entry.getKey())
                                      + " = "
                                      + UtilityText.number(entry.getValue()))
                          .collect(Collectors.joining(" and "))
                  + "."));
    }
    return lines;
  }

  /** The problem, its dual and the rule together. */
  public static List<MathLine> of(
      Scenario scenario, Settings settings, Snapshot now, Map<String, Double> parameters) {
    return Stream.concat(problem(scenario, now).stream(), rule(settings, now, parameters).stream())
        .toList();
  }
}
