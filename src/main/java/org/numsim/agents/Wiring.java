package org.numsim.agents;

import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * All that a channel knows of the paths.
 *
 * @param hops how many links each path has
 * @param path the links of one path
 * @param alongPaths totals along each path
 * @param atLinks totals at each link
 * @param leastAtLinks minimums at each link
 */
record Wiring(
    double[] hops,
    IntFunction<int[]> path,
    UnaryOperator<double[]> alongPaths,
    UnaryOperator<double[]> atLinks,
    UnaryOperator<double[]> leastAtLinks) {}
