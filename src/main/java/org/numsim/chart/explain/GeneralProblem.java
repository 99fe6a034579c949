package org.numsim.chart.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.numsim.formula.FormulaUtility;
import org.numsim.network.AlphaFair;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.Utility;
import org.numsim.simulation.Snapshot;

/** The problem and its dual in their general form, for a network that is too large to write out. */
final class GeneralProblem {
  private GeneralProblem() {}

  static List<MathLine> objective(Snapshot now) {
    Network network = now.network();
    int[] flows = active(network).toArray();
    Utility first = network.utility(flows[0]);
    if (now.tcp() != null
        || !Arrays.stream(flows)
            .mapToObj(network::utility)
            .allMatch(utility -> sameFamily(utility, first))) {
      return List.of(MathLine.formula("maximise", "Σ_{i} U_{i}(x_{i})"));
    }
    boolean weighted =
        Arrays.stream(flows).anyMatch(flow -> network.utility(flow).weight() != first.weight());
    String term = UtilityText.value(weighted ? first.withWeight(1) : first, null, "x_{i}");
    if (weighted) {
      term = term.startsWith("−") ? "w_{i} (" + term + ")" : "w_{i} " + term;
    }
    return List.of(
        MathLine.formula("maximise", "Σ_{i} U_{i}(x_{i})"),
        MathLine.formula("where", "U_{i}(x_{i}) = " + term));
  }

  private static boolean sameFamily(Utility one, Utility other) {
    return one instanceof FormulaUtility formula
        ? other instanceof FormulaUtility same && formula.formula().equals(same.formula())
        : one instanceof AlphaFair && other instanceof AlphaFair && one.alpha() == other.alpha();
  }

  static List<MathLine> constraints(Network network) {
    List<MathLine> lines = new ArrayList<>();
    lines.add(
        MathLine.formula(
                "subject to",
                (network.multipath() ? "Σ_{p on l} x_{p}" : "Σ_{i on l} x_{i}") + " ≤ c_{l}")
            .noted("each link l"));
    if (network.multipath()) {
      lines.add(MathLine.formula("", "x_{i} = Σ_{p of i} x_{p}").noted("each flow i"));
      lines.add(MathLine.formula("", "x_{p} ≥ 0").noted("each path p"));
    }
    if (active(network).anyMatch(flow -> bounded(network, flow))) {
      lines.add(MathLine.formula("", "min_{i} ≤ x_{i} ≤ max_{i}").noted("each flow i"));
    } else if (!network.multipath()) {
      lines.add(MathLine.formula("", "x_{i} ≥ 0").noted("each flow i"));
    }
    lines.add(
        MathLine.sentence(
            "This is the general form, for %s and %s with capacities c.%s"
                .formatted(
                    Figures.count(active(network).count(), "flow"),
                    Figures.count(network.linkCount(), "link"),
                    active(network).anyMatch(network::anyRoute)
                        ? " A flow that may take any route has every route as a path."
                        : "")));
    return lines;
  }

  static List<MathLine> dual(Network network) {
    return List.of(
        MathLine.formula("minimise", "Σ_{l} c_{l} λ_{l} + Σ_{i} max(U_{i}(x_{i}) − q_{i} x_{i})"),
        MathLine.formula("subject to", "λ_{l} ≥ 0").noted("each link l"),
        MathLine.formula(
            "where",
            network.multipath()
                ? "q_{i} = min_{p of i} Σ_{l on p} λ_{l}"
                : "q_{i} = Σ_{l on i} λ_{l}"));
  }

  /** Whether a flow has a minimum or a maximum rate. */
  static boolean bounded(Network network, int flow) {
    return network.min(flow) > 0 || Double.isFinite(network.max(flow));
  }

  static IntStream active(Network network) {
    return IntStream.range(0, network.flowCount()).filter(network::active);
  }
}
