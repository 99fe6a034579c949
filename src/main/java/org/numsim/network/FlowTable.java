package org.numsim.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Flows as columns, so that ten million of them take a few hundred megabytes.
 *
 * @param ids null for a flow that is named after its ends
 * @param sources {@link Routes#NONE} for a flow with a given path
 * @param kinds the values in {@code terms}, once for each run of flows that share one
 * @param pathStarts where each flow's given path begins in {@code pathLinks}, and then the end
 * @param pathLinks {@link Routes#NONE} separates the paths of a flow that lists several
 */
record FlowTable(
    @Nullable String[] ids,
    int[] sources,
    int[] targets,
    int[] pathStarts,
    int[] pathLinks,
    double[] weights,
    FlowProperties[] terms,
    List<FlowProperties> kinds) {

  /**
   * The properties that many flows have in common. Consecutive equal flows share one instance.
   *
   * @param other the utility, when it is not α-fair
   * @param paths how many paths the flow itself asks for or lists; 0 if it does not say
   */
  record FlowProperties(
      double alpha,
      @Nullable Utility other,
      double min,
      double max,
      double start,
      double stop,
      Transport transport,
      int paths) {

    static FlowProperties of(Flow flow) {
      Utility utility = flow.utility();
      return new FlowProperties(
          utility.alpha(),
          utility instanceof AlphaFair ? null : utility,
          flow.min(),
          flow.max(),
          flow.start(),
          flow.stop(),
          flow.transport(),
          flow.route() instanceof Route.Among among
              ? among.paths()
              : flow.route() instanceof Route.Listed listed ? listed.paths().size() : 0);
    }

    FlowProperties with(Utility utility) {
      Utility unfair = utility instanceof AlphaFair ? null : utility;
      return new FlowProperties(utility.alpha(), unfair, min, max, start, stop, transport, paths);
    }

    FlowProperties orSame(@Nullable FlowProperties previous) {
      return previous != null && equals(previous) ? previous : this;
    }
  }

  static List<FlowProperties> kindsOf(FlowProperties[] terms) {
    List<FlowProperties> kinds = new ArrayList<>();
    for (FlowProperties next : terms) {
      if (kinds.isEmpty() || !kinds.get(kinds.size() - 1).equals(next)) {
        kinds.add(next);
      }
    }
    return kinds;
  }

  /** Whether any flow starts late or stops. */
  boolean timed() {
    for (FlowProperties kind : kinds) {
      if (kind.start() > 0 || Double.isFinite(kind.stop())) {
        return true;
      }
    }
    return false;
  }

  /** Whether any flow may use several paths, given how many a flow between two nodes may. */
  boolean multipath(int defaultPaths) {
    for (FlowProperties kind : kinds) {
      if (kind.paths() > 1) {
        return true;
      }
    }
    for (int flow = 0; defaultPaths > 1 && flow < size(); flow++) {
      if (sources[flow] != Routes.NONE && terms[flow].paths() == 0) {
        return true;
      }
    }
    return false;
  }

  int size() {
    return weights.length;
  }

  List<int[]> givenPaths(int flow) {
    List<int[]> paths = new ArrayList<>(1);
    int start = pathStarts[flow];
    for (int at = start; at <= pathStarts[flow + 1]; at++) {
      if (at == pathStarts[flow + 1] || pathLinks[at] == Routes.NONE) {
        paths.add(Arrays.copyOfRange(pathLinks, start, at));
        start = at + 1;
      }
    }
    return paths;
  }

  /** Whether the flow has the weight and the properties of the flow before it. */
  @SuppressWarnings("ReferenceEquality") // Equal neighbours share one instance.
  boolean likePrevious(int flow) {
    return flow > 0 && terms[flow] == terms[flow - 1] && weights[flow] == weights[flow - 1];
  }

  Utility utility(int flow) {
    Utility other = terms[flow].other();
    return other != null ? other : new AlphaFair(weights[flow], terms[flow].alpha());
  }

  @SuppressWarnings("ReferenceEquality") // Equal neighbours share one instance.
  FlowTable withAlpha(double alpha) {
    Utility fair = new AlphaFair(1, alpha);
    FlowProperties[] newTerms = new FlowProperties[size()];
    for (int start = 0, end = 0; start < size(); start = end) {
      while (end < size() && terms[end] == terms[start]) {
        end++;
      }
      Arrays.fill(newTerms, start, end, terms[start].with(fair));
    }
    return new FlowTable(
        ids, sources, targets, pathStarts, pathLinks, weights, newTerms, kindsOf(newTerms));
  }

  FlowTable withUtilities(IntFunction<Utility> utilities) {
    double[] newWeights = new double[size()];
    FlowProperties[] newTerms = new FlowProperties[size()];
    for (int flow = 0; flow < size(); flow++) {
      Utility utility = utilities.apply(flow);
      newWeights[flow] = utility.weight();
      newTerms[flow] = terms[flow].with(utility).orSame(flow == 0 ? null : newTerms[flow - 1]);
    }
    return new FlowTable(
        ids, sources, targets, pathStarts, pathLinks, newWeights, newTerms, kindsOf(newTerms));
  }
}
