package org.numsim.network;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.apiguardian.api.API;

/**
 * The routing matrix A, held as a forest of path prefixes. A step is a link together with the step
 * before it, so flows from one source share the start of their paths, and a product with A or Aᵀ
 * costs about one step for each flow, not one for each hop. A step's parent always has a lower
 * number.
 */
public final class Routes {
  /** The parent of a first step, and the last step of a flow that has no path. */
  public static final int NONE = -1;

  /** A grove may end once it has more steps than this. */
  static final int GROVE_STEPS = 2048;

  final int linkCount;
  final int[] parents;
  final int[] links;
  final int[] lasts;
  private final List<Grove> groves;

  private final int largestGrove;

  /**
   * A piece of the forest: whole trees of about two thousand steps in all, or one larger tree, with
   * the flows that were routed in them. No step outside it is the parent of a step inside, so it
   * can be worked on alone.
   */
  public record Grove(int firstStep, int endStep, int[] flows) {}

  /** What a {@link ForestPass} does with each flow. */
  @API(status = API.Status.INTERNAL)
  public interface FlowVisitor {
    /** Takes a flow, and the place in its grove at which its path ends. */
    void visit(int flow, int place);
  }

  Routes(int linkCount, int[] parents, int[] links, int[] lasts, List<Grove> groves) {
    this.groves = List.copyOf(groves);
    this.linkCount = linkCount;
    this.parents = parents;
    this.links = links;
    this.lasts = lasts;
    largestGrove = groves.stream().mapToInt(g -> g.endStep() - g.firstStep()).max().orElse(0);
  }

  /** The forest in pieces. Do not write to their arrays. */
  public List<Grove> groves() {
    return groves;
  }

  /** The most steps in one grove. */
  @API(status = API.Status.INTERNAL)
  public int largestGrove() {
    return largestGrove;
  }

  /** How many steps the forest has. */
  public int steps() {
    return links.length;
  }

  /** The step before this one, or {@link #NONE}. */
  public int parent(int step) {
    return parents[step];
  }

  /** The link that this step crosses. */
  public int link(int step) {
    return links[step];
  }

  /** The last step of a flow's path, or {@link #NONE}. */
  public int last(int flow) {
    return lasts[flow];
  }

  /** A flow's links from source to destination; none if it has no path. */
  public int[] path(int flow) {
    int hops = 0;
    for (int step = lasts[flow]; step != NONE; step = parents[step]) {
      hops++;
    }
    int[] path = new int[hops];
    for (int step = lasts[flow]; step != NONE; step = parents[step]) {
      path[--hops] = links[step];
    }
    return path;
  }

  /** Visits each flow of a grove that has a path. */
  @API(status = API.Status.INTERNAL)
  public void visit(Grove grove, FlowVisitor visitor) {
    int[] flows = grove.flows();
    for (int from = 0; from < flows.length; from += ForestPass.STRIDE) {
      int to = Math.min(from + ForestPass.STRIDE, flows.length);
      visit(flows, from, to, grove.firstStep() - 1, visitor);
    }
  }

  private void visit(int[] flows, int from, int to, int offset, FlowVisitor visitor) {
    for (int k = from; k < to; k++) {
      int last = lasts[flows[k]];
      if (last != NONE) {
        visitor.visit(flows[k], last - offset);
      }
    }
  }

  /** Aᵀv: for each flow, the sum over its links. Turns prices into path prices. */
  public double[] sumOverPaths(double[] perLink) {
    return ForestPass.sum(this).overPaths(perLink);
  }

  /** For each flow, the least value among its links; infinite if it has no path. */
  public double[] leastOverPaths(double[] perLink) {
    return ForestPass.least(this).overPaths(perLink);
  }

  /** Av: for each link, the sum over its flows. Turns rates into loads. */
  public double[] sumOverLinks(double[] perFlow) {
    return ForestPass.sum(this).overLinks(perFlow);
  }

  /** As {@link #sumOverLinks(double[])}, with no array for the flows' values. */
  @API(status = API.Status.INTERNAL)
  public double[] sumOfFlows(IntToDoubleFunction value) {
    ForestPass pass = ForestPass.sum(this);
    double[] perLink = new double[linkCount];
    FlowVisitor add = (flow, place) -> pass.add(place, value.applyAsDouble(flow));
    for (Grove grove : groves) {
      visit(grove, add);
      pass.toLinks(grove, perLink);
    }
    return perLink;
  }

  /** For each link, the least value among its flows; infinite if it has none. */
  public double[] leastOverLinks(double[] perFlow) {
    return ForestPass.least(this).overLinks(perFlow);
  }

  /** For each flow, how many links it crosses. */
  public double[] hops() {
    return sumOverPaths(filled(linkCount, 1));
  }

  /** For each link, how many flows cross it. */
  public double[] users() {
    return sumOfFlows(flow -> 1);
  }

  /**
   * A by rows: for each link, its flows. It takes an int for each hop, and is built on each call.
   */
  public int[][] flowsOnLinks() {
    double[] users = users();
    int[][] flows = new int[linkCount][];
    Arrays.setAll(flows, link -> new int[(int) users[link]]);
    int[] filled = new int[linkCount];
    for (int flow = 0; flow < lasts.length; flow++) {
      for (int link : path(flow)) {
        flows[link][filled[link]++] = flow;
      }
    }
    return flows;
  }

  /** A · diag(perFlow) · Aᵀv. With the flows' slopes, it is the dual's Hessian times v. */
  public double[] throughFlows(double[] perLink, double[] perFlow) {
    double[] along = sumOverPaths(perLink);
    Arrays.setAll(along, flow -> along[flow] * perFlow[flow]);
    return sumOverLinks(along);
  }

  /** These routes with only the chosen flows keeping theirs. */
  Routes keeping(IntPredicate flows) {
    int[] kept = new int[lasts.length];
    Arrays.setAll(kept, flow -> flows.test(flow) ? lasts[flow] : NONE);
    return new Routes(linkCount, parents, links, kept, groves);
  }

  /** Filling by copies is quick even before the JIT has compiled it. */
  static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, 0, Math.min(length, 1), value);
    for (int done = 1; done < length; done += Math.min(done, length - done)) {
      System.arraycopy(values, 0, values, done, Math.min(done, length - done));
    }
    return values;
  }
}
