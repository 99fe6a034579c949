package org.numsim.agents;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * What the source of each path had heard from its links in the last round. Immutable.
 *
 * @param prices for a path, the price of each of its links
 * @param skipped whether the source of a path skipped the round
 */
record HeardPrices(IntFunction<int[]> links, IntFunction<double[]> prices, IntPredicate skipped) {}
