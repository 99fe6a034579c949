package org.numsim.network;

/**
 * How the flows split their rates among some paths. Nobody writes to the array.
 *
 * @param rates one for each path
 */
public record PathRates(PathSet paths, double[] rates) {
  /** Each flow's total rate. */
  public double[] totals() {
    return paths.totals(rates);
  }

  /** Each link's load. */
  public double[] loads() {
    return paths.routes().sumOverLinks(rates);
  }

  /** The links of the path on which a flow sends most; none if it is inactive. */
  public int[] mainPath(int flow) {
    int main = paths.start(flow);
    for (int path = main + 1; path < paths.end(flow); path++) {
      main = rates[path] > rates[main] ? path : main;
    }
    return main < paths.end(flow) ? paths.routes().path(main) : new int[0];
  }
}
