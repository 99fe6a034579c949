package org.numsim.simulation;

/**
 * The two sides of the trade-off that V sets, for a method whose prices are queues. Both start
 * again at each change.
 *
 * @param backlog the time average of all queues together, which grows as O(V)
 * @param utilityGap how far the utility of a round is below the optimum, on average over the last
 *     half of the rounds or more; it shrinks as O(1/V). What lucky or unlucky draws were worth at
 *     the optimal prices is taken out
 */
public record QueueAverages(double backlog, double utilityGap) {}
